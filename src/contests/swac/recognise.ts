import type { Band } from '../../radio/band';
import { isInSwitzerland } from '../../radio/call-sign';
import { error, warning } from '../../radio/finding';
import { commonest } from '../../radio/lists';
import type { Log } from '../../radio/log';
import { applicable } from '../checks';
import {
  categoryWords,
  holdsForMost,
  isCheckLog,
  isNameless,
  nameOf,
  powerIn,
  type Recognised,
  scheduledDay,
  unknownCategory,
  withoutFolder,
} from '../recognising';
import type { Insisted } from '../rule-set';
import { CATEGORIES, categoryOfSeries, type SwacCategory, seriesOf, sideOf, USUAL_CATEGORY } from './categories';

const NAME =
  /(?<![a-z])sw\W?a\W?c(?![a-z])|swiss.{0,12}activit|schweiz.{0,6}aktivit|activité suisse|attivit.{0,6}svizzer/i;

/** The Italian Activity Contest runs on the same evenings, and calls its foreign entrants `2EC` too. */
const ITALIAN_SISTER = /(?<![a-z])iac(?![a-z])|italian[\W_]*activity/i;

/** `2HB`, `2 EC` and `2HB-LP`, but not the `2 HB9XYZ` of a numbered file. A number may also stand alone. */
const CATEGORY = /(?<![A-Z\d])([1-7])[ _-]?(HB|EC)(?!\d)|^(?:CAT\w*\W*)?([1-7])(?: *[HL]P)?$/;

interface Stated {
  category?: SwacCategory;
  side?: string;
}

function statedIn(text: string): Stated {
  const [, number, side, alone] = CATEGORY.exec(text.trim().toUpperCase()) ?? [];
  return { category: CATEGORIES[Number(number ?? alone) - 1], side };
}

/** 3.4 GHz does not count, but it is still the microwave night. */
const categoryOfBand = (band: Band | null | undefined): SwacCategory | undefined =>
  CATEGORIES.find(({ bands }: SwacCategory) => band && bands.includes(band === '9cm' ? '13cm' : band));

/** Other countries hold their activity nights on the same evenings, so band and date alone are not enough. */
const looksLikeSwac = (log: Log, category: SwacCategory): boolean =>
  holdsForMost(log.qsos, ({ band }) => categoryOfBand(band) === category) &&
  scheduledDay(log, seriesOf(category)).holdsMost &&
  (isInSwitzerland(log.station.call) || log.qsos.some(({ call }) => isInSwitzerland(call)));

export function recogniseSwac(log: Log, fileName: string, insisted?: Insisted): Recognised | null {
  const words = categoryWords(log);
  const inHeader = statedIn(words);
  const inFileName = statedIn(withoutFolder(fileName));
  const byBand = categoryOfBand(commonest(log.qsos.map(({ band }) => band)));
  const isOurs = ({ side }: Stated) => side === 'HB' || (side && !ITALIAN_SISTER.test(log.contestName ?? ''));
  const saysSwac = isOurs(inHeader) || isOurs(inFileName) || NAME.test(nameOf(log, fileName));
  if (!insisted && !saysSwac && !(isNameless(log) && byBand && looksLikeSwac(log, byBand))) return null;

  const wishedWords = insisted?.category?.toUpperCase() ?? '';
  const wished = statedIn(wishedWords);
  const stated = inHeader.category ? inHeader : inFileName;
  const category = insisted?.series
    ? categoryOfSeries(insisted.series)
    : (wished.category ?? stated.category ?? byBand ?? USUAL_CATEGORY);
  const side = wished.side ?? (log.station.call || !stated.side ? sideOf(log.station) : stated.side);
  const series = seriesOf(category);
  const id = `${category.number}${side}`;
  return {
    entry: {
      series: series.id,
      day: insisted?.day ?? scheduledDay(log, series).day,
      category: id,
      power: powerIn(wishedWords) ?? powerIn(words),
      isCheckLog: isCheckLog(`${words} ${wishedWords}`),
    },
    findings: applicable([
      byBand &&
        byBand !== category &&
        error('category-contradicts-qsos', { series: seriesOf(byBand).id, category: `${byBand.number}${side}` }),
      !wished.side &&
        stated.side !== undefined &&
        stated.side !== side &&
        warning('category-against-call', { stated: `${stated.category?.number}${stated.side}`, category: id }),
      !wished.category && unknownCategory(wishedWords, id),
    ]),
  };
}
