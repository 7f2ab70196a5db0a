import type { Award, Rules } from '../contests/rules';
import { isWithin } from '../contests/session';
import { sumOf } from '../lib/lists';
import { assignPresent } from '../lib/values';
import { frequenciesIn } from '../radio/band';
import { isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { cantonsIn, cantonsNamed } from '../radio/canton';
import { normaliseWord, parseReport, parseSerial } from '../radio/exchange';
import { isFullLocator, isLocator } from '../radio/locator';
import { type Exchange, paddedSerial, type Qso } from '../radio/qso';
import { clockOf, type Instant, MINUTE, parseClock } from '../radio/time';
import type { Scorecard } from '../scoring/scorecard';
import { type Phrase, phrase } from '../texts/catalogue';
import { isSimilarCall, type SuggestedValues } from './corrections';
import { exchangesDiffer, isIncomplete, lineOf } from './earlier-qsos';
import { isPortable, type KnownStation, type KnownStations } from './known-stations';
import type { ParsedLine } from './line';
import { endOf, type Meaning, type Word } from './tokens';
import { wordFor } from './words';

type ChosenMeaning = Exclude<Meaning, 'counterStation' | 'locator' | 'canton' | 'mode' | 'band' | 'summit' | 'unknown'>;

/** A guess. It enters the line only by a tap. */
export interface Suggestion {
  kind: 'station' | 'last-site' | 'canton' | 'correct' | 'start-time' | ChosenMeaning;
  title: string;
  detail?: string;
  /** The whole line after the tap. */
  line: string;
  /** Set where that line is a logged QSO, to be corrected. */
  edited?: Qso;
  suggested?: SuggestedValues;
  awards?: readonly Award[];
  isDupe?: boolean;
}

const MAX_STATIONS = 6;
const MAX_CANDIDATES = 200;
const RECENT_QSOS = 5;
const MAX_CLOCK_ERROR = 5 * MINUTE;

/** The line with one word replaced and others added, ready for typing on. */
function rewritten(text: string, added: string[], replace?: [word: Word, by: string]): string {
  const [word, by] = replace ?? [];
  const kept = word ? `${text.slice(0, word.start)} ${by} ${text.slice(endOf(word))}` : text;
  return `${[kept, ...added].join(' ').trim().replace(/\s+/g, ' ')} `;
}

const typedWords = ({ words }: ParsedLine): Word[] => words.filter(({ start, dropped }) => start >= 0 && !dropped);

const effectOf = (card: Scorecard, guess: Qso): Pick<Suggestion, 'awards' | 'isDupe'> => ({
  awards: card.newAwards(guess),
  isDupe: card.originalOf(guess) !== undefined,
});

function cantonSuggestions(line: ParsedLine, card: Scorecard): Suggestion[] {
  const { qso, text } = line;
  if (!qso || qso.received.canton || !card.rules.exchange.includes('canton') || !isInSwitzerland(qso.call)) return [];
  const named = typedWords(line).flatMap(({ value }) => cantonsNamed(value));
  return (named.length > 0 ? named : cantonsIn(qso.received.locator ?? '')).map((title) => {
    const { awards, isDupe } = effectOf(card, { ...qso, received: { ...qso.received, canton: title } });
    // The square's bonus comes with every canton alike.
    const own = awards?.filter(({ name }) => name === title);
    return { kind: 'canton', title, line: rewritten(text, [title]), awards: own, isDupe };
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
      const { awards = [], isDupe } = effectOf(card, { ...qso, call: station.call, received: station });
      const worth = sumOf(awards, (award) => (award.worth === 'multiplier' ? 1 : award.worth));
      return { station, rank: station.call === letters ? Number.MAX_VALUE : isDupe ? -1 : worth };
    })
    .sort((a, b) => b.rank - a.rank || (b.station.workedAt ?? 0) - (a.station.workedAt ?? 0))
    .slice(0, MAX_STATIONS)
    .map(({ station }) => station);
}

const asCall = (call: string): string => (isLocator(call) || /\d\d$/.test(call) ? `/${call}` : call);

function stationsByCall(line: ParsedLine, card: Scorecard, known: KnownStations): Suggestion[] {
  // Without a call the last word is searched, since two letters of a call may look like a canton or a DOK.
  const fragment = typedWords(line).find(({ meaning }) => meaning === 'call') ?? line.words.at(-1);
  const letters = normaliseWord(fragment?.typed ?? '').replace(/^\//, '');
  if (!fragment || fragment.start < 0 || letters.length < 2) return [];
  const qso = (fragment.meaning === 'call' && line.qso) || line.fresh;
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
        line: rewritten(line.text, values, [fragment, asCall(call)]),
        suggested: { call, values },
        ...effectOf(card, { ...qso, call, received: { ...copied, ...added } }),
      },
    ];
  });
}

