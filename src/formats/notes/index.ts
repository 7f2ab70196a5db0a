// Lines as the logger takes them, typed up from paper. What a word means depends on the contest, so the reader only
// finds the calls. `completed` in checking/ reads the lines whole, once the contest is known.

import { looksLikeCall } from '../../radio/call-sign';
import { normaliseWord } from '../../radio/exchange';
import { isFullLocator } from '../../radio/locator';
import type { Log } from '../../radio/log';
import { daysMeant } from '../dates';
import type { Format } from '../format';
import { assignPresent } from '../header';
import type { ParseContext } from '../parse-context';
import { wordsOf } from '../plain-text';
import { blankQso } from '../qso-values';

const [MAX_WORDS, SAMPLE_LENGTH] = [12, 20_000];

const callIn = (line: string): string | undefined =>
  normaliseWord(line)
    .split(/[\s,;]+/)
    .find((word) => looksLikeCall(word) && !isFullLocator(word));

/** A call and a figure beside it, on a short line. A letter that names a call has long lines or no figures. */
function isQsoLine(line: string): boolean {
  const words = wordsOf(line.replace(/[,;]/g, ' '));
  return (
    words.length <= MAX_WORDS &&
    callIn(line) !== undefined &&
    words.filter((word) => /\d/.test(word)).length > 1 &&
    !/^[\w-]*[a-z]:|[=<@]/i.test(line)
  );
}

function fits(text: string): boolean {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/[\r\n]+/)
    .filter((line) => line.trim());
  const count = lines.filter(isQsoLine).length;
  return count * 2 > lines.length || (count > 1 && count * 3 >= lines.length);
}

export const DATE_IN_LINE = /\b(\d{4}-\d\d-\d\d|\d\d?([./])\d\d?\2(\d{4}|\d\d))\b/;

function readNotes(text: string, context: ParseContext): Log {
  const lines = context.linesOf(text);
  const qsos = lines.map((source) => {
    const call = callIn(source.text);
    return { ...blankQso(source), call: call ?? '', isVoid: !call };
  });
  return assignPresent<Log>({ station: { call: '' }, qsos }, { day: daysMeant(DATE_IN_LINE.exec(text)?.[0] ?? '')[0] });
}

export const notes: Format = { name: 'TXT', extensions: ['.txt'], fits, read: readNotes, isInformal: true };
