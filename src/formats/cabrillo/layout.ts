// Nothing in a Cabrillo file says how many words an exchange has. So their call is found by its shape, by the
// symmetry of the line, and by where it stands in the file's other lines.

import { maxBy, mostCommon } from '../../lib/lists';
import { memoize } from '../../lib/memoize';
import { looksLikeCall } from '../../radio/call-sign';
import { parseReport } from '../../radio/exchange';
import { isFullLocator } from '../../radio/locator';
import type { Qso } from '../../radio/qso';
import { withoutBrackets } from '../plain-text';

/** What the lines of a file have in common. Each line is given as its words after my call. */
export interface Layout {
  callAt: number | undefined;
  hasReports: boolean;
  /** The digits of the transmitter column; empty without that column. */
  transmitters: Set<string | undefined>;
}

export interface Sides {
  sent: string[];
  call: string;
  received: string[];
  transmitter: string | undefined;
  /** Neither the shape of the call nor the other lines back the choice. */
  isUncertain: boolean;
}

/** A call's shape outweighs the middle of the line and the usual place together. */
const WEIGHTS = { callShape: 7, locatorShape: 1, middle: 3, usualPlace: 3.5, reportFollows: 1, number: -1 };

/** Five words a side, their call and a transmitter. A longer line is most likely two. */
const MAX_LINE_WORDS = 12;

export const isReport = memoize((word) => parseReport(withoutBrackets(word)) !== null);

/** A locator has the shape of a call, and a few special-event calls that of a locator. */
const likenessToCall = memoize((word) => {
  if (!looksLikeCall(withoutBrackets(word))) return /^\d+$/.test(word) ? WEIGHTS.number : 0;
  return isFullLocator(word) ? WEIGHTS.locatorShape : WEIGHTS.callShape;
});

function callPosition(words: string[], usual?: number): number {
  const mayEndInTransmitter = words.length % 2 === 0 && /^\d$/.test(words.at(-1) ?? '');
  const middle = (words.length - (mayEndInTransmitter ? 2 : 1)) / 2;
  const rate = (at: number) =>
    likenessToCall(words[at] ?? '') +
    (at === middle ? WEIGHTS.middle : 0) +
    (at === usual ? WEIGHTS.usualPlace : 0) +
    (isReport(words[at + 1] ?? '') ? WEIGHTS.reportFollows : 0);
  return maxBy(words.keys(), rate) ?? 0;
}

const endsWithOneMore = (words: string[], callAt: number): boolean =>
  words.length === 2 * callAt + 2 && (callAt > 1 ? /^\d$/ : /^[01]$/).test(words.at(-1) ?? '');

/** Whether as many words follow their call as stand before it. Unless `exactly`, a transmitter may follow. */
export function isSymmetrical(words: string[], how?: 'exactly'): boolean {
  const at = callPosition(words);
  return likenessToCall(words[at] ?? '') > 0 && (words.length === 2 * at + 1 || (!how && endsWithOneMore(words, at)));
}

/** A lone number on each side is a report only if it is a usual one. 117 and 018 are serials. */
function hasOnlySerials(split: { words: string[]; at: number }[]): boolean {
  const isLone = ({ words, at }: (typeof split)[number]) =>
    at === 1 && (words.length === 3 || endsWithOneMore(words, at));
  const isUsualReport = (word = '') => /^[3-5][1-9]9?$/.test(parseReport(word) ?? '');
  return split.every(isLone) && split.filter(({ words }) => isUsualReport(words[0])).length * 2 <= split.length;
}

/** Whether the line of this QSO is read without help from the other lines. */
export const showsItsColumns = ({ call, sent, received, transmitter }: Qso): boolean =>
  transmitter === undefined &&
  looksLikeCall(call) &&
  !isFullLocator(call) &&
  [sent, received].every(({ report = '' }) => /^[3-5][1-9]9?$/.test(report));

export function layoutOf(lines: string[][]): Layout {
  const split = lines.map((words) => ({ words, at: callPosition(words) }));
  const withColumn = split.filter(({ words, at }) => endsWithOneMore(words, at));
  // Up to 599, most serials look like a report too, but only reports repeat.
  const isReportColumn = (column: (string | undefined)[]) =>
    isUsual(column.filter((word) => isReport(word ?? ''))) &&
    (column.length < 60 || new Set(column).size < 0.7 * column.length);
  const isUsual = (some: unknown[]) => some.length * 2 >= lines.length;
  // Where most lines lack a value, few are symmetrical, but every one still ends in its transmitter.
  const hasColumn =
    isUsual(withColumn) || (withColumn.length > 0 && lines.every((words) => /^[01]$/.test(words.at(-1) ?? '')));
  return {
    callAt: mostCommon(split.filter(({ words, at }) => likenessToCall(words[at] ?? '') > 0).map(({ at }) => at)),
    hasReports:
      !hasOnlySerials(split) &&
      (isReportColumn(lines.map(([first]) => first)) || isReportColumn(split.map(({ words, at }) => words[at + 1]))),
    transmitters: new Set(hasColumn ? ['0', '1', ...withColumn.map(({ words }) => words.at(-1))] : []),
  };
}

export function sidesOf(words: string[], layout: Layout): Sides {
  const at = callPosition(words, layout.callAt);
  const word = words[at] ?? '';
  // A number where the call belongs is already their report: the call was left out.
  const hasCall = !/^\d+$/.test(word);
  const received = words.slice(hasCall ? at + 1 : at);
  const last = received.at(-1);
  const hasTransmitter = layout.transmitters.has(last) || (endsWithOneMore(words, at) && Number(last) <= 1);
  return {
    sent: words.slice(0, at),
    call: hasCall && /[^-]/.test(word) ? word : '',
    transmitter: hasTransmitter ? last : undefined,
    received: hasTransmitter ? received.slice(0, -1) : received,
    isUncertain: words.length > MAX_LINE_WORDS || (at !== layout.callAt && likenessToCall(word) < WEIGHTS.callShape),
  };
}
