import { ruleSetById } from '../contests';
import { DAY, dayOf, type Instant } from '../radio/time';
import type { StoredLog } from '../store/records';

/** No contest gives longer than this for sending a log. */
const LONGEST_WAIT = 90 * DAY;

/** The logs that still have to be sent and still can be, the most urgent first. */
export function dueLogs(logs: readonly StoredLog[], now: Instant): { log: StoredLog; deadline: Instant }[] {
  const earliest = dayOf(now - LONGEST_WAIT);
  return logs
    .filter(({ isPractice, sent, day }) => !isPractice && sent !== 'yes' && day >= earliest)
    .flatMap((log) => {
      const session = ruleSetById(log.rules)?.session(log.series, log.day);
      return session?.deadline && session.startsAt <= now && now < session.deadline
        ? { log, deadline: session.deadline }
        : [];
    })
    .sort((a, b) => a.deadline - b.deadline);
}
