import { loadKmContests } from '../contests';
import { sessionsIn } from '../contests/schedule';
import { dayOf, type Instant, yearOf } from '../radio/time';
import { en } from '../texts/en';
import { createTranslator } from '../texts/translator';
import { calendarOf, calendarPath } from './calendar';
import { scheduledSeries } from './reminders';

// The build can load modules only while it imports this one.
await loadKmContests();

/** One calendar to subscribe to for each series, with this year and the next two. */
export function calendarFiles(now: Instant): { fileName: string; source: string }[] {
  const year = yearOf(dayOf(now));
  return scheduledSeries(year).map(({ id, name }) => {
    const sessions = [year, year + 1, year + 2].flatMap((each) => sessionsIn([id], each));
    return { fileName: calendarPath(id), source: calendarOf(name, sessions, now, createTranslator(en)) };
  });
}
