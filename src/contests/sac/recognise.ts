import { warning } from '../../radio/finding';
import { commonest } from '../../radio/lists';
import type { Log } from '../../radio/log';
import { yearOf } from '../../radio/time';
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
} from '../recognising';
import type { Insisted } from '../rule-set';
import { LISTENER, MULTI_MULTI, MULTI_ONE, SAC_BANDS, type SacCategory, SINGLE_BANDS, SINGLE_OP } from './categories';
import { EDITIONS, editionOfYear, idOf, type Part, partOf, seriesOf } from './editions';
import { isScandinavian } from './scandinavia';

const NAME = /(?<![a-z])sac(cw|ssb)?(?![a-z])|scandinavian[\W_]*activity/i;

function partIn(text: string): Part | undefined {
  if (/(?<![a-z])(sac)?cw(?![a-z])/i.test(text)) return 'CW';
  return /(?<![a-z])(sac)?(ssb|ph|phone)(?![a-z])/i.test(text) ? 'SSB' : undefined;
}

/** Reads Cabrillo 2, Cabrillo 3 and the codes of a mail's subject. */
function categoryIn(words: string): SacCategory | undefined {
  if (/SWL/.test(words)) return LISTENER;
  if (/MULTI(?!\W?BAND)|\bMO[SM]T\b/.test(words)) {
    return /MULTI\W?MULTI|MOMT|LIMITED|TWO/.test(words) ? MULTI_MULTI : MULTI_ONE;
  }
  const [, metres, inCode] = /\b(\d\d) ?M\b|SOSB\W?(\d\d)/.exec(words) ?? [];
  const singleBand = SINGLE_BANDS.find(({ onlyBand }) => onlyBand === `${metres ?? inCode}m`);
  return singleBand ?? (/SINGLE|\bSO/.test(words) ? SINGLE_OP : undefined);
}

const looksLikeSac = ({ station, qsos }: Log): boolean =>
  holdsForMost(
    qsos,
    ({ call, band, received }) =>
      Boolean(received.serial && band && SAC_BANDS.includes(band)) &&
      isScandinavian(call) !== isScandinavian(station.call),
  );

const isAssisted = ({ categoryName = '', foreign = [] }: Log): boolean =>
  /SINGLE-OP-ASSISTED/i.test(categoryName) ||
  foreign.some(({ name, value }) => name === 'CATEGORY-ASSISTED' && value.toUpperCase() === 'ASSISTED');

export function recogniseSac(log: Log, fileName: string, insisted?: Insisted): Recognised | null {
  const isNamed = insisted !== undefined || NAME.test(nameOf(log, fileName));
  if (!isNamed && !(isNameless(log) && looksLikeSac(log))) return null;

  const words = categoryWords(log);
  const byQsos = commonest(log.qsos.map(({ mode }) => mode)) === 'CW' ? 'CW' : 'SSB';
  const part = insisted?.series ? partOf(insisted.series) : (partIn(log.contestName ?? '') ?? partIn(words) ?? byQsos);
  // The SSB part has moved. An edition that the user insists on may be applied to either weekend.
  const wishedEdition = EDITIONS.find((edition) => idOf(edition) === insisted?.rules);
  const usual = scheduledDay(log, seriesOf(part), 2);
  const moved = wishedEdition && !usual.holdsMost ? scheduledDay(log, seriesOf(part, wishedEdition), 2) : usual;
  const { day: scheduled, holdsMost } = moved.holdsMost ? moved : usual;
  if (!isNamed && !holdsMost) return null;

  const day = insisted?.day ?? scheduled;
  const wishedWords = insisted?.category?.toUpperCase() ?? '';
  const wished = categoryIn(wishedWords);
  const hasListenerLines = holdsForMost(log.qsos, ({ counterStation }) => Boolean(counterStation));
  const category = wished ?? categoryIn(words) ?? (hasListenerLines ? LISTENER : SINGLE_OP);
  const isSingleOp = category === SINGLE_OP || SINGLE_BANDS.includes(category);
  const { forbidsClusterToSingleOps } = wishedEdition ?? editionOfYear(yearOf(day));
  return {
    entry: {
      series: seriesOf(part).id,
      day,
      category: category.id,
      power: powerIn(wishedWords) ?? powerIn(words),
      isCheckLog: isCheckLog(`${words} ${wishedWords}`),
    },
    findings: applicable([
      !wished && unknownCategory(wishedWords, category.id),
      forbidsClusterToSingleOps && isSingleOp && isAssisted(log) && warning('cluster-not-allowed'),
    ]),
  };
}
