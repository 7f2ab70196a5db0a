import { bestBy } from '../radio/lists';
import { DAY, type Instant } from '../radio/time';
import type { Session, Slot } from './rule-set';

/** Sessions and slots include their start and not their end. */
export const isWithin = ({ startsAt, endsAt }: Session | Slot, time: Instant): boolean =>
  time >= startsAt && time < endsAt;

export const slotAt = (session: Session, time: Instant): Slot | undefined =>
  session.slots.find((slot) => isWithin(slot, time));

/** A typed time has no date: it takes the day that puts it inside the session, or nearest to it. */
export function timeNear({ startsAt, endsAt }: Pick<Session, 'startsAt' | 'endsAt'>, sinceMidnight: number): Instant {
  const onFirstDay = Math.floor(startsAt / DAY) * DAY + sinceMidnight;
  const outsideBy = (time: Instant) => Math.max(startsAt - time, time - endsAt + 1, 0);
  return bestBy([onFirstDay, onFirstDay + DAY, onFirstDay - DAY], (time) => -outsideBy(time)) ?? onFirstDay;
}
