import type { FormatId } from '../contests/rule-set';
import type { Band } from '../radio/band';
import type { Finding } from '../radio/finding';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';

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
  bandFactor(band: Band): number;
  of(qso: Qso): QsoClaim | undefined;
}
