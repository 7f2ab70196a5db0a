import type { Bytes } from '../../cat/protocol';

/** Why a radio cannot be reached. */
export type ConnectionProblem = 'unplugged' | 'busy' | 'signals' | 'choose' | 'blocked' | 'out-of-range' | 'pairing';

export class ConnectionError extends Error {
  readonly problem: ConnectionProblem;

  constructor(problem: ConnectionProblem) {
    super(problem);
    this.problem = problem;
  }
}

/** An open serial port or Bluetooth link. */
export interface Connection {
  inbox: Inbox;
  /** Does not wait. A write that fails shows as a lost connection or as a missing answer. */
  write(bytes: Bytes): void;
  close(): Promise<void>;
}

/** Far more than any answer. It bounds the memory and the work that a noisy line can cause. */
const MAX_BYTES = 512;

/** What a radio has sent since the inbox was last cleared. One reader waits on it at a time. */
export class Inbox {
  bytes: Bytes = [];
  /** Set where the port received something that was not a byte, as it does at a wrong speed. */
  hasLineError = false;
  private loss: ConnectionError | undefined;
  private onChange: (() => void) | undefined;

  add(chunk: Uint8Array): void {
    this.bytes = [...this.bytes, ...chunk.subarray(-MAX_BYTES)].slice(-MAX_BYTES);
    this.onChange?.();
  }

  clear(): void {
    this.bytes = [];
    this.hasLineError = false;
  }

  lose(problem: ConnectionProblem): void {
    this.loss ??= new ConnectionError(problem);
    this.onChange?.();
  }

  /** Gives whether `isDone` came true in time. Rejects as soon as the connection is lost. */
  wait(timeoutMs: number, isDone: () => boolean = () => false): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const end = (isInTime: boolean) => {
        clearTimeout(timer);
        this.onChange = undefined;
        if (this.loss) reject(this.loss);
        else resolve(isInTime);
      };
      const timer = setTimeout(end, timeoutMs, false);
      this.onChange = () => (this.loss || isDone()) && end(true);
      this.onChange();
    });
  }
}
