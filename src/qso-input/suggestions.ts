import type { Award } from '../contests/rules';
import { sumOf } from '../lib/lists';
import { isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { cantonsIn } from '../radio/canton';
import { isFullLocator, isLocator } from '../radio/locator';
import type { Exchange, Qso } from '../radio/qso';
import type { Scorecard } from '../scoring/scorecard';
import { type Phrase, phrase } from '../texts/catalogue';
import { isPortable, type KnownStation, type KnownStations } from './known-stations';
import { type ParsedLine, wordFor } from './line';
import type { Word } from './words';

/** A guess. It enters the line only by a tap. */
export interface Suggestion {
  kind: 'station' | 'last-site' | 'canton' | 'as-call';
  title: string;
  detail: string;
  /** The whole line after the tap. */
  line: string;
  awards: readonly Award[];
  isDupe: boolean;
}

const MAX_STATIONS = 6;
const MAX_CANDIDATES = 200;

export function suggestionsFor({ words, qso }: ParsedLine, card: Scorecard, known: KnownStations): Suggestion[] {
  if (!qso) return [];
  return [
    ...cantonSuggestions(words, qso, card),
    ...stationSuggestions(words, qso, card, known),
    ...callSuggestions(words, qso),
  ];
}

/** The typed line with one word replaced and others added, ready for typing on. */
function rewritten(words: Word[], added: string[], replace?: [word: Word, by: string]): string {
  return `${[...words.map((word) => (word === replace?.[0] ? replace[1] : word.typed)), ...added].join(' ')} `;
}

const effectOf = (card: Scorecard, guess: Qso): Pick<Suggestion, 'awards' | 'isDupe'> => ({
  awards: card.newAwards(guess),
  isDupe: card.originalOf(guess) !== undefined,
});

function cantonSuggestions(words: Word[], qso: Qso, card: Scorecard): Suggestion[] {
  const { locator = '', canton } = qso.received;
  if (canton || !card.rules.exchange.includes('canton') || !isInSwitzerland(qso.call)) return [];
  return cantonsIn(locator).map((title) => {
    const { awards, isDupe } = effectOf(card, { ...qso, received: { ...qso.received, canton: title } });
    // The square's bonus comes with every canton alike.
    const own = awards.filter(({ name }) => name === title);
    return { kind: 'canton', title, detail: '', line: rewritten(words, [title]), awards: own, isDupe };
  });
}

/** For a call such as HB90AB, which was taken for a locator. */
function callSuggestions(words: Word[], qso: Qso): Suggestion[] {
  return words
    .filter(({ typed }) => !qso.call && isLocator(typed) && (qso.leftover || typed.startsWith('HB')))
    .map((word) => ({
      kind: 'as-call',
      title: word.typed,
      detail: '',
      line: rewritten(words, [], [word, `/${word.typed}`]),
      awards: [],
      isDupe: false,
    }));
}

function stationSuggestions(words: Word[], qso: Qso, card: Scorecard, known: KnownStations): Suggestion[] {
  // Without a call the last word is searched, since two letters of a call may look like a canton or a DOK.
  const fragment = words.find(({ meaning }) => meaning === 'call') ?? words.at(-1);
  const letters = fragment?.typed.replace(/^\//, '') ?? '';
  if (!fragment || letters.length < 2) return [];
  const copied: Exchange = { ...qso.received, [fragment.meaning]: undefined };

  return likeliest(known.containing(letters, MAX_CANDIDATES), letters, qso, card).flatMap((station): Suggestion[] => {
    const { call } = station;
    // Nobody should log a portable station's last summit by accident: that takes a tap of its own.
    const mayHaveMoved = isPortable(call) && (station.workedAt ?? 0) < card.rules.session.startsAt;
    const added = missingFrom(copied, mayHaveMoved && call !== qso.call ? { call, dok: station.dok } : station, card);
    const values = Object.values(added);
    if (call === qso.call && values.length === 0) return [];
    return [
      {
        kind: mayHaveMoved && call === qso.call ? 'last-site' : 'station',
        title: call,
        detail: values.join(' '),
        line: rewritten(words, values, [fragment, isLocator(call) ? `/${call}` : call]),
        ...effectOf(card, { ...qso, call, received: { ...copied, ...added } }),
      },
    ];
  });
}

function missingFrom(copied: Exchange, station: KnownStation, { rules }: Scorecard): Exchange {
  const isElsewhere = Boolean(copied.locator) && copied.locator !== station.locator;
  const fields = (['dok', 'locator', 'canton'] as const).filter(
    (field) =>
      rules.exchange.includes(field) && station[field] && !copied[field] && !(field === 'canton' && isElsewhere),
  );
  return Object.fromEntries(fields.map((field) => [field, station[field]]));
}

/** The call itself, then stations that bring a missing bonus, then the rest by when they were last worked, duplicates last. */
function likeliest(stations: KnownStation[], letters: string, qso: Qso, card: Scorecard): KnownStation[] {
  return stations
    .map((station) => {
      const { awards, isDupe } = effectOf(card, { ...qso, call: station.call, received: station });
      const worth = sumOf(awards, (award) => (award.worth === 'multiplier' ? 1 : award.worth));
      return { station, rank: station.call === letters ? Number.MAX_VALUE : isDupe ? -1 : worth };
    })
    .sort((a, b) => b.rank - a.rank || (b.station.workedAt ?? 0) - (a.station.workedAt ?? 0))
    .slice(0, MAX_STATIONS)
    .map(({ station }) => station);
}

/** What past logs have to say against a line. */
export function warningFromHistory({ words }: ParsedLine, known: KnownStations): Phrase | undefined {
  const call = wordFor(words, 'call') ?? '';
  const station = known.get(call);
  if (!station) {
    const near = looksLikeCall(call) && call.length >= 4 ? known.oneCharacterFrom(call) : undefined;
    return near && phrase('logger.near-call', { call: near.call });
  }
  const locator = wordFor(words, 'locator') ?? '';
  if (!station.locator || !isFullLocator(locator) || locator.startsWith(station.locator)) return undefined;
  return phrase('logger.other-locator', { locator: station.locator });
}
