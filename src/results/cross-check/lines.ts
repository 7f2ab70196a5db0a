import type { Rules } from '../../contests/rule-set';
import type { Band } from '../../radio/band';
import { baseCall } from '../../radio/call-sign';
import type { Finding } from '../../radio/finding';
import type { SITE_FIELDS } from '../../radio/log';
import { modeClass } from '../../radio/mode';
import type { Qso } from '../../radio/qso';
import { HOUR, type Instant } from '../../radio/time';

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

/** A log with what the cross-check has found out about it. */
export interface Sheet {
  log: SentLog;
  owner: Party;
  isListener: boolean;
  /** One for each QSO that has a call, in file order. */
  lines: Line[];
  hoursAhead: number;
  /** Set where the clock was off by whole hours for some QSOs only. */
  slip?: { hours: number; count: number };
  ownFaults: OwnFaults;
}

/** A station, whether or not it sent a log. HB9XYZ and HB9XYZ/P are one. */
export interface Party {
  call: string;
  /** The order in which stations were first met. */
  number: number;
  /** Its logs, without those that it kept as a listener. */
  sheets: Sheet[];
  linesTo: Map<Party, Line[]>;
  /** How many stations have it in their logs. */
  workedBy: number;
}

/** One side of a QSO. */
export interface Line {
  qso: Qso;
  sheet: Sheet;
  worked: Party;
  /** The other side, in the other station's log. */
  partner: Line | null;
  /** The same QSO in another log of the same station, which is paired in its place. */
  twin: Line | null;
  match: Match;
  /** Why it is lost. */
  reason: Finding | null;
}

export const trueTime = ({ qso, sheet }: Line): Instant | null =>
  qso.time === null ? null : qso.time - sheet.hoursAhead * HOUR;

export const callUsed = ({ qso, sheet }: Line): string => qso.myCall ?? sheet.log.rules.entry.station.call;

export function join(line: Line, other: Line): void {
  line.partner = other;
  other.partner = line;
}

const NO_LINES: readonly Line[] = [];

/** What the worked station has logged about this line's station. */
export const answersTo = (line: Line): readonly Line[] =>
  line.worked === line.sheet.owner ? NO_LINES : (line.worked.linesTo.get(line.sheet.owner) ?? NO_LINES);

const isSameQso = (a: Qso, b: Qso): boolean =>
  a.time === b.time && a.band === b.band && modeClass(a.mode) === modeClass(b.mode);

function file(line: Line): void {
  const { sheet, worked, qso } = line;
  const earlier = sheet.owner.linesTo.get(worked);
  if (!earlier) {
    sheet.owner.linesTo.set(worked, [line]);
    worked.workedBy++;
    return;
  }
  // A station that enters several classes lists a QSO in each log that it counts for.
  if (sheet.owner.sheets.length > 1)
    line.twin = earlier.find((other) => other.sheet !== sheet && isSameQso(other.qso, qso)) ?? null;
  if (!line.twin) earlier.push(line);
}

/** Files every QSO under the two stations that it joins. */
export function sheetsOf(logs: readonly SentLog[]): Sheet[] {
  const parties = new Map<string, Party>();
  const partyOf = (call: string): Party => {
    let party = parties.get(call);
    if (party) return party;
    const base = baseCall(call);
    party = parties.get(base) ?? { call: base, number: parties.size, sheets: [], linesTo: new Map(), workedBy: 0 };
    parties.set(base, party).set(call, party);
    return party;
  };
  return logs.map((log) => {
    const owner = partyOf(log.rules.entry.station.call);
    const isListener = log.rules.asks.includes('counterStation');
    const sheet: Sheet = { log, owner, isListener, lines: [], hoursAhead: 0, ownFaults: {} };
    if (!isListener) owner.sheets.push(sheet);
    for (const qso of log.qsos) {
      if (!qso.call) continue;
      const worked = partyOf(qso.call);
      const line: Line = { qso, sheet, worked, partner: null, twin: null, match: 'unique', reason: null };
      sheet.lines.push(line);
      if (!isListener) file(line);
    }
    return sheet;
  });
}
