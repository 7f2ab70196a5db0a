// The one link to the radio. It belongs to this device, so it is kept in local storage and is not part of a backup.
import { signal } from '@preact/signals';
import { MODELS, protocolOf, type RadioSetup } from '../../../cat/models';
import type { Reading } from '../../../cat/protocol';
import type { Offsets } from '../../../cat/tuning';
import { chooseDevice, openBluetooth } from '../../../device/cat/bluetooth';
import { type Connection, ConnectionError, type ConnectionProblem } from '../../../device/cat/connection';
import { type AnswerProblem, type PollResult, poll } from '../../../device/cat/poll';
import { choosePort, findPort, openSerial } from '../../../device/cat/serial';
import { createQueue } from '../../../lib/queue';
import { isSame } from '../../../lib/values';
import { readLocal, writeLocal } from '../../../store/local';

export type LinkProblem = ConnectionProblem | AnswerProblem | 'address';

export type LinkState =
  | { status: 'off' | 'connecting' }
  | { status: 'failed'; problem: LinkProblem }
  /** While the reading is not current, its frequency must not go into a QSO. */
  | { status: 'linked'; reading: Reading; isCurrent: boolean };

/** How the radio was connected. The logger loads this code only where a route is stored. */
export type Route = { via: 'serial'; portKind: string | null } | { via: 'bluetooth' };

const RETRY_MS = 1500;

/** Trying again cannot help with these. After `signals` it could even key the radio. */
const NEEDS_TAP: readonly LinkProblem[] = ['choose', 'blocked', 'signals'];

export const setup = signal(readLocal<RadioSetup>('radio'));
export const route = signal(readLocal<Route>('radio-link'));
export const offsets = signal(readLocal<Offsets>('transverters') ?? {});
export const state = signal<LinkState>({ status: route.peek() ? 'connecting' : 'off' });

const enqueue = createQueue();
let port: SerialPort | undefined;
let device: BluetoothDevice | undefined;
let connection: Connection | undefined;
let running = new AbortController();
let watchers = 0;

function show(next: LinkState): void {
  if (!isSame(next, state.peek())) state.value = next;
}

function showResult(result: PollResult): void {
  const before = state.peek();
  if (typeof result === 'object') show({ status: 'linked', reading: result, isCurrent: true });
  else if (result !== 'unsure') show({ status: 'failed', problem: result });
  else if (before.status === 'linked') show({ ...before, isCurrent: false });
}

function bluetoothId(): string {
  const id = readLocal<string>('radio-id') ?? crypto.randomUUID();
  writeLocal('radio-id', id);
  return id;
}

async function open(way: Route, { model, baudRate }: RadioSetup): Promise<Connection> {
  if (way.via === 'serial') {
    port = await findPort(way.portKind, port);
    return openSerial(port, { baudRate, stopBits: MODELS[model].stopBits });
  }
  // A browser forgets a Bluetooth device with the page.
  if (!device) throw new ConnectionError('choose');
  return openBluetooth(device, bluetoothId());
}

async function close(): Promise<void> {
  await connection?.close();
  connection = undefined;
}

const pause = (ms: number, stop: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      stop.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    stop.addEventListener('abort', end);
  });

async function keepReading(way: Route, radio: RadioSetup, stop: AbortSignal): Promise<void> {
  const protocol = protocolOf(radio);
  if (!protocol) return show({ status: 'failed', problem: 'address' });
  while (!stop.aborted) {
    try {
      connection ??= await open(way, radio);
      await poll(connection, protocol, stop, showResult);
    } catch (cause) {
      const problem = cause instanceof ConnectionError ? cause.problem : 'blocked';
      if (!stop.aborted) show({ status: 'failed', problem });
      await close();
      if (stop.aborted || NEEDS_TAP.includes(problem)) return;
      await pause(RETRY_MS, stop);
    }
  }
}

export const needsTap = (link: LinkState): boolean => link.status === 'failed' && NEEDS_TAP.includes(link.problem);

/** Drops the last reading, and reads on if somebody is looking. The port stays open meanwhile, because opening it may raise DTR and RTS. */
function restart({ reopen = false } = {}): void {
  running.abort();
  running = new AbortController();
  const [way, radio, stop] = [route.peek(), setup.peek(), running.signal];
  if (reopen) void enqueue(close);
  else if (needsTap(state.peek())) return;
  show({ status: way ? 'connecting' : 'off' });
  if (way && radio && watchers > 0 && !document.hidden) void enqueue(() => keepReading(way, radio, stop));
}

document.addEventListener('visibilitychange', () => restart());

/** Reads the radio until the returned function is called. */
export function watchRadio(): () => void {
  if (++watchers === 1) restart();
  return () => {
    if (--watchers === 0) restart();
  };
}

function setRoute(next: Route | undefined): void {
  route.value = next;
  writeLocal('radio-link', next);
  restart({ reopen: true });
}

/** Needs a tap. Gives false if the user closed the browser's chooser. */
export async function connect(via: Route['via']): Promise<boolean> {
  try {
    if (via === 'bluetooth') {
      device = await chooseDevice();
      setRoute({ via });
    } else {
      const chosen = await choosePort();
      port = chosen.port;
      setRoute({ via, portKind: chosen.kind });
    }
  } catch (cause) {
    if ((cause as Error).name === 'NotFoundError') return false;
    running.abort();
    show({ status: 'failed', problem: 'blocked' });
  }
  return true;
}

export const disconnect = (): void => setRoute(undefined);

/** Another model needs a new Connect, so that its commands never reach the radio that is still plugged in. */
export function changeSetup(next: RadioSetup): void {
  const before = setup.peek();
  setup.value = next;
  writeLocal('radio', next);
  if (next.model !== before?.model) disconnect();
  else restart({ reopen: next.baudRate !== before.baudRate });
}

export function changeOffsets(part: Offsets): void {
  offsets.value = { ...offsets.peek(), ...part };
  writeLocal('transverters', offsets.peek());
}
