import { dayOf, type Instant, yearOf } from '../radio/time';
import { ALL_SERIES, seriesById, sessionOf } from '.';
import type { Session } from './session';

/** In order of their start. */
export const sessionsIn = (seriesIds: readonly string[], year: number): Session[] =>
  seriesIds
    .flatMap((id) =>
      seriesById(id)
        .days(year)
        .map((day) => sessionOf(id, day)),
    )
    .sort((a, b) => a.startsAt - b.startsAt);

/** Those that have not ended, so a running one comes first. Fewer than `count` only for series without a schedule. */
export function nextSessions(seriesIds: readonly string[], now: Instant, count: number): Session[] {
  const sessions: Session[] = [];
  const thisYear = yearOf(dayOf(now));
  for (let year = thisYear; sessions.length < count && year <= thisYear + count; year++) {
    sessions.push(...sessionsIn(seriesIds, year).filter(({ endsAt }) => endsAt > now));
  }
  return sessions.slice(0, count);
}

/** The user's choice, or what a new user follows. */
export const followedSeries = (chosen: readonly string[] | undefined, now: Instant): string[] =>
  ALL_SERIES.filter((series) => chosen?.includes(series.id) ?? series.isFollowedByDefault(yearOf(dayOf(now)))).map(
    ({ id }) => id,
  );
