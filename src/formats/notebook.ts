import { error, type Finding, note, warning } from '../radio/finding';
import type { Place } from '../radio/qso';
import { MOST_RECORDS, refuseIfTooLong } from './limits';
import { quoted } from './plain-text';

/** Harmless ways of departing from a format. Each is told once a file, with its first example and a count. */
type Departure =
  | 'text-outside-log'
  | 'record-empty'
  | 'record-shape'
  | 'value-misplaced'
  | 'report-joined'
  | 'serial-marked'
  | 'band-inferred'
  | 'extra-taken';

/** What editors, mail programs and old systems leave in a text: control characters, odd blanks, stray marks. */
const LITTER = /[^\n\r\t -~¡-\u{10ffff}]|[\u00ad\u2000-\u200f\u2028-\u202f\u2060\u3000\ufeff]/gu;

export const withoutLitter = (text: string): string =>
  /[^\n\r -~]/.test(text) ? text.replace(LITTER, (char) => (/\p{Z}/u.test(char) ? ' ' : '')) : text;

/** Collects what a reader has to say about one file. */
export class Notebook {
  readonly file: string;
  readonly findings: Finding[] = [];
  readonly unreadLines: string[] = [];
  private readonly departures = new Map<Departure, Finding>();
  private readonly onProgress: ((share: number) => void) | undefined;
  private steps = 0;

  constructor(file: string, onProgress?: (share: number) => void) {
    this.file = file;
    this.onProgress = onProgress;
  }

  /** The lines that hold anything, trimmed, whatever ends them. */
  linesOf(text: string): Place[] {
    const clean = withoutLitter(text);
    // CR CR LF is one line end that was converted twice.
    const hasLoneCr = /\r(?!\n)/.test(clean);
    const lines = clean.split(hasLoneCr ? /\r{0,2}\n|\r/ : '\n', MOST_RECORDS + 1);
    refuseIfTooLong(this.file, lines.length);
    const places: Place[] = [];
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at]?.trim();
      if (line) places.push({ file: this.file, line: at + 1, text: line });
    }
    return places;
  }

  add(finding: Finding, place?: Place): void {
    this.findings.push(place ? { ...finding, place } : finding);
  }

  unreadable(place: Place): void {
    this.unreadLines.push(place.text);
    this.add(error('line-unreadable', { text: quoted(place.text) }), place);
  }

  /** For a line that cannot be a QSO, so that nothing is at stake. */
  strayLine(place: Place): void {
    this.unreadLines.push(place.text);
    this.add(warning('line-unreadable', { text: quoted(place.text) }), place);
  }

  departure(code: Departure, place: Place, text = place.text): void {
    const told = this.departures.get(code);
    if (told) {
      told.values.count = Number(told.values.count) + 1;
      return;
    }
    const finding = { ...note(code, { count: 1, text: quoted(text) }), place };
    this.departures.set(code, finding);
    this.findings.push(finding);
  }

  /** Called for every record; passes on only a few. */
  progress(done: number, total: number): void {
    if (this.onProgress && ++this.steps % 1000 === 0) this.onProgress(Math.min(1, done / total));
  }
}
