import type { Rules } from '../../contests/rule-set';
import type { Band } from '../../radio/band';
import type { Finding } from '../../radio/finding';
import type { SITE_FIELDS, Station } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { HOUR } from '../../radio/time';

export const MATCHES = ['confirmed', 'busted-call', 'busted-exchange', 'not-in-log', 'no-log', 'unique'] as const;

export type Match = (typeof MATCHES)[number];

export const isLost = (match: Match): boolean =>
  match === 'busted-call' || match === 'busted-exchange' || match === 'not-in-log';

/** A log as it enters the cross-check. */
export interface SentLog {
  rules: Rules;
  qsos: readonly Qso[];
  /** The bands that it speaks for: a QSO on another band is not missing from it. */
  bands: readonly Band[];
}

/** Where the partners of a log agree that the log itself is wrong. */
export interface OwnFaults extends Partial<Record<(typeof SITE_FIELDS)[number] | 'call', string>> {
  serials?: 'swapped' | 'unreliable';
}

/** The call and site that a QSO was made with. */
export type Sender = Pick<Station, 'call' | (typeof SITE_FIELDS)[number]>;

/** A log with what the cross-check has found out about it. */
export interface Sheet {
  log: SentLog;
  owner: Party;
  isListener: boolean;
  usualSender: Sender;
  /** One for each QSO that has a call, in file order. */
  lines: Line[];
  /** How often one of its lines has been paired. */
  joins: number;
  hoursAhead: number;
  /** Set where the clock was off by whole hours for some QSOs only. */
  slip: { hours: number; count: number } | null;
  ownFaults: OwnFaults;
  /** How many QSOs of other logs are lost for not being in this one. */
  missingQsos: number;
}

/** A station, whether or not it sent a log. HB9XYZ and HB9XYZ/P are one. */
export interface Party {
  call: string;
  /** The order in which stations were first met. */
  number: number;
  /** Its logs, without those that it kept as a listener. */
  sheets: Sheet[];
  /** The lines of other logs that name it. */
  namedIn: Line[];
  /** How many stations have it in their logs. */
  workedBy: number;
}

/**
 * One side of a QSO. It repeats what the other side needs to know, because on a large night
 * nearly all the time goes into fetching scattered objects from memory.
 */
export interface Line {
  qso: Qso;
  sheet: Sheet;
  worked: Party;
  /** As logged, in milliseconds from the start of the session. */
  time: number | null;
  band: Band | null;
  sentReport: string | undefined;
  sentSerial: number | null;
  receivedSerial: number | null;
  sender: Sender;
  /** The next line in which the same station names the same other one. */
  again: Line | null;
  /** The first line in which the worked station names this one. */
  answer: Line | null;
  /** The other side, in the other station's log. */
  partner: Line | null;
  /** The same QSO in another log of the same station, which is paired in its place. */
  twin: Line | null;
  match: Match;
  /** Why it is lost. */
  reason: Finding | null;
}

export const trueTime = ({ time, sheet }: Line): number | null =>
  time === null ? null : time - sheet.hoursAhead * HOUR;

/** Programs write 000 or 0 where no serial was passed, and some leave a stroke behind the number. */
export const serialOf = (text: string | undefined): number | null => (text && Number.parseInt(text, 10)) || null;

export function join(line: Line, other: Line): void {
  line.partner = other;
  other.partner = line;
  line.sheet.joins++;
  other.sheet.joins++;
}

/** This line and all later ones between the same two stations, in that direction. */
export function linesFrom(first: Line | null): Line[] {
  const lines = [];
  for (let line = first; line; line = line.again) lines.push(line);
  return lines;
}

/** What the worked station has logged about this line's station. */
export const answersTo = (line: Line): Line[] => linesFrom(line.answer);
