// Cuts a typed line into its values: people leave out spaces between values, and put spaces inside them.
import { looksLikeCall } from '../radio/call-sign';
import { cantonsIn, cantonsNamed, isCanton, parseCanton } from '../radio/canton';
import { normaliseWord, parseReport, parseSerial } from '../radio/exchange';
import { isLocator, isSquare } from '../radio/locator';
import { type Mode, parseMode, splitJoinedReport } from '../radio/mode';
import type { ExchangeField } from '../radio/qso';

export type Meaning =
  | 'call'
  | 'counterStation'
  | 'locator'
  | 'canton'
  | 'dok'
  | 'serial'
  | 'report'
  | 'sentSerial'
  | 'sentReport'
  | 'time'
  | 'mode'
  | 'band'
  | 'frequency'
  | 'summit'
  | 'note'
  | 'unknown';

/** One value of the typed line, and what it was taken for. */
export interface Word {
  typed: string;
  /** Where it stands in the line. Negative for a value that an earlier line gave. */
  start: number;
  meaning: Meaning;
  /** In capitals, and as the log will hold it once the meaning is known. */
  value: string;
  /** Set where it is not logged: a later value has replaced it, or it belongs to another caller. */
  dropped?: 'struck' | 'parked';
}

export const endOf = ({ start, typed }: Word): number => start + typed.length;

const newWord = (typed: string, start: number): Word => ({
  typed,
  start,
  meaning: 'unknown',
  value: normaliseWord(typed).replace(/(.)[,;]$/, '$1'),
});

export const CALL_SUFFIX = /^\/(P|M|MM|AM|QRP|\d)$/;

/** Europe's fields. A word that starts otherwise is more likely a call. */
export const NEAR_FIELD = '[IJK][MNOP]';

const SPELLED_LOCATOR = new RegExp(`^${NEAR_FIELD} \\d\\d [A-X]{2}$`);

/** Whether these words are one value: `HB9DEF /P`, `59 +10`, `T 07`, `JN45 LW`, `5 7`, `St Gallen`. */
function isOneValue(values: string[], fields: readonly ExchangeField[]): boolean {
  const [first = '', second = ''] = values;
  const whole = values.join('');
  if (fields.includes('canton') && whole.length > 4 && !/\d/.test(whole) && parseCanton(whole)) return true;
  if (fields[0] !== 'serial' && /^[3-5] [1-9]( 9)?$/.test(values.join(' '))) return true;
  if (values.length > 2) return fields.includes('locator') && SPELLED_LOCATOR.test(values.join(' '));
  if (CALL_SUFFIX.test(second)) return looksLikeCall(first);
  if (/^\+\d0(DB)?$/.test(second)) return /^5[9N]{1,2}$/.test(first);
  if (fields.includes('dok') && /^[A-Z]$/.test(first)) return /^\d\d?$/.test(second);
  if (!fields.includes('locator') || !new RegExp(`^${NEAR_FIELD}\\d\\d[A-X]{2}$`).test(whole)) return false;
  return isSquare(first) ? !isCanton(second) && !parseMode(second) : first.length === 2;
}

function joinParts(line: string, words: Word[], fields: readonly ExchangeField[]): Word[] {
  const joined: Word[] = [];
  for (let at = 0; at < words.length; ) {
    const valuesOf = (count: number) => words.slice(at, at + count).map(({ value }) => value);
    const count = [3, 2].find((count) => at + count <= words.length && isOneValue(valuesOf(count), fields)) ?? 1;
    const [first, last] = [words[at], words[at + count - 1]];
    if (first && last)
      joined.push({ ...first, typed: line.slice(first.start, endOf(last)), value: valuesOf(count).join('') });
    at += count;
  }
  return joined;
}

/** `57012`, `59/12`, `5NNTT7`. A report that starts with 1 or 2 is never given, so 14025 stays whole. */
function splitReportAndSerial(text: string, mode: Mode): string[] | undefined {
  const [, report, serial] = /^([3-5][1-9N][9N]?\/)(\w+)$/.exec(text) ?? /^(5[1-9N]N)(\w+)$/.exec(text) ?? [];
  if (report && serial && parseSerial(serial)) return [report, serial];
  return (/^[3-5]/.test(text) && splitJoinedReport(text, mode)) || undefined;
}

/** `HB9QAA57`, `SM5XYZ599017`. A call ends in a letter. */
function splitAfterCall(text: string, mode: Mode): string[] | undefined {
  const [, call = '', digits = ''] = /^(.*\d[A-Z]+(?:\/[PM])?)(\d{2,7})$/.exec(text) ?? [];
  return looksLikeCall(call) && !isLocator(call)
    ? [call, ...(splitReportAndSerial(digits, mode) ?? [digits])]
    : undefined;
}

