import type { Rules } from '../contests/rules';
import { type Band, bandAt, isHf, parseBand } from '../radio/band';
import { looksLikeCall } from '../radio/call-sign';
import { isCanton } from '../radio/canton';
import { completeLocator, isFullLocator, isLocator } from '../radio/locator';
import { isReport, type Mode, modeClass, parseMode, splitJoinedReport } from '../radio/mode';
import { parseClock } from '../radio/time';

export type Meaning =
  | 'call'
  | 'counterStation'
  | 'locator'
  | 'canton'
  | 'dok'
  | 'serial'
  | 'report'
  | 'time'
  | 'mode'
  | 'band'
  | 'frequency'
  | 'unknown';

/** One word of the typed line, and what it was taken for. */
export interface Word {
  typed: string;
  meaning: Meaning;
  value: string;
}

/** Fewer than ADIF knows: T10 and Q15 are modes there, but DOKs on the air. */
const MODE_WORD = /^(CW|SSB|USB|LSB|FM|AM|RTTY|B?PSK\d*|FT[48]|JT65|JT9|Q65|MSK144|SSTV|ATV)$/;
const BAND_WORD = /^\d+([.,]\d+)?(M|CM|MM|G|GHZ|MHZ)$/;
const LOCATOR_TAIL = /^\d\d[A-X]{2}$/;

const SUFFIX = /^\/(P|M|MM|AM|QRP|\d)$/;

/** A stray space does not part a call from its /P. */
function splitLine(line: string): string[] {
  const words: string[] = [];
  for (const word of line.toUpperCase().split(/\s+/).filter(Boolean)) {
    words.push(SUFFIX.test(word) && looksLikeCall(words.at(-1) ?? '') ? words.pop() + word : word);
  }
  return words;
}

/** Where a DOK is exchanged, the locator goes with it only on VHF and above. */
export const wantsLocator = ({ exchange }: Rules, band: Band): boolean =>
  exchange.includes('locator') && !(exchange.includes('dok') && isHf(band));

/** Gives each word of a line its meaning. What fits nowhere, or comes twice, is `unknown`. */
export function readWords(line: string, rules: Rules, band: Band, mode: Mode): Word[] {
  const words = splitLine(line).map((typed): Word => ({ typed, meaning: 'unknown', value: typed }));
  const has = (meaning: Meaning) => words.some((word) => word.meaning === meaning);
  const unknown = () => words.filter((word) => word.meaning === 'unknown');
  /** Gives a meaning that is still free to the first unknown word that can have it. */
  const find = (meaning: Meaning, read: (typed: string) => string | false | null | undefined): string | undefined => {
    for (const word of has(meaning) ? [] : unknown()) {
      const value = read(word.typed);
      if (value) return Object.assign(word, { meaning, value }).value;
    }
    return undefined;
  };
  const serialLeads = rules.exchange[0] === 'serial';

  if (words.length === 1)
    find('band', (typed) => /^\d{3,5}$/.test(typed) && rules.bands.length > 1 && ownBand(typed, rules));
  if (!has('band')) find('frequency', (typed) => readFrequency(typed, words, rules));
  find('time', (typed) => {
    const leads = typed === words[0]?.typed && (serialLeads ? /^\d{4}Z$/ : /^\d\d\.?\d\dZ?$/).test(typed);
    const clock = leads ? typed.replace(/^(\d\d)\.?/, '$1:') : typed;
    return clock.includes(':') && parseClock(clock) !== null && clock.replace('Z', '');
  });
  const modeNow = find('mode', (typed) => MODE_WORD.test(typed) && parseMode(typed)) ?? mode;
  // 13CM is a band where the log has that band, and the end of a locator elsewhere.
  const bandWord = find(
    'band',
    (typed) => BAND_WORD.test(typed) && (LOCATOR_TAIL.test(typed) ? ownBand(typed, rules) : parseBand(typed)),
  );
  // A slash in front forces a call: /HB90AB would otherwise be a locator.
  find('call', (typed) => /^\/.{3}/.test(typed) && !SUFFIX.test(typed) && typed.slice(1));

  const takesDok = rules.exchange.includes('dok');
  if (wantsLocator(rules, (bandWord as Band | undefined) ?? band)) {
    find('locator', (typed) => (isLocator(typed) ? typed : completeLocator(typed, rules.entry.station.locator ?? '')));
  } else if (rules.exchange.includes('locator')) {
    // One given out of habit is still no DOK, but 25MR is a special one.
    find('locator', (typed) => isFullLocator(typed) && typed);
  }
  if (rules.exchange.includes('canton')) find('canton', (typed) => isCanton(typed) && typed);

  const couldBeCall = (typed: string) => !(has('locator') && isLocator(typed));
  find('call', (typed) => looksLikeCall(typed) && couldBeCall(typed) && typed);
  if (rules.asks.includes('counterStation')) find('counterStation', (typed) => looksLikeCall(typed) && typed);
  readNumbers(words, rules, modeNow);
  // Special-event calls take every shape, and a half-copied one has gaps.
  find(
    'call',
    (typed) => /^\d?[A-Z?][A-Z\d/?]{2,}$/.test(typed) && !/^[A-Z]\d\d$/.test(typed) && couldBeCall(typed) && typed,
  );
  if (takesDok)
    find('dok', (typed) => /^[A-Z\d]*[A-Z][A-Z\d]*$/.test(typed) && (has('call') || /\d/.test(typed)) && typed);
  return words;
}

