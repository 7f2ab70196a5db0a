// A number may be a time, a frequency, a report or a serial. Its shape and its neighbours decide.
import type { Rules } from '../contests/rules';
import { isWithin, timeNear } from '../contests/session';
import { bandAt, frequenciesIn } from '../radio/band';
import { parseReport, parseSerial } from '../radio/exchange';
import { type Mode, modeClass } from '../radio/mode';
import { paddedSerial } from '../radio/qso';
import { parseClock } from '../radio/time';
import type { Word } from './tokens';

export const serialLeads = ({ exchange }: Rules): boolean => exchange[0] === 'serial';

const ownFrequency = (figure: string, { bands }: Rules): number | undefined =>
  frequenciesIn(figure).find((khz) => bands.some((band) => band === bandAt(khz)));

const hasOtherSerial = (value: string, words: readonly Word[]): boolean =>
  words.some((other) => other.value !== value && parseSerial(other.value) && !/^5.[9N]?$/.test(other.value));

/** In kHz: `14025`, `14.025`, `10368`, `3650KHZ`. A whole number counts only on a band of the log, or alone. */
export function frequencyOf({ value }: Word, words: readonly Word[], rules: Rules): number | undefined {
  const [, figure = '', unit] = /^(\d+(?:[.,]\d+)?)([KM]HZ)?$/.exec(value) ?? [];
  const own = ownFrequency(figure, rules);
  const isDecimal = /[.,]/.test(figure);
  if (isDecimal || unit === 'KHZ') return own ?? frequenciesIn(figure)[0];
  // 53012 is a report and a serial, even on 50 MHz.
  if (unit || figure.length < 4 || /^5[1-9]0\d\d$/.test(figure)) return undefined;
  if (words.length === 1)
    return own ?? (figure.length > 4 && !/^[3-5][1-9]/.test(figure) ? frequenciesIn(figure)[0] : undefined);
  return figure.length > 4 || !serialLeads(rules) || hasOtherSerial(value, words) ? own : undefined;
}

/** Where serials are exchanged, `1205` at the start of a paper line is the time only if a serial follows. */
export function clockBeforeSerial({ value }: Word, words: readonly Word[], rules: Rules): string | undefined {
  const isClock = serialLeads(rules) && /^\d{4}$/.test(value) && parseClock(value) !== null;
  return isClock && hasOtherSerial(value, words) ? value.replace(/^../, '$&:') : undefined;
}

interface ClockContext {
  rules: Rules;
  isFirst: boolean;
  isPaper: boolean;
  localOffset: number;
}

/** `19:32` or `19h32`, with `Z` for UTC or `L` for local time. `1932` needs to come first, or to lie in the session. */
export function clockIn({ value }: Word, { rules, isFirst, isPaper, localOffset }: ClockContext): string | undefined {
  const [, hours = '', mark, minutes, zone = ''] = /^(\d\d?)([:.H]?)(\d\d(?::\d\d)?)(Z|UTC|LT?)?$/.exec(value) ?? [];
  const clock = `${hours.padStart(2, '0')}:${minutes}`;
  const sinceMidnight = parseClock(clock);
  if (sinceMidnight === null || (!mark && hours.length < 2)) return undefined;
  if (mark === ':' || mark === 'H' || zone) return clock + (zone && (zone.startsWith('L') ? 'L' : 'Z'));
  if (serialLeads(rules)) return undefined;
  // A log for all day and all bands has QSOs at 1245 and at 1850, and few on those frequencies.
  if (!mark && rules.session.isOpenEnded) return clock;
  const isInSession = [0, localOffset].some((offset) =>
    isWithin(rules.session, timeNear(rules.session, sinceMidnight - offset)),
  );
  // 1850 is a frequency on 160 m, except where a paper line starts with it.
  if (ownFrequency(value, rules)) return isPaper && isFirst && isInSession ? clock : undefined;
  if (mark) return hours.length === 2 && (isFirst || isInSession) ? clock : undefined;
  return isFirst || (isInSession && !hours.startsWith('0')) ? clock : undefined;
}

/** Nobody logs a station that is unreadable, so 21 is a serial. */
const reportIn = ({ value }: Word): string | null => (/^[12]/.test(value) ? null : parseReport(value));

const serialIn = ({ value }: Word): string | null => (value.length <= 5 ? parseSerial(value) : null);

interface NumberContext {
  rules: Rules;
  mode: Mode;
  /** Whether this station is likely to give a serial. */
  expectsSerial: boolean;
}

/** The numbers that are no reports, in the order of the line. */
function serialsAmong(numbers: Word[], words: Word[], { rules, mode, expectsSerial }: NumberContext): Word[] {
  // Outside contests nobody gives a serial, and 229 is a usual report.
  if (rules.session.isOpenEnded && !rules.exchange.includes('serial') && !expectsSerial)
    return numbers.filter(({ value }) => !parseReport(value));
  const isPhone = modeClass(mode) === 'phone';
  const hasRst = !isPhone && numbers.some((word) => /^[3-5].9$/.test(reportIn(word) ?? ''));
  // On the air 123 is a serial, although it has the shape of a report. So is 345 on phone, and 45 beside 599.
  const isLikelyReport = (word: Word) => {
    const report = reportIn(word);
    if (!report || !serialIn(word)) return report !== null;
    return report.length === 2 ? !hasRst : !isPhone || report.endsWith('99');
  };
  const plain = numbers.filter((word) => !isLikelyReport(word));
  const last = numbers.at(-1);
  if (plain.length > 0 || !last || !serialIn(last) || words.some(({ meaning }) => meaning === 'serial')) return plain;
  const lacksDok = rules.exchange.includes('dok') && !words.some(({ meaning }) => meaning === 'dok');
  // Most reports start with 5, so the 45 of `59 45` is a serial where one is expected.
  const isSecondOfTwo = numbers.length === 2 && (lacksDok || (expectsSerial && !last.value.startsWith('5')));
  const isOnlyCutReport = numbers.length === 1 && last.value === '5NN';
  return (serialLeads(rules) && !isOnlyCutReport) ||
    isSecondOfTwo ||
    (numbers.length === 3 && !last.value.startsWith('5'))
    ? [last]
    : [];
}

/** Tells reports from serials. Of two reports the first was sent, and so was the serial of `59 001 57 012`. */
export function readNumbers(words: Word[], context: NumberContext): void {
  const numbers = words.filter(
    (word) => word.meaning === 'unknown' && !word.dropped && (reportIn(word) || serialIn(word)),
  );
  const isTwoExchanges =
    numbers.length === 4 &&
    numbers.every((word, at) => (at % 2 ? serialIn(word) : /^[3-5]/.test(reportIn(word) ?? '')));
  const serials = isTwoExchanges ? numbers.filter((_, at) => at % 2) : serialsAmong(numbers, words, context);
  const reports = numbers.filter((word) => !serials.includes(word));
  for (const [at, word] of serials.entries()) {
    const meaning = isTwoExchanges && at === 0 ? 'sentSerial' : 'serial';
    Object.assign(word, { meaning, value: paddedSerial(serialIn(word) ?? word.value) });
  }
  for (const [at, word] of reports.entries()) {
    Object.assign(word, {
      meaning: at === 0 && reports.length > 1 ? 'sentReport' : 'report',
      value: parseReport(word.value),
    });
  }
}
