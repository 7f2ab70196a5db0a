import { type Protocol, type Query, type Reading, withoutEcho } from '../../cat/protocol';
import type { Connection } from './connection';

/** Why an open connection gives no reading. */
export type AnswerProblem = 'silent' | 'noise' | 'refused';

/** `unsure` takes back the last reading: the radio is being tuned, or has missed an answer. */
export type PollResult = Reading | 'unsure' | AnswerProblem;

const PAUSE_MS = 300;
const TIMEOUT_MS = 700;
/** The least time between two readings, and the silence that ends an unframed answer. */
const QUIET_MS = 60;
/** Fewer failures since the last reading are not worth the operator's attention. */
const MAX_FAILURES = 3;

async function ask(
  { inbox, write }: Connection,
  { request, parse }: Query,
  isUnframed: boolean,
): Promise<Partial<Reading> | AnswerProblem> {
  const received = () => withoutEcho(inbox.bytes, request);
  inbox.clear();
  write(request);
  await inbox.wait(TIMEOUT_MS, () => parse(received()) !== undefined);
  if (isUnframed) await inbox.wait(QUIET_MS);
  return parse(received()) ?? (received().length > 0 || inbox.hasLineError ? 'noise' : 'silent');
}

/** One question at a time, because an IC-705 drops a command that comes before its last answer. */
async function read(connection: Connection, protocol: Protocol, stop: AbortSignal): Promise<Reading | AnswerProblem> {
  let reading: Reading = { hz: 0, mode: null };
  for (const query of protocol.queries) {
    const answer = stop.aborted ? 'silent' : await ask(connection, query, protocol.isUnframed ?? false);
    if (typeof answer === 'string') return answer;
    reading = { ...reading, ...answer };
  }
  return reading;
}

/**
 * Reads the radio until stopped, and rejects when the connection is lost. No protocol has a checksum, so a reading is
 * reported only when the one before it was the same.
 */
export async function poll(
  connection: Connection,
  protocol: Protocol,
  stop: AbortSignal,
  report: (result: PollResult) => void,
): Promise<void> {
  const { inbox } = connection;
  let before: Reading | undefined;
  let failures = 0;
  while (!stop.aborted) {
    const reading = await read(connection, protocol, stop);
    if (stop.aborted) return;
    const hasFailed = typeof reading === 'string';
    const isConfirmed = !hasFailed && reading.hz === before?.hz && reading.mode === before.mode;
    if (isConfirmed) failures = 0;
    if (hasFailed) failures++;
    else before = reading;
    const isSettled = isConfirmed || (hasFailed && failures >= MAX_FAILURES);
    report(isSettled ? reading : 'unsure');

    inbox.clear();
    await inbox.wait(QUIET_MS);
    // Many radios announce a change by themselves, which cuts the pause short.
    if (isSettled) await inbox.wait(PAUSE_MS, () => inbox.bytes.length > 0);
    // Unframed bytes that come this late belong to the answer, so its start was noise.
    if (protocol.isUnframed && inbox.bytes.length > 0) before = undefined;
  }
}
