import { sessionOf } from '../../contests';
import { isWithin, type Session } from '../../contests/session';
import { maxBy } from '../../lib/lists';
import { DAY, dayOf, HOUR, type Instant } from '../../radio/time';
import { readLocal, writeLocal } from '../../store/local';
import { logsOn } from '../../store/logs';
import { go } from './navigation';

/** For how long a practice or paper log is returned to. */
const RESUME_PERIOD = 4 * HOUR;

interface LastLog {
  id: string;
  /** Unset once the operator has gone Home. */
  openAt?: Instant;
}

export const lastLog = (): LastLog | undefined => readLocal('last-log');

export const noteLogOpen = (id: string): void => writeLocal('last-log', { id, openAt: Date.now() });

export const noteLogLeft = (): void => writeLocal('last-log', lastLog() && { id: lastLog()?.id });

async function logToReturnTo(now: Instant): Promise<string | undefined> {
  const left = lastLog();
  if (left?.openAt && Math.abs(now - left.openAt) < RESUME_PERIOD) return left.id;
  const logs = (await Promise.all([logsOn(dayOf(now)), logsOn(dayOf(now - DAY))])).flat();
  // The morning's activation must not open in place of the evening's contest.
  const isRunning = (session: Session) => !session.isOpenEnded && isWithin(session, now);
  const running = logs.filter((log) => !log.isPractice && isRunning(sessionOf(log.series, log.day)));
  return maxBy(running, ({ changedAt }) => changedAt)?.id;
}

/** An app opened without an address of its own goes back to the log in use. */
export async function returnToOpenLog(): Promise<void> {
  const id = location.hash ? undefined : await logToReturnTo(Date.now());
  if (id) go(`/log/${id}`, { replace: true });
}
