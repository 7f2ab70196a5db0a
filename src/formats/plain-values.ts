// What every reader has read passes through here, so that a value means the same in every format and in the logger.

import { isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { cantonsNamed, isCanton, parseCanton } from '../radio/canton';
import { normaliseWord, parseDok, parseLocator, parseReport, parseSummit } from '../radio/exchange';
import { isFullLocator } from '../radio/locator';
import type { Log, Station } from '../radio/log';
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
  /^\d*$/.test(serial ?? '') &&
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

function makePlain(exchange: Exchange, sender: string, tell: Tell): void {
  if (isPlain(exchange)) return;
  const parsers = { report: parseReport, locator: parseSpacedLocator, canton: parseCanton, dok: parseDok };
  for (const field of ['report', 'locator', 'canton', 'dok'] as const) {
    const text = exchange[field];
    if (text) exchange[field] = understood(text, parsers[field], tell);
  }
  const parseWord = (word: string) =>
    parseLocator(word) ?? (/^[\p{L}\d /-]+$/u.test(word) ? word.replaceAll('Ø', '0') : null);
  const written = [...takeStrayWords(exchange, tell), ...wordsOf(exchange.other)];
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
  makePlain(qso.sent, qso.myCall ?? station.call, tell);
  makePlain(qso.received, qso.call, tell);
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
}
