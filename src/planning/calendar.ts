import ical, { ICalAlarmType } from 'ical-generator';
import { seriesById } from '../contests';
import type { Session } from '../contests/session';
import { bandLabel } from '../radio/band';
import { clockOf, DAY, dayOf, type Instant, MINUTE } from '../radio/time';
import type { Translator } from '../texts/translator';
import { type Reminder, remindersToStart, reminderToSend } from './reminders';

/** Where a series' calendar for subscribing lies, beside the app. */
export const calendarPath = (series: string): string => `calendars/${series}.ics`;

export const slotLines = ({ slots }: Session): string[] =>
  slots.map(
    ({ startsAt, endsAt, band, modes }) =>
      `${clockOf(startsAt)}–${clockOf(endsAt)} ${bandLabel(band)} ${modes.join('/')}`,
  );

function eventOf(session: Session, now: Instant, { t }: Translator) {
  const { series, day, startsAt, endsAt, deadline } = session;
  const { name } = seriesById(series);
  const lastMinute = deadline && `${dayOf(deadline - MINUTE)} ${clockOf(deadline - MINUTE)} UTC`;
  const sendBy = lastMinute ? t('schedule.log-by', { deadline: lastMinute }) : '';
  const alarmOf = ({ kind, at }: Reminder) => ({
    type: ICalAlarmType.display,
    description: kind === 'deadline' ? `${name}: ${sendBy}` : name,
    // The library counts seconds before the start, or negative seconds after the end.
    trigger: ((at < startsAt ? startsAt : endsAt) - at) / 1000,
  });
  return {
    // The same in every file, so that adding a night twice does not double it.
    id: `${series}-${day}@hilltop`,
    stamp: new Date(now),
    start: new Date(startsAt),
    end: new Date(endsAt),
    summary: name,
    description: [`${clockOf(startsAt)}–${clockOf(endsAt)} UTC`, ...slotLines(session), sendBy].join('\n').trim(),
    alarms: [...remindersToStart(session), ...(deadline ? [reminderToSend(deadline)] : [])].map(alarmOf),
  };
}

/** An iCalendar file with one UTC event a night. The log deadline is its last alarm. */
export function calendarOf(name: string, sessions: Session[], now: Instant, translator: Translator): string {
  const calendar = ical({
    name,
    prodId: { company: 'Hilltop', product: 'Hilltop' },
    ttl: (7 * DAY) / 1000,
    events: sessions.map((session) => eventOf(session, now, translator)),
  });
  return `${calendar.toString()}\r\n`;
}
