import { sessionOf } from '../contests';
import { isWithin } from '../contests/session';
import { bestBy } from '../radio/lists';
import { DAY, dayOf, HOUR, type Instant } from '../radio/time';
import { logsOn } from '../store/logs';
import { jot, jotted } from './jotter';
import { go } from './route';

/** For how long a practice or paper log is returned to. */
const STILL_AT_IT = 4 * HOUR;

interface LastLog {
  id: string;
  /** Unset once the operator has gone Home. */
  openAt?: Instant;
}

export const lastLog = (): LastLog | undefined => jotted('last-log');

export const noteLogOpen = (id: string): void => jot('last-log', { id, openAt: Date.now() });

export const noteLogLeft = (): void => jot('last-log', lastLog() && { id: lastLog()?.id });

async function logToReturnTo(now: Instant): Promise<string | undefined> {
  const left = lastLog();
  if (left?.openAt && now - left.openAt < STILL_AT_IT) return left.id;
  const logs = (await Promise.all([logsOn(dayOf(now)), logsOn(dayOf(now - DAY))])).flat();
  const running = logs.filter((log) => !log.isPractice && isWithin(sessionOf(log.series, log.day), now));
  return bestBy(running, ({ changedAt }) => changedAt)?.id;
}

/** An app opened without an address of its own goes back to the log in use. */
export async function returnToOpenLog(): Promise<void> {
  const id = location.hash ? undefined : await logToReturnTo(Date.now());
  if (id) go(`/log/${id}`, { replace: true });
}