/** A locator that was copied before the call. */
function stationsByLocator({ qso, text }: ParsedLine, card: Scorecard, known: KnownStations): Suggestion[] {
  if (!qso || qso.call) return [];
  return likeliest(known.at(qso.received.locator ?? ''), '', qso, card).map((station) => {
    const { call, locator = '' } = station;
    const added = missingFrom({ ...qso.received, locator }, station, card);
    const values = Object.values(added);
    return {
      kind: 'station',
      title: call,
      detail: [locator, ...values].join(' '),
      line: rewritten(`${asCall(call)} ${text}`, values),
      suggested: { call, values },
      ...effectOf(card, { ...qso, call, received: { ...qso.received, locator, ...added } }),
    };
  });
}

/** One of the last QSOs that lacks just what a line without a call holds. */
function qsoLacking({ call, received }: Qso, { scoredQsos, rules }: Scorecard): Qso | undefined {
  if (call) return undefined;
  const filled = (qso: Qso) => ({ ...qso, received: assignPresent({ ...received }, qso.received) });
  const recent = scoredQsos.slice(-RECENT_QSOS).map(({ qso }) => qso);
  return recent.findLast((qso) => isIncomplete(qso, rules) && !isIncomplete(filled(qso), rules));
}

/** The logged QSO that this line may be meant to correct: its duplicate, or one just before it. */
function corrections({ qso, target, text }: ParsedLine, card: Scorecard, last: Qso | undefined): Suggestion[] {
  if (!qso || target) return [];
  const original = card.originalOf(qso);
  const isSameCaller = (other: Qso) =>
    !qso.call || (qso.call !== other.call && isSimilarCall(other.call, qso.call) && isIncomplete(other, card.rules));
  const edited = original
    ? exchangesDiffer(qso.received, original.received) && original
    : (qsoLacking(qso, card) ?? (last && isSameCaller(last) && last));
  if (!edited) return [];
  const detail = edited.time === null ? '' : clockOf(edited.time);
  return [{ kind: 'correct', title: edited.call, detail, line: rewritten(lineOf(edited, card.rules), [text]), edited }];
}

/** The exchange follows a call that is being parked, and may well be that station's. */
function parkedCaller({ words, text }: ParsedLine): Suggestion[] {
  const last = words.at(-1);
  const earlier = words.findLast(
    ({ meaning, dropped, start }) => meaning === 'call' && dropped === 'parked' && start >= 0,
  );
  if (!earlier || last?.meaning !== 'call') return [];
  const line = rewritten(text.slice(0, last.start), [earlier.typed], [earlier, last.typed]);
  return [{ kind: 'call', title: earlier.value, line }];
}

/** Whether a QSO was entered after the end, but begun before it. */
export const wasBegunInTime = ({ time }: Qso, startedAt: Instant, { entry, session }: Rules): boolean =>
  !entry.isPractice && time !== null && time >= session.endsAt && isWithin(session, startedAt);

export interface SuggestionContext {
  /** The QSO of the line before. */
  last?: Qso;
  /** When the line's first key was pressed. */
  startedAt?: Instant;
}

