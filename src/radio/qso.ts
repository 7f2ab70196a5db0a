import type { Band } from './band';
import type { Mode } from './mode';
import type { Instant } from './time';

/** What one side passed to the other, as logged: nothing here is known to be well-formed. */
export interface Exchange {
  report?: string;
  serial?: string;
  locator?: string;
  canton?: string;
  dok?: string;
  /** Whatever else was exchanged, such as a zone or a state. */
  other?: string;
}

export type ExchangeField = Exclude<keyof Exchange, 'other'>;

/** A field of a file that means nothing to Hilltop. It is written back whenever the format is the same. */
export interface ForeignField {
  format: string;
  name: string;
  value: string;
}

export interface SourceLine {
  file: string;
  line: number;
  text: string;
}

export interface Qso {
  time: Instant | null;
  /** In a listener's log, the station heard. */
  call: string;
  band: Band | null;
  mode: Mode | null;
  /** Holds my locator, canton and DOK only where they differ from the log's station. */
  sent: Exchange;
  received: Exchange;
  /** Only where it differs from the log's station. */
  myCall?: string;
  /** After a move, the site that the QSO was made from. What was not stated there is empty. */
  mySite?: { site: string; heightM: string; summit: string };
  /** An exact frequency, never a stand-in for the band. */
  frequencyKhz?: number;
  /** Only for cross-mode and cross-band contacts. */
  theirMode?: Mode;
  theirBand?: Band;
  /** ADIF's PROP_MODE: RPT, SAT, EME and so on. */
  propagation?: string;
  /** Multi-one: 0 for the running station, 1 for the multiplier station. */
  transmitter?: number;
  /** In a listener's log, the station that the heard one worked. */
  counterStation?: string;
  /** Marked by the operator as a club station, which not every call sign shows. */
  isClub?: boolean;
  theirSummit?: string;
  note?: string;
  /** Words of the typed line that fitted no field. */
  leftover?: string;
  /** Kept in the file but not claimed: EDI's ERROR and Cabrillo's X-QSO. */
  isVoid?: boolean;
  claimedPoints?: number;
  /** What the file held where time, band or mode is null because it could not be read. */
  unreadable?: { time?: string; band?: string; mode?: string };
  source?: SourceLine;
  foreign?: ForeignField[];
}

/** Where the radio stands; each new QSO takes it over. */
export interface Dial {
  band: Band;
  mode: Mode;
  frequencyKhz?: number;
  transmitter?: number;
}

/** Serials are equal whatever their padding. */
export const serialNumber = (serial: string | undefined): number | null =>
  serial && /^\d+$/.test(serial) ? Number(serial) : null;

export const paddedSerial = (serial: string | number): string =>
  /^\d+$/.test(String(serial)) ? String(Number(serial)).padStart(3, '0') : String(serial);

/** Time order; QSOs without a time come last. Sorting is stable, so ties keep their order in the file. */
export const byTime = (a: Qso, b: Qso): number =>
  (a.time ?? Number.MAX_SAFE_INTEGER) - (b.time ?? Number.MAX_SAFE_INTEGER);

export const exchangeText = ({ serial, dok, locator, canton, other }: Exchange): string =>
  [serial, dok, locator, canton, other].filter(Boolean).join(' ');
