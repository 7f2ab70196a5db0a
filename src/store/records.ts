import type { ContestEntry } from '../contests/rules';
import type { Band } from '../radio/band';
import type { Log, Station } from '../radio/log';
import type { Dial, Qso } from '../radio/qso';
import type { Instant } from '../radio/time';

/** The stamps of each field's edits, the oldest first, by the field's path. A field that was never edited has none. */
export type Edits = Record<string, string[]>;

/** What every stored record has. Nothing is ever removed: a deletion is a mark. */
export interface Stored {
  id: string;
  changedAt: Instant;
  isDeleted?: boolean;
  edits?: Edits;
}

export interface StoredLog extends Stored, ContestEntry, Omit<Log, 'qsos' | 'day'> {
  dial?: Dial;
  sendsSerials?: boolean;
  /** Whether times in the QSO line are local. They are stored as UTC. */
  typesLocalTime?: boolean;
  /** The last serial given, under `all` or under each band. It never goes back. */
  lastSerials?: Partial<Record<Band | 'all', number>>;
  /** `outdated` when the log has changed since it was sent. */
  sent?: 'yes' | 'outdated';
  /** The checksum of what the log held when it was sent. */
  sentAs?: string;
  /** Replaces the address that the rules give. */
  mailTo?: string;
  /** Further contests that the same QSOs are entered in, by their series. */
  otherEntries?: Record<string, OtherEntry>;
}

/** It shares the log's day and station. Unticking leaves it in place, so that two devices can merge it field by field. */
export interface OtherEntry
  extends Omit<ContestEntry, 'series' | 'day' | 'station'>,
    Pick<StoredLog, 'sentAs' | 'mailTo'> {
  isEntered: boolean;
}

export interface StoredQso extends Stored, Qso {
  logId: string;
  /** The order of logging, which settles QSOs of the same minute. */
  position: number;
}

export interface Site {
  name: string;
  locator: string;
  canton?: string;
  heightM?: string;
  summit?: string;
}

export interface Settings {
  /** What the next log starts with. */
  station: Station;
  /** Series ids; unset until the user chooses. */
  followed?: string[];
  sites: Site[];
  /** Base calls that the user has marked as club stations. */
  clubCalls: string[];
  language?: 'de' | 'fr' | 'it' | 'en';
  theme: 'auto' | 'light' | 'dark' | 'night';
  keyboard: 'auto' | 'keypad' | 'system';
  keyLayout: 'qwertz' | 'qwerty';
  gloves: boolean;
  keyFeedback: boolean;
  staysAwake: boolean;
  notifies: boolean;
  backedUpAt?: Instant;
  /** The `changedAt` of each log when it was last backed up, or the offer of a backup was turned down. */
  settledLogs?: Record<string, Instant>;
  /** When the offer was last turned down. Format 1 has this in place of `settledLogs`. */
  backupDeclinedAt?: Instant;
}

export const DEFAULT_SETTINGS: Settings = {
  station: { call: '' },
  sites: [],
  clubCalls: [],
  theme: 'auto',
  keyboard: 'auto',
  keyLayout: 'qwertz',
  gloves: false,
  keyFeedback: true,
  staysAwake: true,
  notifies: false,
};

/** One setting a record, so that changing one never overwrites another. */
export interface StoredSetting extends Stored {
  value?: unknown;
}

/** The fields of one record that changed. A field that only one side has was absent on the other. */
export interface Patch<Whole> {
  id: string;
  before: Partial<Whole>;
  after: Partial<Whole>;
}

/** One step in a log's history. */
export interface Change extends Stored {
  logId: string;
  madeAt: Instant;
  kind: 'edited' | 'deleted' | 'added' | 'set-up' | 'moved' | 'restored';
  qsos: Patch<StoredQso>[];
  log?: Patch<StoredLog>;
  isUndone?: boolean;
  /** Whether the records' `edits` hold this step. Those of format 1 do not. */
  isStamped?: boolean;
}

/** A field that two devices changed without knowing of each other. It is listed until the operator has seen it. */
export interface Conflict extends Stored {
  /** A log, a QSO, or the key of a decision of the contest manager. */
  recordId: string;
  logId?: string;
  /** Set for a QSO. */
  call?: string;
  path: string;
  kept?: unknown;
  lost?: unknown;
}

/** Released table names. */
export const RESULTS_FILES = 'desk-files';
export const RESULTS_DECISIONS = 'desk-decisions';

export const CONTEST_FILES = 'contest-files';

export const COLLECTIONS = [
  RESULTS_FILES,
  RESULTS_DECISIONS,
  'call-lists',
  'parked',
  CONTEST_FILES,
  'summits',
] as const;

export type CollectionName = (typeof COLLECTIONS)[number];

export interface Tables extends Record<CollectionName, Stored> {
  settings: StoredSetting;
  logs: StoredLog;
  qsos: StoredQso;
  changes: Change;
  conflicts: Conflict;
}

export type TableName = keyof Tables;

export const TABLE_NAMES: readonly TableName[] = ['settings', 'logs', 'qsos', 'changes', 'conflicts', ...COLLECTIONS];

/** Records that are written together: all of them or none. */
export type Batch = { [Name in TableName]?: Tables[Name][] };

export type Undo = () => Promise<void>;

/** Unlike `crypto.randomUUID`, this also works on a page without HTTPS. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36).padStart(7, '0')).join('');

/** The next version of a record. It counts as later than the last even when the clock was put back. */
export const revised = <Item extends Stored>(record: Item, part: Partial<Item> = {}): Item => ({
  ...record,
  ...part,
  changedAt: Math.max(Date.now(), record.changedAt + 1),
});

export const isLive = (record: Stored): boolean => !record.isDeleted;
