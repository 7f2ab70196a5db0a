import type { ContestEntry } from '../contests/rules';
import type { Qso } from '../radio/qso';
import type { Match } from './cross-check/model';

/** What the manager has decided about one entry. */
export interface Decisions extends Partial<Pick<ContestEntry, 'category' | 'power' | 'isCheckLog'>> {
  acceptsLate?: boolean;
  /** For a log that names the wrong contest. It is kept under the submission's `filedAs`. */
  series?: string;
  /** By `qsoKey`. */
  verdicts?: Record<string, Match>;
}

export const DEFAULT_TOLERANCE_MINUTES = 10;

/** Everything that results depend on besides the logs. */
export interface Policy {
  crossChecks: boolean;
  toleranceMinutes: number;
  /** For every entry that has no decision of its own. */
  acceptsLate?: boolean;
  /** Base calls that are marked as club stations. */
  clubCalls?: readonly string[];
  /** By the entrant's key. */
  decisions?: Record<string, Decisions>;
}

/** By content and not by line, so that a decision finds its QSO again in a log that was sent anew. */
export const qsoKey = ({ band, mode, time, call }: Qso): string => [band, mode, time, call].join(' ');
