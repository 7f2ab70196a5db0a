import type { Qso } from '../radio/qso';
import { type LineContext, type ParsedLine, readLine } from './line';

/** One of several lines that were pasted or read from a file. */
export interface PaperLine {
  /** Counted from 1. */
  number: number;
  text: string;
  /** The QSO that begins on this line, with all that later lines add. Null for a later piece or a switch. */
  qso: Qso | null;
  /** The QSO of `context.qsos` that `qso` replaces. */
  target?: Qso;
  /** Whether nothing on it could be used. */
  isUnread: boolean;
  /** Other callers on the same line, which are not in `qso`. */
  parked: string[];
}

/** A title or a heading must not end up in the QSO above it. */
const isOnlyText = ({ words }: ParsedLine): boolean =>
  words.every(({ meaning, start }) => start < 0 || meaning === 'note' || meaning === 'unknown');

/** Reads lines as if they were typed one by one. Time, band and mode carry on from line to line. */
export function readLines(text: string, context: LineContext): PaperLine[] {
  const lines: PaperLine[] = [];
  const qsos = [...(context.qsos ?? [])];
  const firstLines = new Map<Qso, PaperLine>();
  let { dial, last } = context;
  for (const [index, written] of text.split(/\r\n|\r|\n/).entries()) {
    if (!written.trim()) continue;
    // Cells copied from a table come with separators.
    const parsed = readLine(written.replace(/[;|"]/g, ' '), { ...context, dial, qsos, last });
    const isUnread = isOnlyText(parsed);
    const line: PaperLine = { number: index + 1, text: written.trim(), qso: null, isUnread, parked: parsed.parked };
    lines.push(line);
    dial = parsed.dial;
    const { qso, target } = parsed;
    if (!qso || isUnread) continue;
    const first = (target && firstLines.get(target)) ?? Object.assign(line, { target });
    first.qso = qso;
    firstLines.set(qso, first);
    qsos[target ? qsos.lastIndexOf(target) : qsos.length] = qso;
    last = qso;
  }
  return lines;
}
