import { mostCommon } from '../../lib/lists';
import type { Band } from '../../radio/band';
import { isInSwitzerland } from '../../radio/call-sign';
import type { Log } from '../../radio/log';
import { type Day, yearOf } from '../../radio/time';
import { error, warning } from '../../texts/finding';
import { applicable } from '../checks';
import type { EntryOverrides, Ranking, Recognised } from '../contest';
import {
  busiestDay,
  categoryWords,
  holdsForMost,
  isCheckLog,
  isNameless,
  nameOf,
  powerIn,
  scheduledDay,
  unknownCategory,
  withoutFolder,
} from '../recognising';
import { CATEGORIES, categoryOfSeries, DEFAULT_CATEGORY, groupOf, type SwacCategory, seriesOf } from './categories';
import { editionOf } from './editions';

const FIRST_YEAR_OF_SWISS_PLAQUES = 2021;

export const ranking: Ranking = {
  oneLogPer: 'session',
  annual: {
    ranksSections: (entry) => editionOf(entry).ranksSections,
    prize(place, entry) {
      const canWinPlaque = entry.category.endsWith('HB') || editionOf(entry).year < FIRST_YEAR_OF_SWISS_PLAQUES;
      if (place === 1 && canWinPlaque) return 'plaque';
      return place <= 3 ? 'diploma' : null;
    },
  },
};

const NAME =
  /(?:^|[^a-z])sw\W?a\W?c(?![a-z])|swiss.{0,12}activit|schweiz.{0,6}aktivit|activité suisse|attivit.{0,6}svizzer/i;

/** The Italian Activity Contest runs on the same evenings, and calls its foreign entrants `2EC` too. */
const ITALIAN_CONTEST = /(?:^|[^a-z])iac(?![a-z])|italian[\W_]*activity/i;

/** `2HB`, `2 EC` and `2HB-LP`, but not the `2 HB9XYZ` of a numbered file. A number may also stand alone. */
const CATEGORY = /(?:^|[^A-Z\d])([1-7])[ _-]?(HB|EC)(?!\d)|^(?:CAT\w*\W*)?([1-7])(?: *[HL]P)?$/;

interface Stated {
  category?: SwacCategory;
  group?: string;
}

function statedIn(text: string): Stated {
  const [, number, group, alone] = CATEGORY.exec(text.trim().toUpperCase()) ?? [];
  return { category: CATEGORIES[Number(number ?? alone) - 1], group };
}

/** 3.4 GHz does not count, but it is still the microwave night. */
const categoryOfBand = (band: Band | null | undefined): SwacCategory | undefined =>
  CATEGORIES.find(({ bands }: SwacCategory) => band && bands.includes(band === '9cm' ? '13cm' : band));

const lacksBands = ({ qsos }: Log): boolean => qsos.every(({ band }) => band === null);

const categoryOfDay = (day: Day): SwacCategory | undefined =>
  CATEGORIES.find((category) => seriesOf(category).days(yearOf(day)).includes(day));

/** Other countries hold their activity nights on the same evenings, so band and date alone are not enough. */
const looksLikeSwac = (log: Log, category: SwacCategory): boolean =>
  (lacksBands(log) || holdsForMost(log.qsos, ({ band }) => categoryOfBand(band) === category)) &&
  scheduledDay(log, seriesOf(category)).holdsMost &&
  (isInSwitzerland(log.station.call) || log.qsos.some(({ call }) => isInSwitzerland(call)));

export function recognise(log: Log, fileName: string, overrides?: EntryOverrides): Recognised | null {
  const words = categoryWords(log);
  const inHeader = statedIn(words);
  const inFileName = statedIn(withoutFolder(fileName));
  const byBand = categoryOfBand(mostCommon(log.qsos.map(({ band }) => band)));
  const likely = byBand ?? (lacksBands(log) ? categoryOfDay(overrides?.day ?? busiestDay(log)) : undefined);
  const isOurs = ({ group }: Stated) => group === 'HB' || (group && !ITALIAN_CONTEST.test(log.contestName ?? ''));
  const saysSwac = isOurs(inHeader) || isOurs(inFileName) || NAME.test(nameOf(log, fileName));
  if (!overrides && !saysSwac && !(isNameless(log) && likely && looksLikeSwac(log, likely))) return null;

  const requestedWords = overrides?.category?.toUpperCase() ?? '';
  const requested = statedIn(requestedWords);
  const stated = inHeader.category ? inHeader : inFileName;
  const category = overrides?.series
    ? categoryOfSeries(overrides.series)
    : (requested.category ?? stated.category ?? likely ?? DEFAULT_CATEGORY);
  const group = requested.group ?? (log.station.call || !stated.group ? groupOf(log.station) : stated.group);
  const series = seriesOf(category);
  const id = `${category.number}${group}`;
  return {
    entry: {
      series: series.id,
      day: overrides?.day ?? scheduledDay(log, series).day,
      category: id,
      power: powerIn(requestedWords) ?? powerIn(words),
      isCheckLog: isCheckLog(`${words} ${requestedWords}`),
    },
    findings: applicable([
      byBand &&
        byBand !== category &&
        error('category-contradicts-qsos', { series: seriesOf(byBand).id, category: `${byBand.number}${group}` }),
      !requested.group &&
        stated.group !== undefined &&
        stated.group !== group &&
        warning('category-against-call', { stated: `${stated.category?.number}${stated.group}`, category: id }),
      !requested.category && unknownCategory(requestedWords, id),
      !requested.category &&
        /\b([089]|\d\d) ?(HB|EC)\b/.test(words) &&
        warning('category-unknown', { stated: words, category: id }),
    ]),
  };
}
