// Dates and times as people and spreadsheets write them.

import { DAY, type Day, dayOf, parseDate } from '../radio/time';

/** How each month's name starts in English, German, French and Italian. */
const MONTHS =
  'JAN|GEN FEB|FEV MAR|MRZ|MAER APR|AVR MAY|MAI|MAG JUN|JUIN|GIU JUL|JUIL|LUG AUG|AOU|AGO SEP|SET O[CKT]T NOV DE[CZ]|DIC'
    .split(' ')
    .map((starts) => new RegExp(`^(${starts})`));

/** Spreadsheets count days from here. */
const SPREADSHEET_DAY_ZERO = Date.UTC(1899, 11, 30);

export type DateOrder = 'day-first' | 'month-first';

/** `2027-01-05`, `5.1.27`, `05/01/2027`, `5. Januar 2027`, `1er décembre 2026` */
export const DATE_IN_LINE =
  /\b(\d{4}-\d\d-\d\d|\d\d?([./])\d\d?\2(\d{4}|\d\d)|\d\d?(\.|er|st|nd|rd|th)? \p{L}{3,9}\.? 20\d\d)\b/iu;

function dayFrom(year: string, month: string | number, day: string): Day[] {
  const midnight = parseDate(year + String(month).padStart(2, '0') + day.padStart(2, '0'));
  return midnight === null ? [] : [dayOf(midnight)];
}

function withMonthName(text: string): Day[] {
  const plain = text.toUpperCase().normalize('NFD').replace(/\p{M}/gu, '');
  const month = (plain.match(/[A-Z]{3,}/g) ?? [])
    .map((word) => MONTHS.findIndex((name) => name.test(word)) + 1)
    .findLast(Boolean);
  const [first = '', second = '', third] = plain.match(/\d+/g) ?? [];
  if (!month || !second || third) return [];
  return first.length === 4 ? dayFrom(first, month, second) : dayFrom(second, month, first);
}

/** The days that a text can mean: one for `5.1.27` and `5 Jan 2027`, two for `05/01/2027`, with the day first. */
export function daysMeant(text: string, order?: DateOrder): Day[] {
  const midnight = parseDate(text);
  if (midnight !== null) return [dayOf(midnight)];
  if (/^[3-6]\d{4}$/.test(text)) return [dayOf(SPREADSHEET_DAY_ZERO + Number(text) * DAY)];
  if (/^\d{4}20\d\d$/.test(text)) return daysMeant(text.replace(/^(..)(..)/, '$1/$2/'), order);
  const [, first = '', mark, second = '', year] =
    /^(?:\p{L}+\.?,? )?(\d\d?)([./-]) ?(\d\d?)\2 ?(\d\d|\d{4})$/u.exec(text) ?? [];
  if (!year) return withMonthName(text);
  const [dayFirst, monthFirst] = [dayFrom(year, second, first), dayFrom(year, first, second)];
  if (mark === '.') return dayFirst;
  if (order) return order === 'day-first' ? dayFirst : monthFirst;
  const yearFirst = mark === '-' && year.length === 2 ? dayFrom(first, second, year) : [];
  return [...new Set([...yearFirst, ...dayFirst, ...monthFirst])];
}

/** One date with a day above 12 tells the order of all. */
export function dateOrderIn(text: string): DateOrder | undefined {
  if (!/\/\d\d?\/\d\d/.test(text)) return undefined;
  if (/\b(1[3-9]|[23]\d)\/(0?\d|1[0-2])\/\d\d/.test(text)) return 'day-first';
  return /\b(0?\d|1[0-2])\/(1[3-9]|[23]\d)\/\d\d/.test(text) ? 'month-first' : undefined;
}

/** Turns `726`, `7.26`, `7h26`, `07:26 UTC`, `7:26 PM` and a spreadsheet's fraction of a day into `7:26`. */
export function plainClock(text: string, lacksZeros: boolean): string {
  const clock = text.toUpperCase().replace(/ ?(UTC?|GMT|UHR|H)$/, '');
  const [, hours, rest, half] = /^(\d\d?)(:\d\d(?::\d\d)?) ?([AP])M$/.exec(clock) ?? [];
  if (hours) return `${(Number(hours) % 12) + (half === 'P' ? 12 : 0)}${rest}`;
  if (/^0[.,](\d{3,}|[6-9]\d?)$/.test(clock)) {
    return new Date(Math.round(Number(clock.replace(',', '.')) * 86_400) * 1000).toISOString().slice(11, 19);
  }
  if (lacksZeros && /^\d\d?$/.test(clock)) return clock.padStart(4, '0');
  // As a number, 19.30 has lost its last zero.
  if (lacksZeros && /^\d\d?[.,]\d\d?$/.test(clock))
    return clock.replace(/[.,](\d+)/, (_, minutes) => `:${minutes.padEnd(2, '0')}`);
  return clock
    .replace(/^(\d)[',.’ ]?(\d{3})(?:[.,]0+)?$/, '$1$2')
    .replace(/^(\d|\d\d?(?=[.H]))[.H]?(\d\d)$/, '$1:$2')
    .replace(/(:\d\d:\d\d)\.\d+Z?$/, '$1');
}
