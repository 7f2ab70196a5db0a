import { mostCommon } from '../../lib/lists';
import { parseCall } from '../../radio/call-sign';
import { countryOf } from '../../radio/country';
import type { Log } from '../../radio/log';
import { yearOf } from '../../radio/time';
import { type Phrase, phrase } from '../../texts/catalogue';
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
} from '../recognising';
import type { Rules } from '../rules';
import {
  LISTENER,
  LOW_BAND,
  MULTI_MULTI,
  MULTI_ONE,
  SAC_BANDS,
  type SacCategory,
  SINGLE_BANDS,
  SINGLE_OP,
} from './categories';
import { editionWithId, type Part, partOf, seriesOf } from './editions';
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

function extraRankings({ entry: { overlay, isAssisted }, overlays, asksAssisted }: Rules): string[] {
  return applicable([
    overlay && overlays?.includes(overlay) ? overlay : undefined,
    asksAssisted && isAssisted && 'ASSISTED',
  ]);
}

export const ranking: Ranking = { oneLogPer: 'session', winnerLists, extraRankings };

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
  if (/LOW\W?BAND|SOLB/.test(words)) return LOW_BAND;
  const [, metres, inCode] = /\b(\d\d) ?M\b|SOSB\W?(\d\d)/.exec(words) ?? [];
  const singleBand = SINGLE_BANDS.find(({ onlyBands }) => onlyBands?.[0] === `${metres ?? inCode}m`);
  return singleBand ?? (/SINGLE|\bSO/.test(words) ? SINGLE_OP : undefined);
}

const looksLikeSac = ({ station, qsos }: Log): boolean =>
  holdsForMost(
    qsos,
    ({ call, band, received }) =>
      Boolean(received.serial && band && SAC_BANDS.includes(band)) &&
      isScandinavian(call) !== isScandinavian(station.call),
  );

function assistedIn(words: string): boolean | undefined {
  return /ASSISTED/.test(words) ? !/(NON|NOT|UN)\W?ASSISTED/.test(words) : undefined;
}

const OVERLAYS: [overlay: string, written: RegExp][] = [
  ['ROOKIE', /ROOKIE/],
  ['TB-WIRES', /TB\W?WIRES?|TRIBANDER/],
  ['WIRE-ONLY', /WIRES?\W?ONLY/],
  ['CLASSIC', /CLASSIC/],
];

const overlayIn = (words: string): string | undefined => OVERLAYS.find(([, written]) => written.test(words))?.[0];

/** An overlay that SAC does not have stays as it is, so that the rules can name it. */
function statedOverlay({ categoryTags: { overlay = '' } = {} }: Log, words: string): string | undefined {
  return overlayIn(words) ?? (/^(NONE|N\/?A|-*)$/.test(overlay) ? undefined : overlay);
}

export function recognise(log: Log, fileName: string, overrides?: EntryOverrides): Recognised | null {
  const isNamed = overrides !== undefined || NAME.test(nameOf(log, fileName));
  if (!isNamed && !(isNameless(log) && looksLikeSac(log))) return null;

  const words = categoryWords(log);
  const loggedDay = overrides?.day ?? busiestDay(log);
  const usualMode = mostCommon(log.qsos.map(({ mode }) => mode));
  const isCwWeekend = seriesOf('CW').days(yearOf(loggedDay)).includes(loggedDay);
  const byQsos = (usualMode ? usualMode === 'CW' : isCwWeekend) ? 'CW' : 'SSB';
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
  const bandTag = log.categoryTags?.band ?? '';
  const hasListenerLines = holdsForMost(log.qsos, ({ counterStation }) => Boolean(counterStation));
  const category = requested ?? categoryIn(words) ?? (hasListenerLines ? LISTENER : SINGLE_OP);
  const byQsosFits = part !== byQsos && scheduledDay(log, seriesOf(byQsos), 2).holdsMost;
  const { power: powerTag = '', mode: modeTag = '' } = log.categoryTags ?? {};
  const isPowerUnknown = /[A-Z]{2}/.test(powerTag) && !powerIn(`${requestedWords} ${words}`);
  const isHeaderUnknown = !requested && /[A-Z]/.test(bandTag) && !categoryIn(bandTag) && bandTag !== 'ALL';
  return {
    entry: {
      series: seriesOf(part).id,
      day,
      category: category.id,
      power: powerIn(requestedWords) ?? powerIn(words),
      overlay: overlayIn(requestedWords) ?? statedOverlay(log, words),
      isAssisted: assistedIn(requestedWords) ?? assistedIn(words),
      isCheckLog: isCheckLog(`${words} ${requestedWords}`),
    },
    findings: applicable([
      !requested && unknownCategory(requestedWords, category.id),
      isHeaderUnknown && warning('category-unknown', { stated: bandTag, category: category.id }),
      isPowerUnknown && warning('category-unknown', { stated: powerTag, category: `${category.id} HP` }),
      (partIn(modeTag) ?? part) !== part &&
        warning('category-unknown', { stated: modeTag, category: `${part} ${category.id}` }),
      usualMode !== undefined &&
        byQsosFits &&
        error('category-contradicts-qsos', { series: seriesOf(byQsos).id, category: category.id }),
    ]),
  };
}
