import { seriesById } from '../../contests';
import type { Rules } from '../../contests/rules';
import type { Session } from '../../contests/session';
import { DAY, type Day, HOUR, type Instant, isoOf, MINUTE, midnightOf } from '../../radio/time';
import type { StoredLog } from '../../store/records';
import { t } from './language';

// Written out by hand: the first use of Intl costs a cheap phone more than drawing the whole first screen.

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** `12’345`, as in all of Switzerland. */
export const formatNumber = (value: number): string => String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, '’');

/** A short month name, for months 1 to 12. */
export const formatMonth = (month: number): string => t('time.months').split(' ')[month - 1] ?? '';

/** `Tue 5 Jan 2027`. */
export function formatDay(day: Day): string {
  const date = new Date(midnightOf(day));
  return t('time.day', {
    weekday: t('time.weekdays').split(' ')[date.getUTCDay()] ?? '',
    day: date.getUTCDate(),
    month: formatMonth(date.getUTCMonth() + 1),
    year: date.getUTCFullYear(),
  });
}

export function localDay(time: Instant): Day {
  const date = new Date(time);
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
}

/** `19:02`, in the device's time zone. */
export function localClock(time: Instant): string {
  const date = new Date(time);
  return `${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
}

/** `19:00–23:00` or `16:00–16:00 (+1)`, in the device's time zone. */
export function localHours({ startsAt, endsAt }: Session): string {
  const days = (midnightOf(localDay(endsAt - 1)) - midnightOf(localDay(startsAt))) / DAY;
  return `${localClock(startsAt)}–${localClock(endsAt)}${days > 0 ? ` (+${days})` : ''}`;
}

/** `Tue 5 Jan 2027, 19:02`, in the device's time zone. */
export const formatLocalTime = (time: Instant): string => `${formatDay(localDay(time))}, ${localClock(time)}`;

/** A deadline is the first instant that is late, so its last minute is what to show. */
export const formatDeadline = (deadline: Instant): string => formatLocalTime(deadline - MINUTE);

/** `15 days 4 h`, `3 h 20 min`, `7 min`. */
export function formatDuration(milliseconds: number): string {
  const rounded = Math.ceil(Math.max(0, milliseconds) / MINUTE) * MINUTE;
  const [days, hours] = [Math.floor(rounded / DAY), Math.floor((rounded % DAY) / HOUR)];
  const minutes = (rounded % HOUR) / MINUTE;
  if (days > 0) return t('time.days-hours', { days, hours });
  return hours > 0 ? `${hours} h ${minutes} min` : `${minutes} min`;
}

/** `SwAC 144 MHz · 2HB LP`. A category that only repeats the end of the name is left out. */
export function entryLabel({ entry, power }: Rules): string {
  const { name } = seriesById(entry.series);
  const category = [entry.category, power, entry.overlay, entry.isAssisted && 'ASSISTED'].filter(Boolean).join(' ');
  return !category || ` ${name}`.endsWith(` ${category}`) ? name : `${name} · ${category}`;
}

/** A field of a stored record, for the history and the conflicts. */
export function formatStoredValue(field: string, value: unknown): string {
  if (field === 'time' && typeof value === 'number') return isoOf(value).slice(0, 16).replace('T', ' ');
  return typeof value === 'boolean' ? (value ? '✓' : '') : String(value ?? '');
}

/** After the deadline, a changed log cannot be sent again. */
export const sentLabel = (sent: StoredLog['sent'] | 'no', deadline: Instant | null | undefined): string =>
  t(sent === 'outdated' && Date.now() >= (deadline ?? Infinity) ? 'sent.too-late' : `sent.${sent ?? 'no'}`);