export function suggestionsFor(
  line: ParsedLine,
  card: Scorecard,
  known: KnownStations,
  { last, startedAt }: SuggestionContext = {},
): Suggestion[] {
  const { qso, text } = line;
  const clock = qso && startedAt !== undefined && wasBegunInTime(qso, startedAt, card.rules) && clockOf(startedAt);
  const asLocator = line.fresh.call ? undefined : typedWords(line).find(({ value }) => /^HB\d\d[A-X]{2}$/.test(value));
  return [
    ...(clock ? [{ kind: 'start-time' as const, title: clock, line: rewritten(text, [`${clock}Z`]) }] : []),
    ...parkedCaller(line),
    ...cantonSuggestions(line, card),
    ...stationsByLocator(line, card, known),
    ...(qso?.call ? corrections(line, card, last) : []),
    ...stationsByCall(line, card, known),
    ...(asLocator ? otherMeanings(line, asLocator, card.rules).filter(({ kind }) => kind === 'call') : []),
    ...(qso?.call ? [] : corrections(line, card, last)),
  ];
}

/** What else a word can mean, each as the line that says so with a mark. */
export function otherMeanings({ text }: ParsedLine, word: Word, rules: Rules): Suggestion[] {
  const bare = normaliseWord(word.typed).replace(/^([/*#]|DOK:|(RX|TX|NR)(?=[\d+-]+$))|KHZ$|:(?=\d\d$)/g, '');
  const [report, serial] = [parseReport(bare), parseSerial(bare)];
  const forms: [ChosenMeaning, string | false | null][] = [
    ['serial', serial && `NR${serial}`],
    ['report', report && `RX${report}`],
    ['sentReport', report && !/^[12]/.test(report) && `TX${report}`],
    ['sentSerial', serial && `TX${paddedSerial(serial).replace(/^[3-5]..$/, '0$&')}`],
    ['time', /^\d{4}$/.test(bare) && parseClock(bare) !== null && `${bare.slice(0, 2)}:${bare.slice(2)}`],
    ['frequency', bare.length > 3 && frequenciesIn(bare).length > 0 && `${bare}KHZ`],
    ['call', /^(?=.*[A-Z])[A-Z\d/?]{3,}$/.test(bare) && `/${bare}`],
    ['dok', rules.exchange.includes('dok') && /^[A-Z\d]+$/.test(bare) && `DOK:${bare}`],
    ['note', `*${bare.replace(/\s+/g, '-')}`],
  ];
  return forms.flatMap(([kind, form]) =>
    form && kind !== word.meaning ? { kind, title: bare, line: rewritten(text, [], [word, form]) } : [],
  );
}

/** Whether a locator cannot lie in the country of a call. */
export type IsFarFromCountry = (call: string, locator: string) => boolean;

/** A typed time that lies ahead is a slip, or local time. */
export const warningAboutFuture = (time: Instant | null | undefined, now: Instant): Phrase | undefined =>
  time && time > now + MAX_CLOCK_ERROR ? phrase('logger.future-time', { time: clockOf(time) }) : undefined;

export const warningAboutTime = ({ words, qso }: ParsedLine, now: Instant): Phrase | undefined =>
  wordFor(words, 'time') ? warningAboutFuture(qso?.time, now) : undefined;

/** What looks wrong although the rules allow it. It is said while the station can still be asked. */
export function warningAbout(
  { words, qso }: ParsedLine,
  known: KnownStations,
  isFar?: IsFarFromCountry,
): Phrase | undefined {
  const call = qso?.call ?? '';
  const locator = wordFor(words, 'locator') ?? '';
  const isFull = isFullLocator(locator);
  if (isFull && (isInSwitzerland(call) ? cantonsIn(locator).length === 0 : call && isFar?.(call, locator))) {
    return phrase('logger.far-locator', { locator, call });
  }
  const station = known.get(call);
  if (!station) {
    const near = looksLikeCall(call) && call.length >= 4 ? known.oneCharacterFrom(call) : undefined;
    return near && phrase('logger.near-call', { call: near.call });
  }
  if (!station.locator || !isFull || locator.startsWith(station.locator)) return undefined;
  return phrase('logger.other-locator', { locator: station.locator });
}
