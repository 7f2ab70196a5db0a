import { memoize } from '../lib/memoize';

/** Milliseconds since 1970, UTC. */
export type Instant = number;

/** A calendar day as `2027-01-05`. */
export type Day = string;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const [TUESDAY, THURSDAY, SATURDAY] = [2, 4, 6];

const dayNumbered = memoize((days: number): Day => new Date(days * DAY).toISOString().slice(0, 10));

export const dayOf = (time: Instant): Day => dayNumbered(Math.floor(time / DAY));

/** `18:02`, UTC. */
export const clockOf = (time: Instant): string => new Date(time).toISOString().slice(11, 16);

const isoOfSecond = memoize((second: number) => new Date(second * 1000).toISOString().replace('.000', ''));

export const isoOf = (time: Instant): string => isoOfSecond(Math.floor(time / 1000));

export const midnightOf = memoize((day: Day): Instant => Date.parse(`${day}T00:00:00Z`));

export const yearOf = (day: Day): number => Number(day.slice(0, 4));

export const addDays = (day: Day, days: number): Day => dayOf(midnightOf(day) + days * DAY);

export function nthWeekday(year: number, month: number, weekday: number, nth: number): Day {
  const first = new Date(Date.UTC(year, month - 1, 1));
  return dayOf(first.getTime() + (((weekday - first.getUTCDay() + 7) % 7) + (nth - 1) * 7) * DAY);
}

/** Reads YYMMDD, YYYYMMDD, YYYY-MM-DD and DD.MM.YYYY, and gives midnight UTC. Forms like 01/02/2024 are ambiguous. */
export const parseDate = memoize((text): Instant | null => {
  const parts =
    /^(\d\d|\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ??
    /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text)?.slice(1) ??
    /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text)?.slice(1).reverse();
  const [written = 0, month = 0, day = 0] = parts?.map(Number) ?? [];
  const year = written >= 100 ? written : written + (written < 80 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1900 && year < 2200 ? date.getTime() : null;
});

/** Reads HHMM, HHMMSS, H:MM and HH:MM:SS, and gives the time since midnight. */
export const parseClock = memoize((text): number | null => {
  const parts = /^(\d\d)(\d\d)(\d\d)?Z?$/i.exec(text) ?? /^(\d\d?):(\d\d)(?::(\d\d))?Z?$/i.exec(text);
  if (!parts) return null;
  const [hours, minutes, seconds] = [Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0)];
  return hours < 24 && minutes < 60 && seconds < 60 ? hours * HOUR + minutes * MINUTE + seconds * 1000 : null;
});

export function parseTime(date: string, clock: string): Instant | null {
  const midnight = parseDate(date);
  const sinceMidnight = parseClock(clock);
  return midnight === null || sinceMidnight === null ? null : midnight + sinceMidnight;
}

/** Swiss summer time runs from the last Sunday of March to the last of October, both at 01:00 UTC. */
export function swissOffset(time: Instant): number {
  const year = new Date(time).getUTCFullYear();
  const changeIn = (month: number) => midnightOf(nthWeekday(year, month + 1, 0, 1)) - 7 * DAY + HOUR;
  return time >= changeIn(3) && time < changeIn(10) ? 2 * HOUR : HOUR;
}

/** The instant at which Swiss clocks show that hour of that day. Hour 24 is the day's end. */
export function swissTime(day: Day, hour: number): Instant {
  const asUtc = midnightOf(day) + hour * HOUR;
  return asUtc - swissOffset(asUtc - HOUR);
}
