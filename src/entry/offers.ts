import type { Award } from '../contests/rule-set';
import { isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { cantonsIn } from '../radio/canton';
import { sumOf } from '../radio/lists';
import { isFullLocator } from '../radio/locator';
import type { Qso } from '../radio/qso';
import type { Scorecard } from '../scoring/scorecard';
import { type Phrase, phrase } from '../texts/catalogue';
import { isOnTheMove, type KnownStation, type KnownStations } from './known-stations';
import { type Line, wordFor } from './line';
import type { Word } from './words';

/** A guess. It enters the line only by a tap. */
export interface Offer {
  kind: 'station' | 'last-site' | 'canton' | 'as-call';
  title: string;
  detail: string;
  /** The whole line after the tap. */
  line: string;
  awards: readonly Award[];
  isDupe: boolean;
}

const MOST_OFFERS = 6;
const MOST_CANDIDATES = 200;

const lineOf = (words: (string | undefined)[]): string => `${words.filter(Boolean).join(' ')} `;

const typedWords = (line: Line): string[] => line.words.map(({ typed }) => typed);

export function offersFor(line: Line, card: Scorecard, known: KnownStations): Offer[] {
  const { qso } = line;
  if (!qso) return [];
  const offer = (
    kind: Offer['kind'],
    title: string,
    detail: string,
    words: (string | undefined)[],
    guess: Qso,
  ): Offer => ({
    kind,
    title,
    detail,
    line: lineOf(words),
    awards: card.newAwards(guess),
    isDupe: card.originalOf(guess) !== undefined,
  });
  const stationOffer = (station: KnownStation, fragment: Word, kind: 'station' | 'last-site'): Offer => {
    // Nobody should log last month's summit for a portable station by accident: its site takes a tap of its own.
    const isStale =
      kind === 'station' && isOnTheMove(station.call) && (station.workedAt ?? 0) < card.rules.session.startsAt;
    const added = missingFrom(qso, isStale ? { call: station.call, dok: station.dok } : station, card);
    const call = isFullLocator(station.call) ? `/${station.call}` : station.call;
    const words = [...line.words.map((word) => (word === fragment ? call : word.typed)), ...Object.values(added)];
    const guess = { ...qso, call: station.call, received: { ...qso.received, ...added } };
    return offer(kind, station.call, Object.values(added).join(' '), words, guess);
  };

  const fragment = callFragment(line);
  const letters = fragment?.typed.replace(/^\//, '') ?? '';
  const stations = fragment
    ? likeliest(known.containing(letters, MOST_CANDIDATES), letters, qso, card)
        .map((station) =>
          stationOffer(station, fragment, station.call === qso.call && isOnTheMove(qso.call) ? 'last-site' : 'station'),
        )
        .filter(({ title, detail }) => title !== qso.call || detail)
    : [];
  const { locator, canton } = qso.received;
  const cantons =
    locator && !canton && card.rules.exchange.includes('canton') && isInSwitzerland(qso.call)
      ? cantonsIn(locator).map((name) =>
          offer('canton', name, '', [...typedWords(line), name], {
            ...qso,
            received: { ...qso.received, canton: name },
          }),
        )
      : [];
  const asCalls = qso.call
    ? []
    : line.words
        .filter(({ typed }) => isFullLocator(typed) && (qso.leftover || typed.startsWith('HB')))
        .map(({ typed }) =>
          offer(
            'as-call',
            typed,
            '',
            typedWords(line).map((word) => (word === typed ? `/${word}` : word)),
            qso,
          ),
        );
  return [...cantons, ...stations, ...asCalls];
}

/** The call so far; without one, the last word, since two letters of a call may look like a canton or a DOK. */
function callFragment({ words }: Line): Word | undefined {
  const word = words.find(({ meaning }) => meaning === 'call') ?? words.at(-1);
  return word && word.typed.length >= 2 ? word : undefined;
}

function missingFrom({ received }: Qso, station: KnownStation, { rules }: Scorecard): Qso['received'] {
  const isElsewhere = Boolean(received.locator) && received.locator !== station.locator;
  const fields = (['dok', 'locator', 'canton'] as const).filter(
    (field) =>
      rules.exchange.includes(field) && station[field] && !received[field] && !(field === 'canton' && isElsewhere),
  );
  return Object.fromEntries(fields.map((field) => [field, station[field]]));
}

/** The call itself, then stations that bring a missing bonus, then the rest by when they were last worked, duplicates last. */
function likeliest(stations: KnownStation[], fragment: string, qso: Qso, card: Scorecard): KnownStation[] {
  return stations
    .map((station) => {
      const guess = { ...qso, call: station.call, received: station };
      const worth = sumOf(card.newAwards(guess), (award) => (award.worth === 'multiplier' ? 1 : award.worth));
      return { station, rank: station.call === fragment ? Number.MAX_VALUE : card.originalOf(guess) ? -1 : worth };
    })
    .sort((a, b) => b.rank - a.rank || (b.station.workedAt ?? 0) - (a.station.workedAt ?? 0))
    .slice(0, MOST_OFFERS)
    .map(({ station }) => station);
}

/** What past logs have to say against a line. */
export function doubtAbout({ words }: Line, known: KnownStations): Phrase | undefined {
  const call = wordFor(words, 'call') ?? '';
  const station = known.get(call);
  if (!station) {
    const near = looksLikeCall(call) && call.length >= 4 ? known.oneCharacterFrom(call) : undefined;
    return near && phrase('logger.near-call', { call: near.call });
  }
  const locator = wordFor(words, 'locator') ?? '';
  const hasMoved = station.locator && isFullLocator(locator) && !locator.startsWith(station.locator);
  return hasMoved ? phrase('logger.other-locator', { locator: station.locator ?? '' }) : undefined;
}
