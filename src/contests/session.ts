import { maxBy } from '../lib/lists';
import type { Band } from '../radio/band';
import type { Mode } from '../radio/mode';
import { DAY, type Day, type Instant } from '../radio/time';

/** A band and its modes for a stretch of a session. It includes its start and not its end. */
export interface Slot {
  startsAt: Instant;
  endsAt: Instant;
  band: Band;
  modes: Mode[];
  meetingKhz?: number;
}

export interface Session {
  series: string;
  day: Day;
  startsAt: Instant;
  endsAt: Instant;
  /** The first instant at which a log is late; null where the rules set none. */
  deadline: Instant | null;
  /** Empty unless the rules prescribe band and mode by the clock. */
  slots: Slot[];
  /** Set where the session is just the day on which the log starts: QSOs count at any time. */
  isOpenEnded?: boolean;
}

/** Sessions and slots include their start and not their end. */
export const isWithin = ({ startsAt, endsAt }: Session | Slot, time: Instant): boolean =>
  time >= startsAt && time < endsAt;

export const slotAt = (session: Session, time: Instant): Slot | undefined =>
  session.slots.find((slot) => isWithin(slot, time));

/** A typed time has no date: it takes the day that puts it inside the session, or nearest to it. */
export function timeNear({ startsAt, endsAt }: Pick<Session, 'startsAt' | 'endsAt'>, sinceMidnight: number): Instant {
  const onFirstDay = Math.floor(startsAt / DAY) * DAY + sinceMidnight;
  const outsideBy = (time: Instant) => Math.max(startsAt - time, time - endsAt + 1, 0);
  return maxBy([onFirstDay, onFirstDay + DAY, onFirstDay - DAY], (time) => -outsideBy(time)) ?? onFirstDay;
}
