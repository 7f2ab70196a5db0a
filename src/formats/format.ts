import type { FormatId } from '../contests/rule-set';
import type { Band } from '../radio/band';
import type { Finding } from '../radio/finding';
import type { Log } from '../radio/log';
import type { ExchangeField, Qso } from '../radio/qso';

export interface LogFile {
  name: string;
  bytes: Uint8Array;
}

export interface Reading {
  format: FormatId;
  log: Log;
  /** Whatever was unreadable, ambiguous or read otherwise than written. */
  findings: Finding[];
}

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
export interface Writing {
  whole: Log;
  claim: Claim | undefined;
  /** See extras.ts. */
  extras: string[];
}
