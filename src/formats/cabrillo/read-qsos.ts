import { bandAt, isHf } from '../../radio/band';
import { looksLikeCall } from '../../radio/call-sign';
import { warning } from '../../radio/finding';
import { groupBy } from '../../radio/lists';
import { isFullLocator } from '../../radio/locator';
import { isReport, splitJoinedReport } from '../../radio/mode';
import type { Exchange, Place, Qso } from '../../radio/qso';
import { addWords, NOTHING } from '../exchange-words';
import { assignPresent } from '../header';
import type { Notebook } from '../notebook';
import { quoted, wordsOf } from '../plain-text';
import { blankQso, readTime, setFrequency, setMode } from '../qso-values';
import { type Layout, layoutOf, sidesOf } from './layout';
import { BAND_TOKENS } from './vocabulary';

export interface QsoLine {
  place: Place;
  /** What follows the tag. */
  value: string;
  isVoid: boolean;
}

/** A QSO read as far as my call, and the words after it. */
interface Begun {
  qso: Qso;
  place: Place;
  words: string[];
}

const MOST_WORDS = 60;

const REPORT_BEFORE_DOK = /\s5[1-9]9?(?=[A-Z]\d\d(\s|$))/g;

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

function begin({ place, value, isVoid }: QsoLine, notebook: Notebook): Begun | undefined {
  const words = withGapsFilled(wordsOf(value.toUpperCase().replaceAll('Ø', '0').replace(REPORT_BEFORE_DOK, '$& ')));
  if (words.length < 6 || words.length > MOST_WORDS) {
    notebook.unreadable(place);
    return undefined;
  }
  if (words.includes('')) notebook.departure('record-shape', place);
  const [frequency = '', mode = '', date = '', clock = '', myCall = '', ...rest] = words;
  const qso = assignPresent(blankQso(place), { myCall: myCall === NOTHING ? '' : myCall, isVoid: isVoid || undefined });
  readTime(qso, date, clock, notebook);
  setMode(qso, mode);
  setFrequency(qso, frequency.replace(WAVELENGTH, '$1M'));
  if (qso.band && frequency !== BAND_TOKENS[qso.band] && !bandAt(Number(frequency))) {
    notebook.departure('band-inferred', place, frequency);
  }
  return { qso, place, words: rest };
}

function exchangeOf({ qso, place }: Begun, words: string[], layout: Layout, notebook: Notebook): Exchange {
  const [first = '', ...rest] = words;
  const joined = /^\d+$/.test(rest[0] ?? '') ? null : splitJoinedReport(first, qso.mode);
  if (joined) {
    notebook.departure('report-joined', place, first);
    return addWords({ report: joined[0], serial: joined[1] }, rest);
  }
  // On a line of full width, even an odd number such as 50 stands in the report's column.
  const fillsColumn = /^\d{1,3}$/.test(first) && words.length > 1 && words.length === layout.callAt;
  return layout.hasReports && (isReport(first) || fillsColumn)
    ? addWords({ report: first }, rest)
    : addWords({}, words);
}

/** The last word of a listener's line is the station that the heard one worked. */
function takeCounterStation({ qso, words }: Begun): void {
  const last = words.at(-1) ?? '';
  const followsHeard = words.slice(0, -1).some((word) => looksLikeCall(word) || word === NOTHING);
  if (last === NOTHING) words.pop();
  else if (looksLikeCall(last) && !isFullLocator(last) && followsHeard) qso.counterStation = words.pop();
}

function finish(begun: Begun, layout: Layout, notebook: Notebook): void {
  const { qso, place, words } = begun;
  const { sent, call, received, transmitter, isUncertain } = sidesOf(words, layout);
  qso.call = call;
  qso.sent = exchangeOf(begun, sent, layout, notebook);
  qso.received = exchangeOf(begun, received, layout, notebook);
  if (transmitter) qso.transmitter = Number(transmitter);
  if (call && isUncertain) notebook.add({ ...warning('call-uncertain', { call: quoted(call) }), qso }, place);
}

export function readQsos(lines: QsoLine[], isListener: boolean, notebook: Notebook): Qso[] {
  let done = 0;
  const begun = lines.flatMap((line) => {
    notebook.progress(done++, 2 * lines.length);
    return begin(line, notebook) ?? [];
  });
  if (isListener) begun.forEach(takeCounterStation);
  // A contest on both HF and VHF adds the locator on VHF only.
  for (const alike of groupBy(begun, ({ qso }) => qso.band !== null && !isHf(qso.band)).values()) {
    const layout = layoutOf(alike.map(({ words }) => words));
    if (isListener) layout.transmitters.clear();
    for (const one of alike) {
      notebook.progress(done++, 2 * lines.length);
      finish(one, layout, notebook);
    }
  }
  return begun.map(({ qso }) => qso);
}
