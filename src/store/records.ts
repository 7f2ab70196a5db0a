import type { Entry } from '../contests/rule-set';
import type { Band } from '../radio/band';
import type { Log, Station } from '../radio/log';
import type { Mode } from '../radio/mode';
import type { Qso } from '../radio/qso';
import type { Instant } from '../radio/time';

/** What every stored record has. Nothing is ever removed: a deletion is a mark. */
export interface Stored {
  id: string;
  changedAt: Instant;
  isDeleted?: boolean;
}

/** Where the radio stands; each new QSO takes it over. */
export interface Dial {
  band: Band;
  mode: Mode;
  frequencyKhz?: number;
  transmitter?: number;
}

export interface StoredLog extends Stored, Entry, Omit<Log, 'qsos' | 'day'> {
  dial?: Dial;
  sendsSerials?: boolean;
  /** The last serial given, under `all` or under each band. It never goes back. */
  lastSerials?: Partial<Record<Band | 'all', number>>;
  /** `outdated` when the log has changed since it was sent. */
  sent?: 'yes' | 'outdated';
  /** Replaces the address that the rules give. */
  mailTo?: string;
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
  power?: Entry['power'];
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