const withoutSeparator = (text: string): string => text.replace(/[/,;.-]$/, '');

const AROUND_LOCATOR = new RegExp(`^(.*?)((?:${NEAR_FIELD})?\\d\\d[A-X]{2}[/,;.-]?)(\\D{2,})?$`);

/** `JN45LWTI`, `57JN45LW`, `TI45LW`, `HB9QAA45LW`. */
function splitAroundLocator(text: string, mode: Mode): string[] | undefined {
  const [, before = '', locator = '', after = ''] = AROUND_LOCATOR.exec(text) ?? [];
  if (!locator || (after && cantonsNamed(after).length === 0)) return undefined;
  const head = withoutSeparator(before);
  // BE37MD is also a locator in the Pacific.
  const isOwnCanton = isCanton(head) && (!isLocator(text) || cantonsIn(`JN${locator}`).includes(head));
  const isValue = head === '' || isOwnCanton || looksLikeCall(head) || parseReport(head) || /^0\d\d$/.test(head);
  const heads = isValue ? [before] : splitReportAndSerial(head, mode);
  const separator = isValue ? '' : before.slice(head.length);
  return heads && [...heads.slice(0, -1), `${heads.at(-1)}${separator}`, locator, after].filter(Boolean);
}

/** `012TI`, `57012TI`, `TI012`. */
function splitAroundCanton(text: string, mode: Mode): string[] | undefined {
  const [, digits = '', after] = /^(\d{3,7})([A-Z]{2})$/.exec(text) ?? [];
  if (isCanton(after)) return [...(splitReportAndSerial(digits, mode) ?? [digits]), after];
  const [, before, serial = ''] = /^([A-Z]{2})(0\d\d)$/.exec(text) ?? [];
  return isCanton(before) ? [before, serial] : undefined;
}

/** `57TI` is a locator too. It is report and canton beside another locator that lies in that canton. */
function splitReportAndCanton(text: string, others: Word[]): string[] | undefined {
  const [, report = '', canton] = /^(5[1-9])([A-Z]{2})$/.exec(text) ?? [];
  const liesThere = ({ value }: Word) => isCanton(canton) && cantonsIn(value.padStart(6, 'JN')).includes(canton);
  return canton && others.some((other) => other.value !== text && liesThere(other)) ? [report, canton] : undefined;
}

function partsOf({ value }: Word, all: Word[], fields: readonly ExchangeField[], mode: Mode): string[] | undefined {
  const hasCantons = fields.includes('canton');
  return (
    (hasCantons ? splitReportAndCanton(value, all) : undefined) ??
    (fields.includes('locator') ? splitAroundLocator(value, mode) : undefined) ??
    (hasCantons ? splitAroundCanton(value, mode) : undefined) ??
    (fields.includes('dok') ? /^(5[1-9N][9N]?\/?)([A-Z]\d\d)$/.exec(value)?.slice(1) : undefined) ??
    splitReportAndSerial(value, mode)
  );
}

function allPartsOf(word: Word, all: Word[], fields: readonly ExchangeField[], mode: Mode): string[] {
  const parts = partsOf(word, all, fields, mode) ?? [word.value];
  // After the call, such a word may be a special DOK.
  if (fields.includes('dok') && all.slice(0, all.indexOf(word)).some(({ value }) => looksLikeCall(value))) return parts;
  return parts.flatMap((part) => splitAfterCall(part, mode) ?? part);
}

export const splitLine = (line: string, fields: readonly ExchangeField[]): Word[] =>
  joinParts(
    line,
    [...line.matchAll(/\S+/g)].map((match) => newWord(match[0], match.index)),
    fields,
  );

/** Separates the values in the words that have no meaning yet. */
export function splitRunTogether(words: Word[], fields: readonly ExchangeField[], mode: Mode): Word[] {
  return words.flatMap((word) => {
    const isOneWord = word.meaning === 'unknown' && !/\s/.test(word.typed);
    const parts = isOneWord ? allPartsOf(word, words, fields, mode) : [];
    if (parts.length < 2) return word;
    let from = 0;
    return parts.map((part, index): Word => {
      const to = index === parts.length - 1 ? undefined : from + part.length;
      const piece = { ...newWord(word.typed.slice(from, to), word.start + from), value: withoutSeparator(part) };
      from += part.length;
      return piece;
    });
  });
}
