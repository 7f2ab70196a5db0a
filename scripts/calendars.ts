import type { Plugin } from 'vite';
import { sessionsIn } from '../src/contests/schedule';
import { calendarOf, calendarPath } from '../src/planning/calendar';
import { scheduledSeries } from '../src/planning/reminders';
import { dayOf, type Instant, yearOf } from '../src/radio/time';
import { wordingIn } from '../src/texts/catalogue';
import { en } from '../src/texts/en';

/** One calendar to subscribe to for each series, with this year and the next two. */
export function calendarFiles(now: Instant): { fileName: string; source: string }[] {
  const year = yearOf(dayOf(now));
  return scheduledSeries(year).map(({ id, name }) => {
    const sessions = [year, year + 1, year + 2].flatMap((each) => sessionsIn([id], each));
    return { fileName: calendarPath(id), source: calendarOf(name, sessions, now, wordingIn(en)) };
  });
}

export const calendars = (): Plugin => ({
  name: 'hilltop-calendars',
  generateBundle() {
    for (const file of calendarFiles(Date.now())) this.emitFile({ type: 'asset', ...file });
  },
});
