import type { Rules } from '../contests/rules';
import { isWithin, timeNear } from '../contests/session';
import { type Band, bandAt } from '../radio/band';
import { parseCanton } from '../radio/canton';
import { normaliseWord, parseDok, parseReport, parseSerial } from '../radio/exchange';
import { paddedSerial, type Qso } from '../radio/qso';
import { clockOf, DAY, type Day, dayOf, type Instant, parseClock, parseDate, parseTime } from '../radio/time';
import { type CountryOf, completeShortLocator } from './short-locator';

/** A QSO as the texts of the form that edits it. */
export const formOf = (qso: Qso, sessionDay: Day) => ({
  day: qso.time === null ? sessionDay : dayOf(qso.time),
  clock: qso.time === null ? '' : clockOf(qso.time),
  call: qso.call,
  band: qso.band ?? '',
  mode: qso.mode ?? '',
  frequency: String(qso.frequencyKhz ?? ''),
  sentReport: qso.sent.report ?? '',
  sentSerial: qso.sent.serial ?? '',
  report: qso.received.report ?? '',
  serial: qso.received.serial ?? '',
  locator: qso.received.locator ?? '',
  canton: qso.received.canton ?? '',
  dok: qso.received.dok ?? '',
  other: qso.received.other ?? '',
  counterStation: qso.counterStation ?? '',
  transmitter: String(qso.transmitter ?? ''),
  propagation: qso.propagation ?? '',
  summit: qso.theirSummit ?? '',
  leftover: qso.leftover ?? '',
  note: qso.note ?? '',
});

export type QsoForm = Record<keyof ReturnType<typeof formOf>, string>;

export const changedFields = (before: QsoForm, after: QsoForm): Partial<QsoForm> =>
  Object.fromEntries(Object.entries(after).filter(([field, text]) => text !== before[field as keyof QsoForm]));

const khzIn = (text: string): number => Number(text.replace(',', '.'));

/** The fields whose text cannot be stored as it is. */
export const unreadableIn = ({ day, clock, frequency }: QsoForm): Partial<Record<keyof QsoForm, boolean>> => ({
  day: parseDate(day) === null,
  clock: parseClock(clock.trim()) === null,
  frequency: frequency.trim() !== '' && bandAt(khzIn(frequency)) === null,
});

/** A new time on an untouched date moves into the session if it can, as a typed one does: paper is typed up days later. */
function timeAfter(qso: Qso, form: QsoForm, { entry, session }: Rules): Instant | null {
  const before = formOf(qso, form.day);
  if (form.day === before.day && form.clock === before.clock) return qso.time;
  const time = parseTime(form.day, form.clock.trim());
  if (time === null || form.day !== before.day || entry.isPractice) return time;
  const inSession = timeNear(session, time % DAY);
  return isWithin(session, inSession) ? inSession : time;
}

/** The QSO with the form's values. What the form does not show, such as the seconds, stays as it was. */
export function applyForm<Logged extends Qso>(qso: Logged, form: QsoForm, rules: Rules, countryOf?: CountryOf): Logged {
  const code = (text: string) => normaliseWord(text) || undefined;
  const serial = (text: string) => code(text) && paddedSerial(parseSerial(text) ?? normaliseWord(text));
  const before = formOf(qso, form.day);
  const locator = code(form.locator);
  const typedBand = form.frequency === before.frequency ? null : bandAt(khzIn(form.frequency));
  const band = typedBand ?? ((form.band || null) as Band | null);
  const staysOnFrequency = typedBand !== null || (band === qso.band && form.frequency === before.frequency);
  const time = timeAfter(qso, form, rules);
  const mode = form.mode || null;
  const stillUnreadable = Object.entries(qso.unreadable ?? {}).filter(
    ([field]) => ({ time, band, mode })[field] === null,
  );
  return {
    ...qso,
    time,
    band,
    mode,
    call: code(form.call) ?? '',
    frequencyKhz: staysOnFrequency ? khzIn(form.frequency) || undefined : undefined,
    theirMode: mode === qso.mode ? qso.theirMode : undefined,
    sent: {
      ...qso.sent,
      report: parseReport(form.sentReport) ?? code(form.sentReport),
      serial: serial(form.sentSerial),
    },
    received: {
      report: parseReport(form.report) ?? code(form.report),
      serial: serial(form.serial),
      locator:
        completeShortLocator(locator ?? '', code(form.call) ?? '', rules.entry.station.locator, countryOf) ?? locator,
      canton: parseCanton(form.canton) ?? code(form.canton),
      dok: parseDok(form.dok) ?? code(form.dok),
      other: code(form.other),
    },
    counterStation: code(form.counterStation),
    transmitter: form.transmitter ? Number(form.transmitter) : undefined,
    propagation: form.propagation || undefined,
    theirSummit: code(form.summit),
    leftover: code(form.leftover),
    note: form.note.trim() || undefined,
    unreadable: stillUnreadable.length > 0 ? Object.fromEntries(stillUnreadable) : undefined,
  };
}
