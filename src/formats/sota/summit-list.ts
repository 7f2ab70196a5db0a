// SOTA's summitslist.csv: a title, the headings, and a row for each summit in the world.
import { parseSummit } from '../../radio/exchange';
import { type Association, associationOf, type Summit } from '../../radio/summit';
import { type Day, dayOf, parseDate } from '../../radio/time';
import { error, FileRejectedError } from '../../texts/finding';
import { rowsOf } from '../csv';

const NEEDED = ['SummitCode', 'SummitName', 'AltM', 'Longitude', 'Latitude'] as const;

type Heading = (typeof NEEDED)[number] | 'AssociationName' | 'Points' | 'ValidFrom' | 'ValidTo';

/** The headings are on line 2. A file that has none this far down is something else. */
const MAX_LINES_BEFORE_HEADINGS = 5;

const MAX_LINE_LENGTH = 100_000;

export interface SummitList {
  /** By their ids. */
  associations: Association[];
  /** The lines that hold something, but no summit that can be read. */
  unreadLines: number[];
}

/** A spreadsheet may have saved it with a decimal comma. */
const numberIn = (text: string): number => (text ? Number(text.replace(',', '.')) : Number.NaN);

function dayIn(text: string): Day | undefined {
  const midnight = parseDate(text.replace(/^(\d\d?)\/(\d\d?)\/(\d{4}).*/, '$1.$2.$3'));
  return midnight === null ? undefined : dayOf(midnight);
}

function summitIn(cell: (heading: Heading) => string): Summit | null {
  const reference = parseSummit(cell('SummitCode'));
  const [heightM, lat, lon] = [numberIn(cell('AltM')), numberIn(cell('Latitude')), numberIn(cell('Longitude'))];
  if (!reference || !Number.isFinite(heightM) || !(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) return null;
  return {
    ...{ reference, name: cell('SummitName'), heightM, lat, lon },
    points: numberIn(cell('Points')) || undefined,
    validFrom: dayIn(cell('ValidFrom')),
    validTo: dayIn(cell('ValidTo')),
  };
}

/** Takes the text piece by piece, because the list is large. Throws a `FileRejectedError` for another kind of file. */
export class SummitListReader {
  private readonly file: string;
  private readonly associations = new Map<string, Association>();
  private readonly unreadLines: number[] = [];
  private layout: { separator: string; columns: Map<string, number> } | undefined;
  private line = 0;
  private unfinished = '';

  constructor(file: string) {
    this.file = file;
  }

  add(text: string): void {
    const lines = (this.unfinished + text).split(/\r?\n|\r(?!$)/);
    this.unfinished = lines.pop() ?? '';
    if (this.unfinished.length > MAX_LINE_LENGTH) this.reject();
    for (const line of lines) this.readLine(line);
  }

  finish(): SummitList {
    this.readLine(this.unfinished);
    if (!this.layout) this.reject();
    if (this.associations.size === 0) throw new FileRejectedError(error('summit-list-empty', { file: this.file }));
    const associations = [...this.associations.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
    return { associations, unreadLines: this.unreadLines };
  }

  private reject(missing: readonly string[] = NEEDED): never {
    throw new FileRejectedError(error('summit-list-foreign', { file: this.file, headings: missing.join(', ') }));
  }

  private readHeadings(text: string): void {
    const separator = /^\W*SummitCode/i.test(text) || /SummitName/i.test(text) ? /[,;\t]/.exec(text)?.[0] : undefined;
    if (!separator) {
      if (this.line > MAX_LINES_BEFORE_HEADINGS) this.reject();
      return;
    }
    const columns = new Map(rowsOf(text, separator)[0]?.cells.map((name, at) => [name.toUpperCase(), at]));
    const missing = NEEDED.filter((name) => !columns.has(name.toUpperCase()));
    if (missing.length > 0) this.reject(missing);
    this.layout = { separator, columns };
  }

  /** Line by line, so that a stray quote costs one summit and not the rest of the list. */
  private readLine(text: string): void {
    this.line++;
    if (!this.layout) {
      this.readHeadings(text);
      return;
    }
    const { separator, columns } = this.layout;
    const cells = text.includes('"') ? (rowsOf(text, separator)[0]?.cells ?? []) : text.split(separator);
    const cell = (heading: Heading) => cells[columns.get(heading.toUpperCase()) ?? -1]?.trim() ?? '';
    const summit = summitIn(cell);
    if (!summit) {
      if (/\w/.test(text)) this.unreadLines.push(this.line);
      return;
    }
    const id = associationOf(summit.reference);
    const association = this.associations.get(id) ?? { id, name: cell('AssociationName'), summits: [] };
    this.associations.set(id, association);
    association.summits.push(summit);
  }
}
