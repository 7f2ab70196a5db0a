import { groupBy } from '../../lib/lists';
import { memoize } from '../../lib/memoize';
import { baseCall } from '../../radio/call-sign';
import { sentExchange } from '../../radio/log';
import { modeClass } from '../../radio/mode';
import type { Qso } from '../../radio/qso';
import { isCrowd, lineUp } from './crowds';
import {
  type CrossCheckLog,
  type CrossCheckQso,
  type CrossCheckStation,
  type Sender,
  type SentLog,
  serialOf,
} from './model';

const senderAt = (call: string, { locator, canton, dok }: Omit<Sender, 'call'>): Sender => ({
  call,
  locator,
  canton,
  dok,
});

function senderOf({ rules: { entry } }: SentLog, qso: Qso, usual: Sender): Sender {
  const { myCall, sent } = qso;
  const isAsInHeader = !myCall && !sent.locator && !sent.canton && !sent.dok;
  return isAsInHeader ? usual : senderAt(myCall ?? usual.call, sentExchange(entry.station, qso));
}

const NO_ANSWERS: readonly CrossCheckQso[] = [];

const newContact = (qso: Qso, log: CrossCheckLog, worked: CrossCheckStation, usual: Sender): CrossCheckQso => ({
  qso,
  log,
  worked,
  time: qso.time,
  band: qso.band,
  sender: senderOf(log, qso, usual),
  sentSerial: serialOf(qso.sent.serial),
  receivedSerial: serialOf(qso.received.serial),
  answers: NO_ANSWERS,
  partner: null,
  copyOf: null,
  match: 'unique',
  timeFault: undefined,
  reason: null,
});

/** A station that enters several classes lists a QSO in each log that it counts for. The last one stands for them all. */
function withoutCopies(contacts: CrossCheckQso[]): CrossCheckQso[] {
  const kept = new Map<string, CrossCheckQso>();
  for (const contact of contacts.toReversed()) {
    const { time, band, mode } = contact.qso;
    const key = `${time} ${band} ${modeClass(mode)}`;
    const later = kept.get(key);
    if (later && later.log !== contact.log) contact.copyOf = later;
    else kept.set(key, contact);
  }
  return contacts.filter(({ copyOf }) => !copyOf);
}

/** Gives every contact the worked station's contacts with its own station. */
function linkAnswers(stations: CrossCheckStation[], toleranceMs: number): void {
  const contactsOf = ({ logs }: CrossCheckStation) =>
    ([] as CrossCheckQso[]).concat(...logs.map((log) => log.contacts));
  const byWorked = new Map<CrossCheckStation, Map<CrossCheckStation, CrossCheckQso[]>>();
  const crowded: [CrossCheckStation, CrossCheckStation][] = [];
  for (const station of stations) {
    const groups: Map<CrossCheckStation, CrossCheckQso[]> = groupBy(contactsOf(station), ({ worked }) => worked);
    for (const [worked, contacts] of groups) {
      worked.workedBy++;
      if (station.logs.length > 1) groups.set(worked, withoutCopies(contacts));
      if (isCrowd(contacts) && worked !== station) crowded.push([station, worked]);
    }
    byWorked.set(station, groups);
  }
  for (const station of stations) {
    for (const contact of contactsOf(station)) {
      if (contact.worked !== station) contact.answers = byWorked.get(contact.worked)?.get(station) ?? NO_ANSWERS;
    }
  }
  for (const [one, other] of crowded)
    lineUp(byWorked.get(one)?.get(other) ?? [], byWorked.get(other)?.get(one) ?? [], toleranceMs);
}

/** Finds the two stations of every QSO, and what each has logged about the other. */
export function linkLogs(sentLogs: readonly SentLog[], toleranceMs: number): CrossCheckLog[] {
  const stations = new Map<string, CrossCheckStation>();
  const stationOf = memoize((call): CrossCheckStation => {
    const base = baseCall(call);
    const station = stations.get(base) ?? { call: base, logs: [], workedBy: 0 };
    stations.set(base, station);
    return station;
  });
  const logs = sentLogs.map((sent) => {
    const log: CrossCheckLog = {
      ...sent,
      owner: stationOf(sent.rules.entry.station.call),
      isListener: sent.rules.asks.includes('counterStation'),
      contacts: [],
      hoursAhead: 0,
      slip: null,
      minutesOff: null,
      ownFaults: {},
      missingQsos: 0,
    };
    const { station } = sent.rules.entry;
    const usual = senderAt(station.call, station);
    for (const qso of sent.qsos) if (qso.call) log.contacts.push(newContact(qso, log, stationOf(qso.call), usual));
    if (!log.isListener) log.owner.logs.push(log);
    return log;
  });
  linkAnswers([...stations.values()], toleranceMs);
  return logs;
}
