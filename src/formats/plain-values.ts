// What every reader has read passes through here, so that a value means the same in every format and in the logger.

import { isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { cantonsNamed, isCanton, parseCanton } from '../radio/canton';
import { normaliseWord, parseDok, parseLocator, parseReport, parseSummit } from '../radio/exchange';
import { isFullLocator } from '../radio/locator';
import { type Log, SITE_FIELDS, type Station } from '../radio/log';
import { type Mode, splitJoinedReport } from '../radio/mode';
import type { Exchange, Qso, SourceLine } from '../radio/qso';
import { addWords, valuesIn } from './exchange-words';
import type { ParseContext } from './parse-context';
import { withoutBrackets, wordsOf } from './plain-text';

type Tell = (text: string, value: string) => void;

/** `Appenzell Rhodes Intérieures` */
const MAX_NAME_WORDS = 3;

/** The longest run of words that names a canton, or two as `Basel` does, and the words around it. */
export function cantonNameIn(words: string[]): { name: string; rest: string[] } | undefined {
  for (let length = Math.min(MAX_NAME_WORDS, words.length); length > 0; length--) {
    for (let at = 0; at + length <= words.length; at++) {
      const name = words.slice(at, at + length).join(' ');
      if (cantonsNamed(name).length > 0) return { name, rest: [...words.slice(0, at), ...words.slice(at + length)] };
    }
  }
  return undefined;
}

/** What passed on the air beats what a program filled in from a callbook or from its settings. */
export function preferExchanged(
  exchange: Exchange,
  words: string[],
  call: string,
  contradicts: (used: string, other: string) => void,
): void {
  const values = words.flatMap((word) => valuesIn(withoutBrackets(word)));
  const exchanged = {
    locator: values
      .map(parseLocator)
      .find((locator) => locator && isFullLocator(locator))
      ?.slice(0, 6),
    canton: isInSwitzerland(call) ? parseCanton(cantonNameIn(values)?.name ?? '') : undefined,
    dok: values.find((word) => parseDok(word) === word),
  };
  for (const field of SITE_FIELDS) {
    const [used, filledIn] = [exchanged[field], exchange[field]];
    const meant = filledIn && (parseCanton(filledIn) ?? parseLocator(filledIn) ?? filledIn);
    if (!used || !meant || meant.startsWith(used) || used.startsWith(meant)) continue;
    contradicts(used, meant);
    exchange[field] = used;
  }
}

/** Keeps a text that has no meaning as it is, so that the rules can quote it. */
function understood(text: string, parse: (text: string) => string | null, tell: Tell): string {
  const value = parse(text) ?? parse(withoutBrackets(text)) ?? text;
  if (value !== text) tell(text, value);
  return value;
}

/** Amateurs write a zero as Ø, and typists leave blanks around the stroke. */
function parseCallSign(text: string): string | null {
  const call = normaliseWord(text).replace(/ ?[/\\] ?/g, '/');
  // Only a zero can stand in HBO or DLO where the call has no digit.
  const withZero = /\d/.test(call)
    ? call
    : call.replace(/^([A-Z]{2})O(?=[A-Z]{1,3}(\/|$))/, (_, prefix) => `${prefix}0`);
  return [call, withZero].find(looksLikeCall) ?? null;
}

const parseSpacedLocator = (text: string): string | null => parseLocator(text.replace(/[ -]/g, ''));

const isPlain = ({ report, serial, locator, canton, dok, other }: Exchange): boolean =>
  !other &&
  !dok &&
  /^(5\d\d?)?$/.test(report ?? '') &&
  /^\d{0,4}$/.test(serial ?? '') &&
  (!locator || isFullLocator(locator)) &&
  (!canton || isCanton(canton));

/** Empties a field that holds another value, or several, and gives its words. Only the rules can tell `T07` from `007`. */
function takeStrayWords(exchange: Exchange, tell: Tell): string[] {
  const { serial = '', locator = '' } = exchange;
  const words: string[] = [];
  if (/\D/.test(serial)) {
    words.push(...wordsOf(withoutBrackets(serial).replace(/^(#|NR\.?) ?/, '')));
    delete exchange.serial;
  }
  const beside = valuesIn(withoutBrackets(locator));
  if (beside.length > 1 && beside.some(parseLocator)) {
    tell(locator, beside.join(' '));
    words.push(...beside);
    delete exchange.locator;
  }
  return words;
}

/** `5 9` */
const parseSpacedReport = (text: string): string | null => parseReport(text.replace(/^(\d) (\d)(?: (\d))?$/, '$1$2$3'));

/** A report that has run into the serial or the locator: `59011JN45LW`, `59 JN45LW`. Gives the words after it. */
function takeWordsAfterReport(exchange: Exchange, mode: Mode | null, tell: Tell): string[] {
  const text = exchange.report ?? (/^5[1-9]\d{3}/.test(exchange.serial ?? '') ? exchange.serial : undefined);
  if (!text || parseReport(text)) return [];
  const [first = '', ...rest] = valuesIn(withoutBrackets(text));
  const [start = '', ...serial] = splitJoinedReport(first, mode) ?? [first];
  const report = parseReport(start);
  if (!report || (serial.length > 0 && exchange.report && exchange.serial)) return [];
  if (!exchange.report) delete exchange.serial;
  exchange.report = report;
  tell(text, [report, ...serial, ...rest].join(' '));
  return [...serial, ...rest];
}

function makePlain(exchange: Exchange, sender: string, mode: Mode | null, tell: Tell): void {
  const parsers = { report: parseSpacedReport, locator: parseSpacedLocator, canton: parseCanton, dok: parseDok };
  for (const field of ['report', 'locator', 'canton', 'dok'] as const) {
    const text = exchange[field];
    if (text) exchange[field] = understood(text, parsers[field], tell);
  }
  const parseWord = (word: string) =>
    parseLocator(word) ?? (/^[\p{L}\d /-]+$/u.test(word) ? word.replaceAll('Ø', '0') : null);
  const written = [
    ...takeWordsAfterReport(exchange, mode, tell),
    ...takeStrayWords(exchange, tell),
    ...wordsOf(exchange.other),
  ];
  let words = written.map((word) => understood(word, parseWord, tell));
  const found = isInSwitzerland(sender) || !sender ? cantonNameIn(words) : undefined;
  if (found && !isCanton(found.name) && (exchange.canton ?? parseCanton(found.name)) === parseCanton(found.name)) {
    exchange.canton = understood(found.name, parseCanton, tell);
    words = found.rest;
  }
  if (words.join(' ') === exchange.other) return;
  delete exchange.other;
  addWords(exchange, words);
}

function makeQsoPlain(qso: Qso, station: Station, tell: Tell): void {
  if (!looksLikeCall(qso.call)) qso.call = understood(qso.call, parseCallSign, tell);
  if (qso.myCall) qso.myCall = understood(qso.myCall, parseCallSign, tell);
  if (qso.theirSummit) qso.theirSummit = understood(qso.theirSummit, parseSummit, tell);
  if (!isPlain(qso.sent)) makePlain(qso.sent, qso.myCall ?? station.call, qso.mode, tell);
  if (!isPlain(qso.received)) makePlain(qso.received, qso.call, qso.mode, tell);
}

/** Puts each value that has one meaning into its usual form, with a note. */
export function makeValuesPlain({ station, qsos }: Log, context: ParseContext): void {
  let source: SourceLine | undefined;
  const tell: Tell = (text, value) => context.understood(text, value, source);
  const parsers = {
    call: parseCallSign,
    locator: parseSpacedLocator,
    canton: parseCanton,
    dok: parseDok,
    summit: parseSummit,
  };
  for (const field of ['call', 'locator', 'canton', 'dok', 'summit'] as const) {
    const text = station[field];
    if (text) station[field] = understood(text, parsers[field], tell);
  }
  for (const qso of qsos) {
    source = qso.source;
    makeQsoPlain(qso, station, tell);
  }
  // A site that every line spells in its own way shows only now.
  for (const field of SITE_FIELDS) {
    const site = qsos[0]?.sent[field];
    if (!site || station[field] || qsos.some(({ sent }) => sent[field] !== site)) continue;
    station[field] = site;
    for (const { sent } of qsos) delete sent[field];
  }
}
