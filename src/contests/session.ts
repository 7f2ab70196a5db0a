import type { Instant } from '../radio/time';
import type { Session, Slot } from './rule-set';

/** Sessions and slots include their start and not their end. */
export const isWithin = ({ startsAt, endsAt }: Session | Slot, time: Instant): boolean =>
  time >= startsAt && time < endsAt;

export const slotAt = (session: Session, time: Instant): Slot | undefined =>
  session.slots.find((slot) => isWithin(slot, time));
