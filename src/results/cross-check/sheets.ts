import { baseCall } from '../../radio/call-sign';
import { type Station, sentExchange } from '../../radio/log';
import { modeClass } from '../../radio/mode';
import type { Qso } from '../../radio/qso';
import { type Line, linesFrom, type Party, type SentLog, type Sheet, serialOf } from './lines';

function senderOf(station: Station, qso: Qso): Station {
  const { myCall, sent } = qso;
  const isUsual = !myCall && !sent.locator && !sent.canton && !sent.dok;
  return isUsual ? station : { ...sentExchange(station, qso), call: myCall ?? station.call };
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

/** Files every QSO under the two stations that it joins. */
export function sheetsOf(logs: readonly SentLog[]): Sheet[] {
  const parties = new Map<string, Party>();
  const partyOf = (call: string): Party => {
    let party = parties.get(call);
    if (party) return party;
    const base = baseCall(call);
    party = parties.get(base) ?? { call: base, number: parties.size, sheets: [], namedIn: [], workedBy: 0 };
    parties.set(base, party).set(call, party);
    return party;
  };
  const start = logs[0]?.rules.session.startsAt ?? 0;
  const sheets = logs.map((log) => {
    const { station } = log.rules.entry;
    const owner = partyOf(station.call);
    const isListener = log.rules.asks.includes('counterStation');
    const sheet: Sheet = {
      log,
      owner,
      isListener,
      lines: [],
      hoursAhead: 0,
      slip: null,
      ownFaults: {},
      missingQsos: 0,
    };
    if (!isListener) owner.sheets.push(sheet);
    for (const qso of log.qsos) {
      if (!qso.call) continue;
      const line: Line = {
        qso,
        sheet,
        worked: partyOf(qso.call),
        time: qso.time === null ? null : qso.time - start,
        band: qso.band,
        sentSerial: serialOf(qso.sent.serial),
        receivedSerial: serialOf(qso.received.serial),
        sender: senderOf(station, qso),
        again: null,
        answer: null,
        partner: null,
        twin: null,
        match: 'unique',
        reason: null,
      };
      sheet.lines.push(line);
      if (!isListener && line.worked !== owner) line.worked.namedIn.push(line);
    }
    return sheet;
  });
  // One table serves every station in turn: a map for each would be most of the cross-check's memory.
  const chains = new Array<Line | undefined>(parties.size).fill(undefined);
  for (const sheet of sheets) if (sheet === sheet.owner.sheets[0]) link(sheet.owner, chains);
  return sheets;
}
