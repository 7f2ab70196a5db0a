import { memoize } from '../../lib/memoize';
import { type Day, type Instant, MINUTE, midnightOf, parseClock } from '../../radio/time';

/** In the order of `getUTCDay`. */
export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'] as const;

const clocksIn = memoize(
  (timeZone) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', year: 'numeric' }),
);

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(clocksIn(name));
  } catch {
    return false;
  }
}

function offsetAt(timeZone: string, time: Instant): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(clocksIn(timeZone).format(time)) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
}

/** The instant at which the clocks of that zone show that time of that day. */
export function zonedTime(timeZone: string, day: Day, clock: string): Instant {
  const asUtc = midnightOf(day) + (parseClock(clock) ?? 0);
  // The offset is looked up twice, because it may change between the first guess and the answer.
  return timeZone === 'UTC' ? asUtc : asUtc - offsetAt(timeZone, asUtc - offsetAt(timeZone, asUtc));
}
