import type { Rules } from '../../contests/rules';
import type { Band } from '../../radio/band';
import type { SITE_FIELDS, Station } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { HOUR } from '../../radio/time';
import type { Finding } from '../../texts/finding';

export const MATCHES = ['confirmed', 'busted-call', 'busted-exchange', 'not-in-log', 'no-log', 'unique'] as const;

export type Match = (typeof MATCHES)[number];

export const isLost = (match: Match): boolean =>
  match === 'busted-call' || match === 'busted-exchange' || match === 'not-in-log';

/** A log as it enters the cross-check. */
export interface SentLog {
  rules: Rules;
  qsos: readonly Qso[];
  /** The bands that it covers: a QSO on another band is not missing from it. */
  bands: readonly Band[];
}

/** Where the partners of a log agree that the log itself is wrong. */
export interface OwnFaults extends Partial<Record<(typeof SITE_FIELDS)[number] | 'call', string>> {
  serials?: 'swapped' | 'unreliable';
}

/** The call and site that a QSO was made with. */
export type Sender = Pick<Station, 'call' | (typeof SITE_FIELDS)[number]>;

/** A log with what the cross-check has found out about it. */
export interface CrossCheckLog extends SentLog {
  owner: CrossCheckStation;
  isListener: boolean;
  /** One for each QSO that has a call, in file order. */
  contacts: CrossCheckQso[];
  hoursAhead: number;
  /** Set where the clock was off by whole hours for some QSOs only. */
  slip: { hours: number; count: number } | null;
  /** Set where the clock was off by more than the tolerance, and not by whole hours. */
  minutesOff: number | null;
  ownFaults: OwnFaults;
  /** How many QSOs of other logs are lost for not being in this one. */
  missingQsos: number;
}

/** A station, whether or not it sent a log. HB9XYZ and HB9XYZ/P are one. */
export interface CrossCheckStation {
  call: string;
  /** Its logs, without those that it kept as a listener. */
  logs: CrossCheckLog[];
  /** How many stations have it in their logs. */
  workedBy: number;
}

/** One station's record of a QSO: a contact, for short. */
export interface CrossCheckQso {
  qso: Qso;
  log: CrossCheckLog;
  worked: CrossCheckStation;
  /** As in the QSO. Pairing jumps between the logs, and is faster with what it compares in one place. */
  time: Qso['time'];
  band: Qso['band'];
  sentSerial: number | null;
  receivedSerial: number | null;
  sender: Sender;
  /** The worked station's contacts with this one, in file order. Of countless repeats, only the likeliest. */
  answers: readonly CrossCheckQso[];
  /** The other side, in the other station's log. */
  partner: CrossCheckQso | null;
  /** The same QSO in another log of the same station, which is paired in its place. */
  copyOf: CrossCheckQso | null;
  match: Match;
  /** Set where the serials pair two contacts whose times differ: this side mistyped it, has a wrong clock, or nobody can tell. */
  timeFault?: 'own' | 'clock' | 'unclear';
  /** Why it is lost. */
  reason: Finding | null;
}

export const trueTime = ({ time, log }: CrossCheckQso): number | null =>
  time === null ? null : time - log.hoursAhead * HOUR;

/** Programs write 000 or 0 where no serial was passed, and some leave a stroke behind the number. */
export const serialOf = (text: string | undefined): number | null => (text && Number.parseInt(text, 10)) || null;

export function join(contact: CrossCheckQso, other: CrossCheckQso): void {
  contact.partner = other;
  other.partner = contact;
}
