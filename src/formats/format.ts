import type { Band } from '../radio/band';
import type { Log } from '../radio/log';
import type { ExchangeField, Qso } from '../radio/qso';
import type { ParseContext } from './parse-context';

export interface LogFile {
  name: string;
  bytes: Uint8Array;
}

/** All that Hilltop knows about one file format. */
export type Format = ReadableFormat | ExportFormat;

interface FormatBase {
  name: string;
  /** How programs end the file's name, Hilltop's own choice first. A format is known by content, never by these. */
  extensions: [string, ...string[]];
  /** Whether the Send screen offers it as a copy for the operator's other programs. */
  isOfferedAsCopy?: boolean;
  write(log: Log, options: WriteOptions): string;
}

export interface ReadableFormat extends FormatBase {
  /** What only a file of this format holds. The format whose signature comes first is the file's. */
  signature: RegExp;
  read(text: string, context: ParseContext): Log;
  /** The log as the format wants it written: cut into blocks, or sorted. */
  parts?(log: Log): Log[];
  /** Whether several files, one after the other, are still one file. */
  canBeJoined?: boolean;
  /** Whether stations keep their everyday logs in it, and not only those of contests. */
  holdsGeneralLogs?: boolean;
  /** The edition that scores a file whose contest is unknown. */
  fallbackRules?: string;
}

/** A format that Hilltop only writes. It has to say itself what its files hold. */
export interface ExportFormat extends FormatBase {
  accepts(qso: Qso): boolean;
  /** What a reader would get back from a file of accepted QSOs. */
  keptOf(log: Log): Log;
}

export const isReadable = (format: Format): format is ReadableFormat => 'read' in format;

export interface QsoClaim {
  points: number;
  isDupe: boolean;
  km: number | null;
}

/** What a written log claims, in the terms that the formats have fields for. */
export interface Claim {
  score: number;
  multipliers: number | null;
  squareBonus: number;
  exchangeBonus: number;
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
