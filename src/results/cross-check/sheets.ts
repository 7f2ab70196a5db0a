import { baseCall } from '../../radio/call-sign';
import { sentExchange } from '../../radio/log';
import { modeClass } from '../../radio/mode';
import type { Exchange, Qso } from '../../radio/qso';
import { dictionary, shared } from '../../radio/remember';
import type { Instant } from '../../radio/time';
import { type Line, linesFrom, type Party, type Sender, type SentLog, type Sheet, serialOf } from './lines';

/** All of one shape and with shared texts, which makes the many comparisons with them quick. */
const senderAt = (call: string, { locator, canton, dok }: Exchange): Sender => ({
  call: shared(call),
  locator: locator && shared(locator),
  canton: canton && shared(canton),
  dok,
});

function senderOf({ log, usualSender }: Sheet, qso: Qso): Sender {
  const { myCall, sent } = qso;
  const isUsual = !myCall && !sent.locator && !sent.canton && !sent.dok;
  return isUsual ? usualSender : senderAt(myCall ?? usualSender.call, sentExchange(log.rules.entry.station, qso));
}

/** A station that enters several classes lists a QSO in each log that it counts for. */
const isTwin = (a: Line, b: Line): boolean =>
  a.sheet !== b.sheet && a.time === b.time && a.band === b.band && modeClass(a.qso.mode) === modeClass(b.qso.mode);

/** Chains a station's lines by whom they name, and hangs each chain on the lines that answer it. */
function link(owner: Party, chains: (Line | undefined)[]): void {
  for (const { lines } of owner.sheets.toReversed()) {
    for (const line of lines.toReversed()) {
      const later = chains[line.worked.number] ?? null;
      if (!later) line.worked.workedBy++;
      else if (owner.sheets.length > 1) line.twin = linesFrom(later).find((other) => isTwin(line, other)) ?? null;
      if (line.twin) continue;
      line.again = later;
      chains[line.worked.number] = line;
    }
  }
  for (const line of owner.namedIn) line.answer = chains[line.sheet.owner.number] ?? null;
  for (const { lines } of owner.sheets) for (const { worked } of lines) chains[worked.number] = undefined;
}

function blankSheet(log: SentLog, owner: Party): Sheet {
  const { station } = log.rules.entry;
  const isListener = log.rules.asks.includes('counterStation');
  const usualSender = senderAt(station.call, station);
  return {
    log,
    owner,
    isListener,
    usualSender,
    lines: [],
    joins: 0,
    hoursAhead: 0,
    slip: null,
    ownFaults: {},
    missingQsos: 0,
  };
}

const lineOf = (qso: Qso, sheet: Sheet, worked: Party, start: Instant): Line => ({
  sheet,
  sender: senderOf(sheet, qso),
  sentReport: qso.sent.report,
  sentSerial: serialOf(qso.sent.serial),
  receivedSerial: serialOf(qso.received.serial),
  time: qso.time === null ? null : qso.time - start,
  band: qso.band,
  again: null,
  answer: null,
  partner: null,
  twin: null,
  qso,
  worked,
  match: 'unique',
  reason: null,
});

/** Files every QSO under the two stations that it joins. */
export function sheetsOf(logs: readonly SentLog[]): Sheet[] {
  const parties = dictionary<Party>();
  let count = 0;
  const partyOf = (call: string): Party => {
    let party = parties[call];
    if (party) return party;
    const base = baseCall(call);
    party = parties[base] ?? { call: base, number: count++, sheets: [], namedIn: [], workedBy: 0 };
    parties[base] = party;
    parties[call] = party;
    return party;
  };
  const start = logs[0]?.rules.session.startsAt ?? 0;
  // Made before the lines, the sheets lie close together in memory.
  const sheets = logs.map((log) => blankSheet(log, partyOf(log.rules.entry.station.call)));
  for (const sheet of sheets) {
    const { log, owner, isListener, lines } = sheet;
    if (!isListener) owner.sheets.push(sheet);
    for (const qso of log.qsos) {
      if (!qso.call) continue;
      const line = lineOf(qso, sheet, partyOf(qso.call), start);
      lines.push(line);
      if (!isListener && line.worked !== owner) line.worked.namedIn.push(line);
    }
  }
  // One table serves every station in turn: a map for each would be most of the cross-check's memory.
  const chains = new Array<Line | undefined>(count).fill(undefined);
  for (const sheet of sheets) if (sheet === sheet.owner.sheets[0]) link(sheet.owner, chains);
  return sheets;
}
