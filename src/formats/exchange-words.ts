// Cabrillo, STF and ADIF's STX_STRING hold an exchange as a row of words without names.

import { distinct } from '../lib/lists';
import { isHf } from '../radio/band';
import { cantonsNamed, isCanton } from '../radio/canton';
import { isLocator } from '../radio/locator';
import { type Log, sentExchange } from '../radio/log';
import type { Exchange, ExchangeField, Qso } from '../radio/qso';
import type { Claim } from './format';
import { asciiWord, wordsOf } from './plain-text';

/** Stands where a value is missing, so that the columns stay in place. */
export const NOTHING = '-';

/** A serial, a locator and a canton without blanks between them, or a canton and a serial. */
const JOINED = /^(\d{1,7})?([A-R]{2}\d\d[A-X]{2})?([A-Z]{2})?$|^([A-Z]{2})(\d{3,4}|[A-R]{2}\d\d[A-X]{2})$/;

function splitJoined(word: string): string[] {
  const parts = JOINED.exec(word)?.slice(1).filter(Boolean) ?? [];
  const isClear = parts.some(isLocator)
    ? parts.every((part) => /\d/.test(part) || isCanton(part))
    : parts.some(isCanton) && !/^\d\D/.test(word);
  return isClear ? parts : word ? [word] : [];
}

/** The values that an operator has typed as one word: `004/T12`, `TI-011`, `011TI`, `004JN45LWTI`. `CH-TI` is one. */
export const valuesIn = (text: string): string[] =>
  text.split(/[\s/,]+/).flatMap((word) =>
    cantonsNamed(word).length > 0 && !word.endsWith('.')
      ? word
      : word
          .replace(/([A-Z])[-.]|[-.](?=[A-Z])/g, '$1 ')
          .split(' ')
          .flatMap(splitJoined),
  );

/** Adds words to an exchange: a locator and a leading number are known by their shape, the rest is `other`. */
export function addWords(exchange: Exchange, words: string[]): Exchange {
  // Most often a serial is all that follows the report.
  const [first = ''] = words;
  if (words.length === 1 && /^\d+$/.test(first) && !exchange.serial && !exchange.other && !exchange.dok) {
    exchange.serial = first;
    return exchange;
  }
  const others = wordsOf(exchange.other);
  for (const word of words.flatMap(valuesIn)) {
    if (/^-+$/.test(word) || word === exchange.canton || word === exchange.dok) continue;
    const isNumber = /^\d+$/.test(word);
    if (isLocator(word) && word.startsWith(exchange.locator ?? '')) exchange.locator = word;
    else if (isNumber && others.length === 0 && Number(exchange.serial ?? word) === Number(word))
      exchange.serial ??= word;
    else if (!(isLocator(word) && exchange.locator?.startsWith(word))) others.push(word);
  }
  if (others.length > 0) exchange.other = others.join(' ');
  return exchange;
}

/** Three of a date, a call and two reports give away a QSO whose line has lost its start, or has run into another line. */
export function holdsQso(text: string): boolean {
  const words = wordsOf(text.toUpperCase());
  const reports = words.filter((word) => /^[3-5][1-9]9?$/.test(word)).length;
  const signs = Math.min(reports, 2) + Number(/[A-Z]\d[A-Z]/i.test(text)) + Number(/\d{4}-?\d\d-?\d\d/.test(text));
  return words.length >= 6 && signs >= 3;
}

/** My canton and DOK are the station's, however often the records repeat them. */
export function dropStationWords({ station, qsos }: Log): void {
  if (!station.canton && !station.dok) return;
  for (const { sent } of qsos) {
    const others = wordsOf(sent.other).filter((word) => word !== station.canton && word !== station.dok);
    if (others.length > 0) sent.other = others.join(' ');
    else delete sent.other;
  }
}

export type SideWords = (qso: Qso, side: 'sent' | 'received') => { report: string; words: string[]; locator: string };

/** Chooses what goes on a line: what the rules exchange or, without rules, what the other stations sent too. */
export function sideWords({ station, qsos }: Log, claim: Claim | undefined): SideWords {
  const isOnHf = ({ band }: Qso) => band !== null && isHf(band);
  const hasHfLocators = qsos.some((qso) => isOnHf(qso) && qso.received.locator);
  const hasCantons = qsos.some(({ received }) => received.canton ?? received.other);
  const isExchanged = (field: ExchangeField) => claim?.exchange?.includes(field) ?? (field !== 'canton' || hasCantons);
  return (qso, side) => {
    const exchange = side === 'sent' ? sentExchange(station, qso) : qso.received;
    const named = (['dok', 'canton'] as const).flatMap((field) => (isExchanged(field) && exchange[field]) || []);
    const isComplete = claim?.exchange !== undefined && (exchange.serial !== undefined || named.length > 0);
    const others = isComplete ? [] : wordsOf(exchange.other).filter((word) => !named.includes(word));
    const hasLocator = isExchanged('locator') && (hasHfLocators || !isOnHf(qso));
    return {
      report: asciiWord(exchange.report),
      words: [exchange.serial, ...distinct(named), ...others].map(asciiWord).filter(Boolean),
      locator: hasLocator ? asciiWord(exchange.locator) : '',
    };
  };
}
