import { groupBy } from '../../lib/lists';
import { bandAt, isHf } from '../../radio/band';
import { looksLikeCall } from '../../radio/call-sign';
import { isFullLocator } from '../../radio/locator';
import { splitJoinedReport } from '../../radio/mode';
import type { Exchange, Qso, SourceLine } from '../../radio/qso';
import { warning } from '../../texts/finding';
import { addWords, NOTHING } from '../exchange-words';
import type { ParseContext } from '../parse-context';
import { quoted, wordsOf } from '../plain-text';
import { blankQso, readMode, readTime, setFrequency } from '../qso-values';
import { isReport, type Layout, layoutOf, sidesOf } from './layout';
import { BAND_TOKENS } from './vocabulary';

export interface QsoLine {
  source: SourceLine;
  /** What follows the tag. */
  value: string;
  isVoid: boolean;
}

/** A QSO read as far as my call, and the words after it. */
interface PartialQso {
  qso: Qso;
  source: SourceLine;
  myCall: string;
  words: string[];
}

const MAX_WORDS = 60;

const REPORT_BEFORE_DOK = /\s5[1-9]9?(?=[A-Z]\d\d(\s|$))/g;

/** `144 MHZ` and `HB9QAA /P` are one word each. */
const STRAY_BLANK = /^(\s*[\d.,]+) (?=([KMG]HZ|C?M)\s)| (?=\/[PM]\b)/g;

/** In a typed log, these are metres. As MHz, some would be another band. */
const WAVELENGTH = /^(160|80|40|20|15|10|6|2)$/;

/** Puts an empty word where a line leaves out its frequency, mode, date, time or my call. */
function withGapsFilled(words: string[]): string[] {
  const datedAt = words.slice(0, 3).findIndex((word) => /^\d{1,4}[-./]\d\d?[-./]\d{1,4}$/.test(word));
  if (datedAt === 0) words.unshift('', '');
  if (datedAt === 1) words.splice(/^\d/.test(words[0] ?? '') ? 1 : 0, 0, '');
  if (looksLikeCall(words[3] ?? '')) words.splice(datedAt < 0 ? 2 : 3, 0, '');
  if (isReport(words[4] ?? '')) words.splice(4, 0, '');
  return words;
}

function begin({ source, value, isVoid }: QsoLine, context: ParseContext): PartialQso | undefined {
  const text = value.toUpperCase().replaceAll('Ø', '0').replace(REPORT_BEFORE_DOK, '$& ').replace(STRAY_BLANK, '$1');
  const words = withGapsFilled(wordsOf(text));
  if (words.length < 6 || words.length > MAX_WORDS) {
    context.unreadable(source);
    return undefined;
  }
  if (words.includes('')) context.deviation('record-shape', source);
  const [frequency = '', mode = '', date = '', clock = '', myCall = '', ...rest] = words;
  const qso = blankQso(source);
  if (isVoid) qso.isVoid = true;
  readTime(qso, date, clock, context);
  readMode(qso, mode, context);
  setFrequency(qso, frequency.replace(WAVELENGTH, '$1M'));
  if (qso.band && frequency !== BAND_TOKENS[qso.band] && !bandAt(Number(frequency))) {
    context.deviation('band-inferred', source, frequency);
  }
  return { qso, source, myCall, words: rest };
}

function exchangeOf({ qso, source }: PartialQso, words: string[], layout: Layout, context: ParseContext): Exchange {
  const [first = '', ...rest] = words;
  const joined = /^\d+$/.test(rest[0] ?? '') ? null : splitJoinedReport(first, qso.mode);
  if (joined) {
    context.deviation('report-joined', source, first);
    return addWords({ report: joined[0], serial: joined[1] }, rest);
  }
  // On a line of full width, even an odd number such as 50 stands in the report's column.
  const fillsColumn = /^\d{1,3}$/.test(first) && words.length > 1 && words.length === layout.callAt;
  return layout.hasReports && (isReport(first) || fillsColumn)
    ? addWords({ report: first }, rest)
    : addWords({}, words);
}

/** The last word of a listener's line is the station that the heard one worked. */
function takeCounterStation({ qso, words }: PartialQso): void {
  const last = words.at(-1) ?? '';
  const followsHeard = words.slice(0, -1).some((word) => looksLikeCall(word) || word === NOTHING);
  if (last === NOTHING) words.pop();
  else if (looksLikeCall(last) && !isFullLocator(last) && followsHeard) qso.counterStation = words.pop();
}

function finish(partial: PartialQso, layout: Layout, context: ParseContext): void {
  const { qso, source, myCall, words } = partial;
  const { sent, call, received, transmitter, isUncertain } = sidesOf(words, layout);
  qso.call = call;
  qso.sent = exchangeOf(partial, sent, layout, context);
  qso.received = exchangeOf(partial, received, layout, context);
  if (transmitter) qso.transmitter = Number(transmitter);
  // Mostly it is deleted again as the station's call. Deleting any but the last property makes an object slow and large.
  if (myCall && myCall !== NOTHING) qso.myCall = myCall;
  if (call && isUncertain) context.add({ ...warning('call-uncertain', { call: quoted(call) }), qso }, source);
}

export function readQsos(lines: QsoLine[], isListener: boolean, context: ParseContext): Qso[] {
  let done = 0;
  const partial = lines.flatMap((line) => {
    context.progress(done++, 2 * lines.length);
    return begin(line, context) ?? [];
  });
  if (isListener) partial.forEach(takeCounterStation);
  // A contest on both HF and VHF adds the locator on VHF only.
  for (const alike of groupBy(partial, ({ qso }) => qso.band !== null && !isHf(qso.band)).values()) {
    const layout = layoutOf(alike.map(({ words }) => words));
    if (isListener) layout.transmitters.clear();
    for (const one of alike) {
      context.progress(done++, 2 * lines.length);
      finish(one, layout, context);
    }
  }
  return partial.map(({ qso }) => qso);
}
