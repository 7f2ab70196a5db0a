import type { Fix } from '../checking/fixes';
import type { EntryOverrides } from '../contests/contest';
import type { ContestEntry } from '../contests/rules';
import { fileKeyOf, type ReceivedFile } from '../intake/files';
import { baseCall } from '../radio/call-sign';
import type { Qso } from '../radio/qso';
import { yearOf } from '../radio/time';
import type { Match } from './cross-check/model';

/** A fix that the manager has applied to a file. */
export interface AppliedFix {
  fix: Fix;
  /** The `contentHash` of that file. Another version of the log gets the fix only if it has the same fault. */
  content: string;
}

/** What the manager has decided about an entry, a file or an item to check. */
export interface Decisions extends Partial<Pick<ContestEntry, 'category' | 'power' | 'isCheckLog'>> {
  acceptsLate?: boolean;
  /** For a log that names the wrong contest. It is kept under the submission's `filedAs`. */
  series?: string;
  /** By `qsoKey`. */
  verdicts?: Record<string, Match>;
  /** By `fileKeyOf`: the versions that count, and all that there were to choose from. */
  choice?: { counting: string[]; seen: string[] };
  /** In the order of applying. They are kept under the submission's `filedAs`. */
  fixes?: AppliedFix[];
  /** The own call or site as the partners logged it. It is kept under the submission's `filedAs`. */
  station?: EntryOverrides['station'];
  /** Where a single file belongs. It is kept under the `fileDecisionsId`. */
  move?: Pick<EntryOverrides, 'series' | 'day' | 'category'>;
  /** For a file that a reply only quotes. It is kept under the `fileDecisionsId`. */
  acceptsQuoted?: boolean;
  /** It is kept under the id of the item to check. */
  isDismissed?: boolean;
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
  /** By the id that they are stored under. */
  decisions?: Record<string, Decisions>;
}

/** By content and not by line, so that a decision finds its QSO again in a log that was sent anew. */
export const qsoKey = ({ band, mode, time, call }: Qso): string => [band, mode, time, call].join(' ');

/** A `power` that is kept under it applies to the station's logs of that year and category that state none. */
export const yearDecisionsId = ({ day, category, station }: ContestEntry): string =>
  `year ${yearOf(day)} ${category} ${baseCall(station.call)}`;

export const fileDecisionsId = (file: ReceivedFile): string => `file ${fileKeyOf(file)}`;