function ownBand(typed: string, rules: Rules): Band | null {
  const band = parseBand(typed);
  return band && rules.bands.includes(band) ? band : null;
}

const isNumber = ({ meaning, typed }: Word): boolean =>
  meaning === 'unknown' && (/^\d{1,5}$/.test(typed) || isReport(typed));

/** Nobody logs a station that is unreadable, so 21 is a serial and 14025 a frequency. */
const isReadable = (typed: string): boolean => !/^[12]/.test(typed);

/** In kHz. `14025` and `14.025` are the same. */
function readFrequency(word: string, words: readonly Word[], rules: Rules): string | false {
  const hasPoint = /^\d+[.,]\d+$/.test(word);
  if (!hasPoint && !/^\d{4,8}$/.test(word)) return false;
  const figure = Number(word.replace(',', '.'));
  const inBand = (hasPoint ? [Math.round(figure * 1e4) / 10, figure] : [figure]).filter((khz) => bandAt(khz));
  const own = inBand.find((khz) => rules.bands.some((band) => band === bandAt(khz)));
  if (words.length === 1) return String(own ?? (hasPoint || word.length > 4 ? inBand[0] : undefined) ?? '');
  // Beside a call, a whole number is a time or the serial, unless it is too long for that or the serial is there too.
  const hasSerial = words.some((other) => other.typed !== word && isNumber(other) && !/^5.[9N]?$/.test(other.typed));
  const isFrequency = hasPoint || word.length > 4 || (rules.exchange[0] === 'serial' && hasSerial);
  return isFrequency && String(own ?? '');
}

function splitJoined(words: Word[], mode: Mode, takesDok: boolean): void {
  for (const [index, { meaning, typed }] of words.entries()) {
    if (meaning !== 'unknown' || !isReadable(typed)) continue;
    const withDok = takesDok ? /^(5[1-9N][9N]?)([A-Z]\d\d)$/.exec(typed)?.slice(1) : undefined;
    const [report, rest] = withDok ?? splitJoinedReport(typed, mode) ?? [];
    if (!report || !rest) continue;
    words.splice(
      index,
      1,
      { typed: report, meaning: 'unknown', value: report },
      { typed: rest, meaning: withDok ? 'dok' : 'serial', value: rest },
    );
    return;
  }
}

/** Tells reports from the serial. At most two words become reports. */
function readNumbers(words: Word[], rules: Rules, mode: Mode): void {
  const takesDok = rules.exchange.includes('dok');
  splitJoined(words, mode, takesDok);
  const numbers = words.filter(isNumber);
  const digitsOnly = numbers.filter(({ typed }) => /^\d+$/.test(typed));
  const isPhone = modeClass(mode) === 'phone';
  const hasRst = !isPhone && numbers.some(({ typed }) => /^[3-5].[9N]$/.test(typed));
  // On the air 123 is a serial, although it has the shape of a report. So is 345 on phone, and 45 beside 599.
  const isLikelyReport = ({ typed }: Word) =>
    isReport(typed) && isReadable(typed) && (typed.length === 2 ? !hasRst : !isPhone || typed.endsWith('99'));
  const mayBeDok = (word: Word) => word.meaning === 'dok' || (word.meaning === 'unknown' && !isNumber(word));
  const isSerialDue =
    rules.exchange[0] === 'serial' || numbers.length > 2 || (takesDok && numbers.length > 1 && !words.some(mayBeDok));
  const serial = digitsOnly.findLast((word) => !isLikelyReport(word)) ?? (isSerialDue ? digitsOnly.at(-1) : undefined);
  if (serial && !words.some(({ meaning }) => meaning === 'serial')) serial.meaning = 'serial';
  const reports = numbers.filter(({ meaning, typed }) => meaning === 'unknown' && isReport(typed) && isReadable(typed));
  for (const word of reports.slice(0, 2)) {
    Object.assign(word, { meaning: 'report', value: word.typed.replaceAll('N', '9') });
  }
}
