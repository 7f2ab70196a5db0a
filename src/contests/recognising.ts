import { countValues, distinct, maxBy, mostCommon } from '../lib/lists';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';
import { DAY, type Day, dayOf, midnightOf, yearOf } from '../radio/time';
import { type Finding, warning } from '../texts/finding';
import type { Series } from './contest';
import type { PowerClass } from './rules';

/** For a log without any date: a day under the newest edition of every contest. */
const UNDATED: Day = '2024-07-01';

/** Hilltop knows no rules from before. */
const FIRST_LIKELY_YEAR = 2009;

/** What logging programs write when nobody has named the contest. */
const GENERIC_WORDS =
  /ACTIVITY|USKA|\d ?C?M\b|[VUS]HF|[MG]HZ|REG(ION)?|IARU|R1|GENERAL|LOG(GING)?|(CON)?TEST|NAME|NONE|OTHER|DX|[^\p{L}]/giu;

export const isNameless = ({ contestName = '' }: Log): boolean => contestName.replace(GENERIC_WORDS, '') === '';

export const withoutFolder = (fileName: string): string => fileName.replace(/^.*[\\/]/, '');

/** A file's name is used only for a log that does not name its contest. */
export const nameOf = (log: Log, fileName: string): string =>
  isNameless(log) ? withoutFolder(fileName) : (log.contestName ?? '');

export const holdsForMost = (qsos: Qso[], holds: (qso: Qso) => boolean): boolean =>
  qsos.filter(holds).length * 2 > qsos.length;

/** Everything that a file says about its category, in capitals. */
export const categoryWords = ({ categoryName, categoryTags }: Log): string =>
  [categoryName, ...Object.values(categoryTags ?? {})].join(' ').trim().toUpperCase();

export const isCheckLog = (words: string): true | undefined => /CHECK|[CK]ONTROL/.test(words) || undefined;

export function powerIn(words: string): PowerClass | undefined {
  if (/QRP/.test(words)) return 'QRP';
  if (/(?:^|[^A-Z])(HB|EC|SO[AM]B)?(LP|LOW)(?![A-Z]|\W?BAND)/.test(words)) return 'LP';
  return /(?:^|[^A-Z])(HB|EC|SO[AM]B)?(HP|HIGH|QRO)(?![A-Z])/.test(words) ? 'HP' : undefined;
}

/** For words of the user's that named no category. A power class or "check log" may stand alone. */
export const unknownCategory = (words: string, category: string): Finding | undefined =>
  words && !powerIn(words) && !isCheckLog(words) ? warning('category-unknown', { stated: words, category }) : undefined;

/** Counted from 1970. */
export const dayNumbersOf = (qsos: Qso[]): (number | null)[] =>
  qsos.map(({ time }) => (time === null ? null : Math.floor(time / DAY)));

export function busiestDay(log: Log): Day {
  const number = mostCommon(dayNumbersOf(log.qsos));
  return number === undefined ? (log.day ?? UNDATED) : dayOf(number * DAY);
}

const partsOf = (day: Day): string[] => day.split('-');

/** The day before or after, the same day of another month or year, or the day swapped with month or year. */
export function isMistypedDay(logged: Day, meant: Day): boolean {
  const [year, month, day] = partsOf(logged);
  const [meantYear, meantMonth, meantDay] = partsOf(meant);
  if (Math.abs(midnightOf(logged) - midnightOf(meant)) <= DAY) return true;
  if (day === meantDay) return year === meantYear || month === meantMonth;
  if (month === meantMonth && year === `20${meantDay}` && meantYear === `20${day}`) return true;
  return year === meantYear && month === meantDay && day === meantMonth;
}

/** The session meant by a log that lies on none: the one in its header, or the one that a slip in the date explains. */
function likeliestDay(logged: Day, statedDay: Day | undefined, series: Pick<Series, 'days'>): Day | undefined {
  const daysAround = (day: Day) => [-1, 0, 1].flatMap((step) => series.days(yearOf(day) + step));
  const nearestOf = (days: Day[]) => maxBy(days, (day) => -Math.abs(midnightOf(day) - midnightOf(logged)));
  const stated = statedDay && daysAround(statedDay).includes(statedDay) ? statedDay : undefined;
  if (stated && (isMistypedDay(logged, stated) || stated.slice(0, 7) === logged.slice(0, 7))) return stated;
  const around = daysAround(logged);
  // 050127 in a format that wants 270105.
  const reversed = logged.replace(/^20(..)(-..-)(..)$/, '20$3$2$1');
  if (series.days(yearOf(reversed)).includes(reversed) && reversed > logged && yearOf(logged) < FIRST_LIKELY_YEAR)
    return reversed;
  const nearest = nearestOf(around);
  if (nearest && isMistypedDay(logged, nearest)) return nearest;
  const [slip, another] = around.filter((day) => isMistypedDay(logged, day));
  return slip && !another ? slip : nearest;
}

/**
 * The scheduled session that holds most QSOs, else the likeliest. Whole days are compared, so that a log kept in
 * local time finds its session too.
 */
export function scheduledDay(
  log: Log,
  series: Pick<Series, 'days'>,
  lengthInDays = 1,
): { day: Day; holdsMost: boolean } {
  const counts = countValues(dayNumbersOf(log.qsos));
  const qsosFrom = (day: Day) => {
    let held = 0;
    for (let later = 0; later < lengthInDays; later++) held += counts.get(midnightOf(day) / DAY + later) ?? 0;
    return held;
  };
  const years = distinct([...counts.keys()].map((number) => yearOf(dayOf(number * DAY))));
  const fullest = maxBy(years.flatMap(series.days), qsosFrom);
  const held = fullest ? qsosFrom(fullest) : 0;
  if (fullest && held > 0) return { day: fullest, holdsMost: held * 2 > log.qsos.length };

  const busiest = busiestDay(log);
  return { day: likeliestDay(busiest, log.statedDay, series) ?? busiest, holdsMost: false };
}
