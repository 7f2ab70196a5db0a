import { mostCommon } from '../../lib/lists';
import { parseCall } from '../../radio/call-sign';
import { countryOf } from '../../radio/country';
import type { Log } from '../../radio/log';
import { yearOf } from '../../radio/time';
import { type Phrase, phrase } from '../../texts/catalogue';
import { warning } from '../../texts/finding';
import { applicable } from '../checks';
import type { EntryOverrides, Ranking, Recognised } from '../contest';
import {
  categoryWords,
  holdsForMost,
  isCheckLog,
  isNameless,
  nameOf,
  powerIn,
  scheduledDay,
  unknownCategory,
} from '../recognising';
import type { Rules } from '../rules';
import { LISTENER, MULTI_MULTI, MULTI_ONE, SAC_BANDS, type SacCategory, SINGLE_BANDS, SINGLE_OP } from './categories';
import { editionOfYear, editionWithId, type Part, partOf, seriesOf } from './editions';
import { isScandinavian } from './scandinavia';

const USA = 'K';

function usCallArea(call: string): Phrase[] {
  const { base, guestPrefix, areaDigit } = parseCall(call);
  const digit = areaDigit ?? /\d/.exec(guestPrefix ?? base)?.[0];
  return digit ? [phrase('winner.us-area', { area: `W${digit}` })] : [];
}

/** QRP stations and listeners have one list for Scandinavia and one for the rest. */
function winnerLists({ entry, power }: Rules): Phrase[] {
  const { call } = entry.station;
  const side = phrase(isScandinavian(call) ? 'winner.scandinavia' : 'winner.outside-scandinavia');
  const country = countryOf(call);
  if (power === 'QRP' || entry.category === LISTENER.id) return [side];
  if (!country) return [];
  return [
    // Interpretation: Scandinavians score by another table, so they do not compete for their continent.
    isScandinavian(call) ? side : phrase('winner.continent', { continent: country.continent }),
    phrase('winner.country', { country: country.name }),
    ...(country.prefix === USA ? usCallArea(call) : []),
  ];
}

export const ranking: Ranking = { oneLogPer: 'session', winnerLists };

const NAME = /(?:^|[^a-z])sac(cw|ssb)?(?![a-z])|scandinavian[\W_]*activity/i;

function partIn(text: string): Part | undefined {
  if (/(?:^|[^a-z])(sac)?cw(?![a-z])/i.test(text)) return 'CW';
  return /(?:^|[^a-z])(sac)?(ssb|ph|phone)(?![a-z])/i.test(text) ? 'SSB' : undefined;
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

export function recognise(log: Log, fileName: string, overrides?: EntryOverrides): Recognised | null {
  const isNamed = overrides !== undefined || NAME.test(nameOf(log, fileName));
  if (!isNamed && !(isNameless(log) && looksLikeSac(log))) return null;

  const words = categoryWords(log);
  const byQsos = mostCommon(log.qsos.map(({ mode }) => mode)) === 'CW' ? 'CW' : 'SSB';
  const part = overrides?.series
    ? partOf(overrides.series)
    : (partIn(log.contestName ?? '') ?? partIn(words) ?? byQsos);
  // The SSB part has moved. An edition that the user names may be applied to either weekend.
  const requestedEdition = editionWithId(overrides?.rules);
  const usual = scheduledDay(log, seriesOf(part), 2);
  const moved = requestedEdition && !usual.holdsMost ? scheduledDay(log, seriesOf(part, requestedEdition), 2) : usual;
  const { day: scheduled, holdsMost } = moved.holdsMost ? moved : usual;
  if (!isNamed && !holdsMost) return null;

  const day = overrides?.day ?? scheduled;
  const requestedWords = overrides?.category?.toUpperCase() ?? '';
  const requested = categoryIn(requestedWords);
  const hasListenerLines = holdsForMost(log.qsos, ({ counterStation }) => Boolean(counterStation));
  const category = requested ?? categoryIn(words) ?? (hasListenerLines ? LISTENER : SINGLE_OP);
  const isSingleOp = category === SINGLE_OP || SINGLE_BANDS.includes(category);
  const { forbidsClusterToSingleOps } = requestedEdition ?? editionOfYear(yearOf(day));
  return {
    entry: {
      series: seriesOf(part).id,
      day,
      category: category.id,
      power: powerIn(requestedWords) ?? powerIn(words),
      isCheckLog: isCheckLog(`${words} ${requestedWords}`),
    },
    findings: applicable([
      !requested && unknownCategory(requestedWords, category.id),
      forbidsClusterToSingleOps && isSingleOp && isAssisted(log) && warning('cluster-not-allowed'),
    ]),
  };
}
