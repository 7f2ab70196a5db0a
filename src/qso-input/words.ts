// Gives each word of a line its meaning, by a list of rules from the surest to the loosest.
import type { Rules } from '../contests/rules';
import { timeNear } from '../contests/session';
import { type Band, isHf, parseBand } from '../radio/band';
import { isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { cantonsIn, cantonsNamed, parseCanton } from '../radio/canton';
import { parseDok, parseLocator, parseReport, parseSerial, parseSummit } from '../radio/exchange';
import { isFullLocator } from '../radio/locator';
import { type Mode, parseMode } from '../radio/mode';
import { paddedSerial } from '../radio/qso';
import { type Instant, parseClock } from '../radio/time';
import { dropReplaced, type SuggestedValues } from './corrections';
import { clockBeforeSerial, clockIn, frequencyOf, readNumbers } from './numbers';
import { type CountryOf, completeShortLocator, SHORT_LOCATOR } from './short-locator';
import { CALL_SUFFIX, type Meaning, NEAR_FIELD, splitLine, splitRunTogether, type Word } from './tokens';

export interface WordContext {
  rules: Rules;
  band: Band;
  mode: Mode;
  now: Instant;
  isPaper: boolean;
  /** How far local time is ahead of UTC. */
  localOffset: number;
  sendsSerials?: boolean;
  /** Unset until the country table has been loaded. */
  countryOf?: CountryOf;
  suggested?: SuggestedValues;
  /** The length of the line's start that an earlier line gave. */
  earlierLength?: number;
}

/** Fewer than ADIF knows: T10 and Q15 are modes there, but DOKs on the air. */
const MODE_WORD = /^(CW|SSB|USB|LSB|FM|AM|RTTY|B?PSK\d*|FT[48]|JT65|JT9|Q65|MSK144|SSTV|ATV|C4FM|DMR|D-?STAR)$/;
const BAND_WORD = /^\d+([.,]\d+)?(M|CM|MM|G|GHZ|MHZ)$/;
const NEAR_LOCATOR = new RegExp(`^${NEAR_FIELD}\\d\\d`);

/** Special-event calls take every shape, and a half-copied one has gaps. */
const ODD_CALL = /^(?=.*[\d?])\d?[A-Z?][A-Z\d/?]{2,}$/;

/** The call after one of these words belongs to a remark. */
const BEFORE_OTHER_CALL = ['EX', 'VIA', 'OP'];

/** Where a DOK is exchanged, the locator goes with it only on VHF and above. */
export const wantsLocator = ({ exchange }: Rules, band: Band): boolean =>
  exchange.includes('locator') && !(exchange.includes('dok') && isHf(band));

export const wordFor = (words: readonly Word[], meaning: Meaning): string | undefined =>
  words.findLast((word) => word.meaning === meaning && !word.dropped)?.value;

/** Gives the meaning to each word that has none yet and that `read` finds a value in. */
function assign(
  words: Word[],
  meaning: Meaning,
  read: (value: string, word: Word) => string | number | false | null | undefined,
): void {
  for (const word of words) {
    const value = word.meaning === 'unknown' && read(word.value, word);
    if (value) Object.assign(word, { meaning, value: String(value) });
  }
}

const after = (mark: string, value: string): string => (value.startsWith(mark) ? value.slice(mark.length) : '');

/** A mark says what a word is: `/HB90AB`, `RX57`, `TX57`, `NR45`, `TX012`, `DOK:YLT`, `*Uri`. */
function readMarked(words: Word[]): void {
  const serial = (text: string) => /^\d+$/.test(text) && paddedSerial(text);
  assign(words, 'note', (value, { typed }) => value.startsWith('*') && typed.slice(1));
  // Summit to summit, which has the shape of a call.
  assign(words, 'note', (value) => value === 'S2S' && value);
  assign(words, 'call', (value) => value.length > 3 && !CALL_SUFFIX.test(value) && after('/', value));
  assign(words, 'dok', (value) => after('DOK:', value));
  assign(words, 'report', (value) => parseReport(after('RX', value)));
  assign(words, 'sentReport', (value) => !/^TX[12]/.test(value) && parseReport(after('TX', value)));
  assign(words, 'sentSerial', (value) => serial(after('TX', value)));
  assign(words, 'serial', (value) => serial(after('NR', value) || after('#', value)));
}

function readTimeAndDial(words: Word[], context: WordContext): void {
  const { rules, earlierLength = 0 } = context;
  const ownBand = (text: string) => rules.bands.find((band) => band === parseBand(text));
  const first = words.find(({ start }) => start >= earlierLength);
  assign(words, 'time', (_, word) => clockIn(word, { ...context, isFirst: word === first }));
  assign(words, 'time', (_, word) => context.isPaper && word === first && clockBeforeSerial(word, words, rules));
  assign(words, 'frequency', (_, word) => frequencyOf(word, words, rules));
  assign(words, 'mode', (value) => MODE_WORD.test(value) && parseMode(value));
  if (words.length === 1) assign(words, 'band', (value) => /^\d{3,5}$/.test(value) && ownBand(value));
  // 13CM is a band where the log has that band, and the end of a locator elsewhere.
  assign(
    words,
    'band',
    (value) => BAND_WORD.test(value) && (SHORT_LOCATOR.test(value) ? ownBand(value) : parseBand(value)),
  );
}

function readCalls(words: Word[], { rules }: WordContext, hasLocators: boolean): void {
  const mayBeLocator = (value: string) =>
    NEAR_LOCATOR.test(value) || /^J[NO]\d/.test(value) || parseLocator(value) !== null;
  const isCall = (value: string) =>
    looksLikeCall(value) && !(rules.exchange.includes('locator') && mayBeLocator(value));
  const isGapped = (value: string) =>
    value.includes('?') && /\d/.test(value) && ODD_CALL.test(value) && !mayBeLocator(value);
  const isInRemark = (word: Word) => BEFORE_OTHER_CALL.includes(words[words.indexOf(word) - 1]?.value ?? '');
  const hasOwnCall = words.some((word) => word.meaning === 'call' || (isCall(word.value) && !isInRemark(word)));
  if (hasOwnCall) assign(words, 'note', (value, word) => isCall(value) && isInRemark(word) && word.typed);
  assign(words, 'call', (value) => (isCall(value) || isGapped(value)) && value);
  // HB90AB has the shape of a locator, but beside another locator it is the call.
  const hasLocator = hasLocators && words.some(({ value }) => NEAR_LOCATOR.test(value) || SHORT_LOCATOR.test(value));
  if (hasLocator && !wordFor(words, 'call')) {
    assign(words, 'call', (value) => isFullLocator(value) && !NEAR_LOCATOR.test(value) && value);
  }
  if (!rules.asks.includes('counterStation')) return;
  for (const word of words.filter(({ meaning }) => meaning === 'call').slice(1)) word.meaning = 'counterStation';
}

function readOddCall(words: Word[], { rules }: WordContext): void {
  const isOther = (value: string) =>
    parseDok(value) ||
    parseSerial(value) ||
    parseReport(value) ||
    (rules.exchange.includes('locator') && /^J[NO]\d|^\d\d/.test(value));
  const odd = words.find(({ meaning, value }) => meaning === 'unknown' && ODD_CALL.test(value) && !isOther(value));
  if (odd && !wordFor(words, 'call')) odd.meaning = 'call';
}

/** A special DOK is any word. Letters alone are one only where the station has given neither DOK nor serial. */
function readSpecialDok(words: Word[]): void {
  assign(words, 'dok', (value) => /^(?=.*\d)(?=.*[A-Z])[A-Z\d]{3,}$/.test(value) && !NEAR_LOCATOR.test(value) && value);
  if (wordFor(words, 'dok') || wordFor(words, 'serial') || !wordFor(words, 'call')) return;
  const letters = words.find(({ meaning, value }) => meaning === 'unknown' && /^[A-Z]{2,}$/.test(value));
  if (letters) letters.meaning = 'dok';
}

const GOOD_LUCK = 'GL';

/** Words of letters are a name or a remark. So are the `so` of `so laut` and the `am` of `oben am Grat`. */
function readNotes(words: Word[], hasCantons: boolean): void {
  const isText = (value: string) =>
    /^[\p{L}\p{M}'’.,!?()-]+$/u.test(value) && !(hasCantons && cantonsNamed(value).length > 0);
  assign(words, 'note', (value, { typed }) => isText(value) && typed);
  const isNote = (at: number) => words[at]?.meaning === 'note';
  const fitting = cantonsIn(wordFor(words, 'locator') ?? '');
  const fittingAt = words.findLastIndex(({ meaning, value }) => meaning === 'canton' && fitting.includes(value));
  for (const [at, word] of words.entries()) {
    const isOtherCanton = word.meaning === 'canton' && fittingAt >= 0 && at > fittingAt;
    const isInRemark = isOtherCanton
      ? isNote(at - 1) || isNote(at + 1) || word.value === GOOD_LUCK
      : word.value === 'AM' && isNote(at - 1) && isNote(at + 1);
    if (isInRemark) Object.assign(word, { meaning: 'note', value: word.typed });
  }
}

/** The `2030` of `QRV 2030` is no time of a QSO while it lies ahead. */
function readLaterTimes(words: Word[], { rules, now, isPaper }: WordContext): void {
  for (const [at, word] of words.entries()) {
    const clock =
      word.meaning === 'time' &&
      words[at - 1]?.meaning === 'note' &&
      /^\d+$/.test(word.typed) &&
      parseClock(word.value);
    if (clock && !isPaper && timeNear(rules.session, clock) > now)
      Object.assign(word, { meaning: 'note', value: word.typed });
  }
}

/** A `/P` that is heard late still goes to the call. */
function addLateSuffix(words: Word[]): void {
  const call = words.findLast(({ meaning, dropped }) => meaning === 'call' && !dropped);
  const suffix = words.findLast(({ meaning, value }) => meaning === 'unknown' && CALL_SUFFIX.test(value));
  if (!call || !suffix) return;
  if (!call.value.endsWith(suffix.value)) call.value += suffix.value;
  suffix.dropped = 'struck';
}

export function readWords(line: string, context: WordContext): Word[] {
  const { rules } = context;
  const whole = splitLine(line, rules.exchange);
  readMarked(whole);
  readTimeAndDial(whole, context);
  assign(whole, 'summit', parseSummit);

  const mode = wordFor(whole, 'mode') ?? context.mode;
  const hasLocators = wantsLocator(rules, (wordFor(whole, 'band') as Band | undefined) ?? context.band);
  const hasCantons = rules.exchange.includes('canton');
  const fields = rules.exchange.filter((field) => field !== 'locator' || hasLocators);
  const words = splitRunTogether(whole, fields, mode);
  readCalls(words, context, hasLocators);
  // On 80 m a locator that is given out of habit is still one, but 25MR is a special DOK.
  if (rules.exchange.includes('locator')) assign(words, 'locator', parseLocator);
  if (hasLocators) assign(words, 'locator', (value) => SHORT_LOCATOR.test(value) && value);
  if (hasCantons) assign(words, 'canton', parseCanton);
  if (fields.includes('dok')) assign(words, 'dok', parseDok);
  readOddCall(words, context);

  const call = wordFor(words, 'call') ?? '';
  for (const word of words.filter(({ meaning, value }) => meaning === 'locator' && SHORT_LOCATOR.test(value))) {
    word.value = completeShortLocator(word.value, call, rules.entry.station.locator, context.countryOf) ?? word.value;
  }
  const isForeign = hasCantons && call !== '' && !isInSwitzerland(call);
  readNumbers(words, { rules, mode, expectsSerial: isForeign || Boolean(context.sendsSerials) });
  if (fields.includes('dok')) readSpecialDok(words);
  readNotes(words, hasCantons);
  readLaterTimes(words, context);
  dropReplaced(words, rules.entry.station.call, context.suggested);
  addLateSuffix(words);
  return words;
}
