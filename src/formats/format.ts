import type { Band } from '../radio/band';
import type { Log, Station } from '../radio/log';
import type { ExchangeField, Qso } from '../radio/qso';
import type { Finding } from '../texts/finding';
import type { ParseContext } from './parse-context';

export interface LogFile {
  name: string;
  bytes: Uint8Array;
  /** What the user says that the headings of a table mean. */
  headings?: Record<string, string>;
  /** The other tables of a workbook that this text came from. */
  skippedSheets?: string[];
}

/** All that Hilltop knows about one file format. Every format is read, and some are written too. */
export interface Format {
  name: string;
  /** How programs end the file's name, Hilltop's own choice first. A format is known by content, never by these. */
  extensions: [string, ...string[]];
  /** What only a file of this format holds. The format whose signature comes first is the file's. */
  signature?: RegExp;
  /** For a format without a signature. It is asked only about a text in which no signature is found. */
  fits?(text: string): boolean;
  read(text: string, context: ParseContext): Log;
  /** Starts the first line of each log, where a file can hold several, each with its own header. */
  logStart?: RegExp;
  /** Makes a line of the format again from the cells that a spreadsheet has cut it into. */
  lineOfCells?(cells: string[], separator: string): string;
  /** Whether people write it by hand, and so leave out what goes without saying in their contest. */
  isInformal?: boolean;
  /** Whether stations keep their everyday logs in it, and not only those of contests. */
  holdsGeneralLogs?: boolean;
  /** The edition that scores a file whose contest is unknown. */
  fallbackRules?: string;
}

interface WrittenFormat extends Format {
  write(log: Log, options: WriteOptions): string;
  /** Whether the Send screen offers it as a copy for the operator's other programs. */
  isOfferedAsCopy?: boolean;
  /** Whether several files, one after the other, are still one file. */
  canBeJoined?: boolean;
}

/** A format that holds a whole log, with the help of extras. */
export interface FullFormat extends WrittenFormat {
  /** The log as the format wants it written: cut into blocks, or sorted. */
  parts?(log: Log): Log[];
  /** The text of `write`, for a format so wordy that the longest log would not fit in memory twice. */
  writeInPieces?(log: Log, options: WriteOptions): Iterable<string>;
  /** Whether each record of this log is read back the same, whichever others are written. See read-back.ts. */
  hasIndependentRecords?(log: Log): boolean;
  /** Takes out the fields that change a score and that only Hilltop reads, where the records hold any. */
  withoutOwnFields?(text: string): string;
}

/** A format that holds only a part of a log. It has to say itself which. */
export interface ExportFormat extends WrittenFormat {
  accepts(qso: Qso): boolean;
  /** QSOs with different names must not share a file. */
  partName(station: Station, qso: Qso): string;
  /** What a reader would get back from a file of accepted QSOs. */
  keptOf(log: Log): Log;
  /** What the user should know about the file of this log. */
  remarksOn(log: Log): Finding[];
}

export type WritableFormat = FullFormat | ExportFormat;

export const isExport = (format: WritableFormat): format is ExportFormat => 'accepts' in format;

export interface QsoClaim {
  points: number;
  isDupe: boolean;
  km: number | null;
  /** The bonuses that this QSO earned with its square, and with the rest of its exchange. */
  squareBonuses?: number[];
  exchangeBonuses?: number[];
}

/** What a written log claims, in the terms that the formats have fields for. */
export interface Claim {
  score: number;
  multipliers: number | null;
  hasBonuses: boolean;
  /** What the rules exchange besides the report. Cabrillo and STF lines then hold nothing else. */
  exchange?: readonly ExchangeField[];
  bandFactor(band: Band): number;
  of(qso: Qso): QsoClaim | undefined;
}

/** What a writer gets besides the log, or the part of a log, that it is to write. */
export interface WriteOptions {
  whole: Log;
  claim: Claim | undefined;
  /** See extras.ts. */
  extras: string[];
}
