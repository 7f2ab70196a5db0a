import { maxBy, mostCommon } from '../../lib/lists';
import { bandLabel, isHf, parseBand } from '../../radio/band';
import type { Log } from '../../radio/log';
import { addDays, type Day, dayOf, midnightOf, SATURDAY, yearOf } from '../../radio/time';
import { type Finding, warning } from '../../texts/finding';
import { applicable } from '../checks';
import type { Checking, EntryOverrides, Recognised } from '../contest';
import { busiestDay, categoryWords, holdsForMost, isCheckLog, scheduledDay, unknownCategory } from '../recognising';
import type { ContestFile } from './schema';
import { categoryOn, isOpenOn, type KmCategory, type KmSeries, namesSection, wordsIn } from './series';

/** A shorter title has to stand as a word of its own: `NAC` is not in `Nacht`. A longer one may have an ending. */
const MIN_STEM_LENGTH = 6;

const lettersApart = (text: string): string => wordsIn(text.replace(/\d+/g, ' $& ')).join(' ');

function hasTitle({ name, series, titles = [] }: ContestFile, { contestName = '' }: Log): boolean {
  const stated = ` ${lettersApart(contestName)} `;
  return [name, ...series.map((one) => one.name), ...titles]
    .map(lettersApart)
    .some((title) => stated.includes(title.length < MIN_STEM_LENGTH ? ` ${title} ` : ` ${title}`));
}

/** A Sunday is the second day of a contest only if the header or a QSO has the Saturday. */
function firstDayOf(log: Log): Day {
  const day = busiestDay(log);
  const before = addDays(day, -1);
  const hasDayBefore = log.day === before || log.qsos.some(({ time }) => time !== null && dayOf(time) === before);
  return hasDayBefore && new Date(midnightOf(before)).getUTCDay() === SATURDAY ? before : day;
}

interface Fit {
  series: KmSeries;
  day: Day;
  isOnItsDay: boolean;
}

function fitOf(series: KmSeries, log: Log, namedDay: Day | undefined): Fit {
  if (!series.hasSchedule) {
    return { series, day: namedDay ?? (series.lengthInDays > 1 ? firstDayOf(log) : busiestDay(log)), isOnItsDay: true };
  }
  const isScheduled = (day: Day) => series.days(yearOf(day)).includes(day);
  if (namedDay) {
    const firstDays = Array.from({ length: series.lengthInDays }, (_, back) => addDays(namedDay, -back));
    const day = firstDays.find(isScheduled);
    return { series, day: day ?? namedDay, isOnItsDay: day !== undefined };
  }
  const { day, holdsMost } = scheduledDay(log, series, series.lengthInDays);
  const isUndated = log.qsos.every(({ time }) => time === null);
  return { series, day, isOnItsDay: holdsMost || (isUndated && day === log.day) };
}

/** The date decides, then the band, then the nearest session. */
function bestFit(all: readonly KmSeries[], log: Log, overrides: EntryOverrides = {}): Fit | undefined {
  const named = all.filter(({ id }) => id === overrides.series);
  const band = mostCommon(log.qsos.map((qso) => qso.band));
  const logged = midnightOf(busiestDay(log));
  const fits = (named.length > 0 ? named : all).map((series) => fitOf(series, log, overrides.day));
  const preferring = (some: Fit[], holds: (fit: Fit) => boolean) => (some.some(holds) ? some.filter(holds) : some);
  const onDay = preferring(fits, ({ isOnItsDay }) => isOnItsDay);
  const onBand = preferring(onDay, ({ series }) => series.bands.some((own) => own === band));
  return maxBy(onBand, ({ day }) => -Math.abs(midnightOf(day) - logged));
}

function doubtOnSection({ sections = [] }: ContestFile, stated: string, { id, band }: KmCategory): Finding | undefined {
  const named = sections.findLast((section) => namesSection(stated, section));
  if (!named) return stated && !isCheckLog(stated) ? warning('category-unknown', { stated, category: id }) : undefined;
  const values = { section: named.id, band: bandLabel(band), category: id };
  return isOpenOn(named, band) ? undefined : warning('section-not-on-band', values);
}

function recogniseIn(file: ContestFile, { series, day }: Fit, log: Log, requestedText = ''): Recognised {
  const [requested, stated] = [requestedText.toUpperCase(), categoryWords(log)];
  const listed = series.categories.find(({ id }) => id.toUpperCase() === requested);
  const requestedBand = listed?.band ?? parseBand(requested);
  const itsBands = log.qsos.map(({ band }) => series.bands.find((own) => own === band));
  const loggedBand = mostCommon(file.servesAnyContest ? log.qsos.map(({ band }) => band) : itsBands);
  const band = requestedBand ?? loggedBand ?? series.bands[0];
  const words = requested && (listed || !requestedBand) ? requested : stated;
  const category = listed ?? categoryOn(series, band, words);
  const id = file.servesAnyContest ? bandLabel(band) : category.id;
  const isCheckLogByWords = isCheckLog(file.sections ? words : `${stated} ${requested}`);
  return {
    entry: { series: series.id, day, category: id, isCheckLog: category.section?.isCheckLog ?? isCheckLogByWords },
    findings: applicable([
      file.sections ? doubtOnSection(file, words, category) : !requestedBand && unknownCategory(requested, id),
    ]),
  };
}

export function kmChecking(file: ContestFile, all: readonly KmSeries[]): Checking {
  const isOnHf = (log: Log) => holdsForMost(log.qsos, ({ band }) => band !== null && isHf(band));
  const isInTitle = (log: Log) => !file.servesAnyContest && hasTitle(file, log) && !isOnHf(log);
  return {
    isInTitle,
    recognise(log, _fileName, overrides) {
      if (!overrides && !isInTitle(log)) return null;
      const fit = bestFit(all, log, overrides);
      return fit && (overrides || fit.isOnItsDay) ? recogniseIn(file, fit, log, overrides?.category) : null;
    },
    ranking: {
      oneLogPer: 'category',
      partOf({ series, category }) {
        const band = all.find(({ id }) => id === series)?.categories.find(({ id }) => id === category)?.band;
        return band ? bandLabel(band) : category;
      },
      comesBandByBand: true,
      hasNoSchedule: all.every(({ hours }) => !hours),
      annual: file.bestOfYear ? { ranksSections: () => false, prize: () => null } : undefined,
    },
  };
}
