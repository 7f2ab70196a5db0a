import { ALL_SERIES } from '../contests';
import type { Series } from '../contests/contest';
import { sessionsIn } from '../contests/schedule';
import type { Session } from '../contests/session';
import { addDays, DAY, dayOf, HOUR, type Instant, MINUTE, swissTime, yearOf } from '../radio/time';

export interface Reminder {
  kind: 'day-before' | 'hour-before' | 'deadline';
  at: Instant;
  /** From then on it is of no use. */
  until: Instant;
}

const EVENING_HOUR = 18;

export const scheduledSeries = (year: number): Series[] => ALL_SERIES.filter((series) => series.days(year).length > 0);

/** The sessions that run now or start within a year. */
export function comingSessions(seriesIds: string[], now: Instant): Session[] {
  const year = yearOf(dayOf(now));
  return [...sessionsIn(seriesIds, year), ...sessionsIn(seriesIds, year + 1)].filter(
    ({ startsAt, endsAt }) => endsAt > now && startsAt < now + 365 * DAY,
  );
}

export const remindersToStart = ({ startsAt, endsAt }: Session): Reminder[] => [
  { kind: 'day-before', at: startsAt - DAY, until: startsAt - HOUR },
  { kind: 'hour-before', at: startsAt - HOUR, until: endsAt },
];

/** On the evening before the last day, since deadlines fall at midnight. */
export const reminderToSend = (deadline: Instant): Reminder => ({
  kind: 'deadline',
  at: swissTime(addDays(dayOf(deadline - MINUTE), -1), EVENING_HOUR),
  until: deadline,
});
