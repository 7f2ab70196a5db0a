// What a contest file says about one series: its days, its sessions and its categories.
import { distinct } from '../../lib/lists';
import { memoize } from '../../lib/memoize';
import { type Band, bandLabel, parseBand } from '../../radio/band';
import { addDays, type Day, nthWeekday } from '../../radio/time';
import type { Session } from '../session';
import { WEEKDAYS, zonedTime } from './local-time';
import type { ContestFile } from './schema';

export type SeriesData = ContestFile['series'][number];

export type Section = NonNullable<ContestFile['sections']>[number];

/** Each band is ranked apart, so a category is a band and, where the contest has any, a section. */
export interface KmCategory {
  id: string;
  band: Band;
  section: Section | undefined;
}

export interface KmSeries {
  id: string;
  data: SeriesData;
  /** The default first. */
  bands: [Band, ...Band[]];
  categories: [KmCategory, ...KmCategory[]];
  /** Unset where a session is any two days, and no QSO is early or late. */
  hours: ContestFile['hours'];
  /** The number of calendar days that a session touches. */
  lengthInDays: number;
  hasSchedule: boolean;
  days(year: number): Day[];
  session(day: Day): Session;
}

const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);

export const bandsNamed = (names: readonly string[]): Band[] =>
  distinct(names.flatMap((name) => parseBand(name) ?? []));

export const isOpenOn = ({ bands }: Section, band: Band): boolean => !bands || bandsNamed(bands).includes(band);

function daysOf({ weekday, weeks, months = MONTHS, except = [], dates = [] }: SeriesData, year: number): Day[] {
  const regular = months.flatMap((month) => {
    const all = weekday ? [1, 2, 3, 4, 5].map((nth) => nthWeekday(year, month, WEEKDAYS.indexOf(weekday), nth)) : [];
    const inMonth = all.filter((day) => Number(day.slice(5, 7)) === month);
    return weeks?.flatMap((week) => inMonth.at(week === 'last' ? -1 : week - 1) ?? []) ?? inMonth;
  });
  return distinct([...regular, ...dates.filter((day) => day.startsWith(`${year}-`))])
    .filter((day) => !except.some((excepted) => day.endsWith(excepted)))
    .sort();
}

/** The id names the band unless the section or the series does. A year's ranking spans the series. */
function categoriesOf({ sections, bestOfYear }: ContestFile, bands: Band[]): KmCategory[] {
  return bands.flatMap((band): KmCategory[] => {
    const open = sections?.filter((section) => isOpenOn(section, band)) ?? [];
    if (open.length === 0) return [{ id: bandLabel(band), band, section: undefined }];
    return open.map((section) => {
      const isBandPlain = section.bands?.length === 1 || (bands.length === 1 && !bestOfYear);
      return { id: isBandPlain ? section.id : `${section.id} ${bandLabel(band)}`, band, section };
    });
  });
}

export function kmSeries(file: ContestFile, data: SeriesData): KmSeries {
  const { timeZone = 'UTC', earlierDeadlines = [] } = file;
  const id = data.id === file.id ? file.id : `${file.id}-${data.id}`;
  const hours = data.hours ?? file.hours;
  const { start, end, days = end > start ? 1 : 2 } = hours ?? { start: '00:00', end: '00:00', days: 3 };
  const bands = bandsNamed(data.bands) as KmSeries['bands'];
  const oldestFirst = earlierDeadlines.toSorted((a, b) => (a.before < b.before ? -1 : 1));
  return {
    id,
    data,
    bands,
    categories: categoriesOf(file, bands) as KmSeries['categories'],
    hours,
    lengthInDays: days,
    hasSchedule: Boolean(data.weekday ?? data.dates),
    days: memoize((year: number) => daysOf(data, year)),
    session: memoize((day) => {
      const deadlineDays = oldestFirst.find(({ before }) => day < before)?.days ?? file.deadlineDays;
      return {
        series: id,
        day,
        startsAt: zonedTime(timeZone, day, start),
        endsAt: zonedTime(timeZone, addDays(day, days - 1), end),
        // Interpretation: the last day counts to its end, in the contest's time zone.
        deadline: deadlineDays === undefined ? null : zonedTime(timeZone, addDays(day, deadlineDays + 1), '00:00'),
        slots: [],
      };
    }),
  };
}

/** Capitals and digits, without accents. */
export const wordsIn = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .match(/[\p{L}\d]+/gu) ?? [];

/** Whether the text has every word of the section's id, or of one of its aliases. */
export function namesSection(text: string, { id, aliases = [] }: Section): boolean {
  const words = wordsIn(text);
  return [id, ...aliases].some((name) => wordsIn(name).every((word) => words.includes(word)));
}

/** On that band, the last section that the text names, else the first. So `SO-LP` is `SO` on a band without `SO-LP`. */
export function categoryOn({ categories }: KmSeries, band: Band, text: string): KmCategory {
  const onBand = categories.filter((category) => category.band === band);
  return onBand.findLast(({ section }) => section && namesSection(text, section)) ?? onBand[0] ?? categories[0];
}
