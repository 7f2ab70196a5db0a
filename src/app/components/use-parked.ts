import { signal } from '@preact/signals';
import type { Instant } from '../../radio/time';
import { collection } from '../../store/collections';
import { newId } from '../../store/logs';

export interface ParkedLine {
  id: string;
  logId: string;
  text: string;
  startedAt?: Instant;
}

const parkedLines = collection<ParkedLine>('parked');

export const parkedIn = async (logId: string): Promise<ParkedLine[]> =>
  (await parkedLines.all()).filter((line) => line.logId === logId);

export const moveParked = async (fromLogId: string, logId: string): Promise<void> =>
  parkedLines.put((await parkedIn(fromLogId)).map((line) => ({ ...line, logId })));

/** Half-copied QSOs and second callers, put aside until the station is heard again. */
export class ParkedLines {
  readonly lines = signal<ParkedLine[]>([]);
  private readonly logId: string;

  constructor(logId: string) {
    this.logId = logId;
  }

  async load(): Promise<void> {
    const stored = await parkedIn(this.logId);
    const isNew = ({ id }: ParkedLine) => !stored.some((line) => line.id === id);
    this.lines.value = [...this.lines.peek().filter(isNew), ...stored];
  }

  add(typed: string, startedAt: Instant | undefined): void {
    const text = typed.trim().toUpperCase();
    if (this.lines.peek().some((line) => line.text === text)) return;
    const line = { id: newId(), logId: this.logId, text, startedAt };
    this.lines.value = [line, ...this.lines.peek()];
    void parkedLines.put([line]);
  }

  remove(isUnwanted: (line: ParkedLine) => boolean): void {
    const ids = this.lines
      .peek()
      .filter(isUnwanted)
      .map(({ id }) => id);
    if (ids.length === 0) return;
    this.lines.value = this.lines.peek().filter(({ id }) => !ids.includes(id));
    void parkedLines.remove(ids);
  }
}
