import type { SourceLine } from '../radio/qso';
import { error, type Finding, note, warning } from '../texts/finding';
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
  private readonly deviations = new Map<Deviation, Finding>();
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
    const reported = this.deviations.get(code);
    if (reported) {
      reported.values.count = Number(reported.values.count) + 1;
      return;
    }
    const finding = { ...note(code, { count: 1, text: quoted(text) }), source };
    this.deviations.set(code, finding);
    this.findings.push(finding);
  }

  /** Called for every record; passes on only a few. */
  progress(done: number, total: number): void {
    if (this.onProgress && ++this.steps % 1000 === 0) this.onProgress(Math.min(1, done / total));
  }
}
