// Lines as the logger takes them, typed up from paper. What a word means depends on the contest, so the reader finds
// only what is plain. `completed` in checking/ reads the lines whole, once the contest is known.

import { assignPresent } from '../../lib/values';
import { isInSwitzerland, looksLikeCall } from '../../radio/call-sign';
import { isCanton } from '../../radio/canton';
import { normaliseWord } from '../../radio/exchange';
import { isFullLocator } from '../../radio/locator';
import type { Log } from '../../radio/log';
import type { Qso, SourceLine } from '../../radio/qso';
import { type Day, parseTime } from '../../radio/time';
import { DATE_IN_LINE, daysMeant, plainClock } from '../dates';
import type { Format } from '../format';
import type { ParseContext } from '../parse-context';
import { wordsOf } from '../plain-text';
import { blankQso } from '../qso-values';
import { readTitle } from '../title';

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

/** `1.`, `2)` and `-` before the items of a list. */
const LIST_MARK = /^(\d{1,3}[.)]|[-*•])\s+/;

const daysIn = (line: string): Day[] => daysMeant(DATE_IN_LINE.exec(line)?.[0] ?? '');

/** What the logger would be given. */
export const typedPart = (line: string): string =>
  (daysIn(line).length > 0 ? line.replace(DATE_IN_LINE, '') : line).trim().replace(LIST_MARK, '');

/** The readings of the date that holds for each line: its own, or that of a line above. */
export function statedDays(lines: SourceLine[]): Day[][] {
  let stated: Day[] = [];
  return lines.map(({ text }) => {
    const days = daysIn(text);
    if (days.length > 0) stated = days;
    return stated;
  });
}

/** A line with a call is a QSO, unless a word says that the call is mine. */
const NAMES_ME = /\b(LOG|STATION|STAZIONE|CALL(SIGN)?|RUFZEICHEN|INDICATIF|NOMINATIVO|OP|SWAC|CONTEST|CONCOURS)\b/i;

const CLOCK = /^\d\d[:.]?\d\d\b/;

/** Enough to find the contest and its sessions, and to serve as a call list. */
function roughQso(source: SourceLine, day: Day | undefined): Qso {
  const typed = typedPart(source.text);
  const words = normaliseWord(typed).split(/[\s,;]+/);
  const call = callIn(typed) ?? '';
  const canton = isInSwitzerland(call) ? words.findLast(isCanton) : undefined;
  return {
    ...blankQso(source),
    call,
    isVoid: !call,
    time: parseTime(day ?? '', plainClock(CLOCK.exec(typed)?.[0] ?? '', false)),
    received: assignPresent({}, { locator: words.findLast(isFullLocator), canton }),
  };
}

function readNotes(text: string, context: ParseContext): Log {
  const lines = context.linesOf(text);
  const isTitle = ({ text }: SourceLine) => !CLOCK.test(typedPart(text)) && NAMES_ME.test(text);
  const start = lines.findIndex((line) => callIn(line.text) && !isTitle(line));
  const titles = lines.slice(0, Math.max(0, start)).filter(isTitle);
  const { station } = readTitle(titles, context);
  const days = statedDays(lines);
  const qsos = lines.map((source, at) =>
    // Of a title, only the date is left to be read with the QSOs.
    titles.includes(source)
      ? { ...blankQso({ ...source, text: DATE_IN_LINE.exec(source.text)?.[0] ?? '' }), isVoid: true }
      : roughQso(source, days[at]?.[0]),
  );
  return assignPresent<Log>({ station, qsos }, { day: days.find(({ length }) => length > 0)?.[0] });
}

export const notes: Format = { name: 'TXT', extensions: ['.txt'], fits, read: readNotes, isInformal: true };
