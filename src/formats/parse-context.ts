import type { SourceLine } from '../radio/qso';
import type { Day } from '../radio/time';
import { error, type Finding, note, warning } from '../texts/finding';
import type { DateOrder } from './dates';
import { MAX_RECORDS, rejectIfTooLong } from './limits';
import { quoted } from './plain-text';

/** Harmless deviations from a format. Each is reported once a file, with its first example and a count. */
type Deviation =
  | 'text-outside-log'
  | 'record-empty'
  | 'record-shape'
  | 'value-misplaced'
  | 'report-joined'
  | 'serial-marked'
  | 'band-inferred'
  | 'line-wrapped'
  | 'extra-taken';

/** What editors, mail programs and old systems leave in a text: control characters, odd blanks, stray marks. */
const CONTROL_CHARS = /[^\n\r\t -~¡-\u{10ffff}]|[\u00ad\u2000-\u200f\u2028-\u202f\u2060\u3000\ufeff]/gu;

export const stripControlChars = (text: string): string =>
  /[^\n\r -~]/.test(text) ? text.replace(CONTROL_CHARS, (char) => (/\p{Z}/u.test(char) ? ' ' : '')) : text;

/** Collects what a reader has to say about one file. */
export class ParseContext {
  readonly file: string;
  readonly findings: Finding[] = [];
  readonly unreadLines: string[] = [];
  /** What the user says that the headings of a table mean. */
  headings: Record<string, string> = {};
  /** Whether the file has a date such as 09/21/2024, which shows how its other dates are meant. */
  dateOrder: DateOrder | undefined;
  /** The second reading of the first date that has two. */
  otherDay: Day | undefined;
  /** The first line above a table or notes, which may name the contest. */
  title: string | undefined;
  /** A spreadsheet drops the leading zeros of a time. */
  isFromSpreadsheet = false;
  private readonly counted = new Map<string, Finding>();
  private readonly onProgress: ((share: number) => void) | undefined;
  private steps = 0;

  constructor(file: string, onProgress?: (share: number) => void) {
    this.file = file;
    this.onProgress = onProgress;
  }

  /** The lines that hold anything, trimmed, whatever ends them. */
  linesOf(text: string): SourceLine[] {
    const clean = stripControlChars(text);
    // CR CR LF is one line end that was converted twice.
    const hasLoneCr = /\r(?!\n)/.test(clean);
    const lines = clean.split(hasLoneCr ? /\r{0,2}\n|\r/ : '\n', MAX_RECORDS + 1);
    rejectIfTooLong(this.file, lines.length);
    const sources: SourceLine[] = [];
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at]?.trim();
      if (line) sources.push({ file: this.file, line: at + 1, text: line });
    }
    return sources;
  }

  add(finding: Finding, source?: SourceLine): void {
    this.findings.push(source ? { ...finding, source } : finding);
  }

  unreadable(source: SourceLine): void {
    this.unreadLines.push(source.text);
    this.add(error('line-unreadable', { text: quoted(source.text) }), source);
  }

  /** For a line that cannot be a QSO, so that nothing is at stake. */
  unknownLine(source: SourceLine): void {
    this.unreadLines.push(source.text);
    this.add(warning('line-unreadable', { text: quoted(source.text) }), source);
  }

  deviation(code: Deviation, source: SourceLine, text = source.text): void {
    this.addOnce(note(code, { count: 1, text: quoted(text) }), source);
  }

  /** For a value that has one meaning, but is not written as the format wants it. */
  understood(text: string, value: string, source: SourceLine | undefined): void {
    this.addOnce(note('value-understood', { count: 1, text: quoted(text), value }), source);
  }

  /** Tells a kind of finding once a file, with its first example and a count. */
  addOnce(finding: Finding, source: SourceLine | undefined): void {
    const told = this.counted.get(finding.code);
    if (told) told.values.count = Number(told.values.count) + 1;
    else {
      this.counted.set(finding.code, finding);
      this.add(finding, source);
    }
  }

  /** Called for every record; passes on only a few. */
  progress(done: number, total: number): void {
    if (this.onProgress && ++this.steps % 1000 === 0) this.onProgress(Math.min(1, done / total));
  }
}

/** Puts together what a mail program has wrapped. `joined` gives the whole line, if `rest` completes `start`. */
export function unwrapped(
  lines: SourceLine[],
  joined: (start: string, rest: string) => string | undefined,
  context: ParseContext,
): SourceLine[] {
  const whole: SourceLine[] = [];
  for (const source of lines) {
    const last = whole.at(-1);
    const text = last && joined(last.text, source.text);
    if (last && text) {
      whole[whole.length - 1] = { ...last, text };
      context.deviation('line-wrapped', last, text);
    } else whole.push(source);
  }
  return whole;
}
