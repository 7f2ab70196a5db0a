// Notes and tables leave out what goes without saying in their contest. Once that is known, it is filled in.

import type { Rules } from '../contests/rules';
import { type Session, slotAt, timeNear } from '../contests/session';
import { formatOf } from '../formats';
import { plainClock } from '../formats/dates';
import { statedDays, typedPart } from '../formats/notes';
import { ParseContext } from '../formats/parse-context';
import { quoted } from '../formats/plain-text';
import { gapFindings } from '../formats/read';
import type { ReadFile } from '../intake/logs';
import { readLines } from '../qso-input/paper';
import { bandLabel } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import { countryOf } from '../radio/country';
import { completeLocator } from '../radio/locator';
import { defaultReport, parseMode } from '../radio/mode';
import type { Qso } from '../radio/qso';
import { clockOf, DAY, type Day, dayOf, midnightOf, parseClock } from '../radio/time';
import { type Finding, note, warning } from '../texts/finding';

interface Completion {
  qsos: Qso[];
  findings: Finding[];
}

const assumedValues = (assumed: Set<string>): Finding[] =>
  assumed.size > 0 ? [note('values-assumed', { values: [...assumed].join(', ') })] : [];

/** A date on a line holds for the lines below. Within the session, the time of day alone decides. */
function onStatedDay(qso: Qso, days: Day[], { startsAt, endsAt }: Session): Qso {
  const [day] = days;
  if (!day || qso.time === null || days.includes(dayOf(startsAt)) || days.includes(dayOf(endsAt))) return qso;
  return { ...qso, time: midnightOf(day) + (qso.time % DAY) };
}

/** What the logger would have shown beside each line, and the writer of the notes has not seen. */
function assumptionsIn(qsos: Qso[]): Finding[] {
  const context = new ParseContext('');
  const assumed = new Set<string>();
  for (const [at, qso] of qsos.entries()) {
    const { mode, source } = qso;
    const [before, text] = [qsos[at - 1], typedPart(source?.text ?? '').toUpperCase()];
    const words = text.split(/[\s,;]+/);
    const time = qso.time !== null && qso.time === before?.time ? clockOf(qso.time) : undefined;
    if (time && /^[0-5]\d\s+\w*[A-Z]/.test(text) && Number(words[0]) === Number(qso.received.serial))
      context.add({ ...warning('minutes-or-serial', { text: words[0] ?? '', time }), qso });
    else if (time && !text.replace(/[:.]/g, '').includes(time.replace(':', '')))
      context.addOnce(note('time-carried', { count: 1 }), source);
    if (mode && !words.some((word) => parseMode(word) === mode)) {
      if (mode === qsos[0]?.mode) assumed.add(mode);
      else context.addOnce(note('mode-carried', { mode, count: 1 }), source);
    }
    if (qso.received.report === defaultReport(mode) && !words.includes(qso.received.report))
      assumed.add(qso.received.report);
  }
  return [...context.findings, ...assumedValues(assumed)];
}

function fromNotes(written: Qso[], rules: Rules): Completion {
  const sources = written.flatMap(({ source }) => source ?? []);
  const texts = sources.map(({ text }) => typedPart(text));
  const days = statedDays(sources);
  const context = { rules, dial: undefined, now: rules.session.startsAt, isPaper: true, countryOf };
  const [qsos, findings]: [Qso[], Finding[]] = [[], []];
  for (const { number, text: line, qso, isUnread, parked } of readLines(texts.join('\n'), context)) {
    const [source, text] = [sources[number - 1], quoted(line)];
    const isOwnStation = qso?.time === null && baseCall(qso.call) === baseCall(rules.entry.station.call);
    if (isOwnStation || (isUnread && !/\d/.test(line)))
      findings.push({ ...note('text-outside-log', { count: 1, text }), source });
    else if (isUnread || parked.length > 0) findings.push({ ...warning('line-unreadable', { text }), source });
    if (qso && !isOwnStation) qsos.push({ ...onStatedDay(qso, days[number - 1] ?? [], rules.session), source });
  }
  return { qsos, findings: [...findings, ...assumptionsIn(qsos)] };
}

/** Only a value that no row has is assumed. A gap in one row is a fault. */
function fromTable(written: Qso[], { session, bands, modes, entry, sending }: Rules): Completion {
  const lacks = (has: (qso: Qso) => unknown) => !written.some(has);
  const lacksBand = lacks(({ band, unreadable }) => band ?? unreadable?.band);
  const lacksMode = lacks(({ mode, unreadable }) => mode ?? unreadable?.mode);
  const [lacksSent, lacksReceived] = [lacks(({ sent }) => sent.report), lacks(({ received }) => received.report)];
  const onlyBand = bands.length === 1 || sending.servesAnyContest ? bands[0] : undefined;
  const assumed = new Set<string>();
  const qsos = written.map((row) => {
    const qso = { ...row, sent: { ...row.sent }, received: { ...row.received } };
    const clock = row.time === null ? parseClock(plainClock(row.unreadable?.time ?? '', true)) : null;
    if (clock !== null) {
      qso.time = timeNear(session, clock);
      assumed.add(session.day);
    }
    const slot = slotAt(session, qso.time ?? 0);
    if (lacksBand) qso.band = slot?.band ?? onlyBand ?? null;
    if (lacksMode) qso.mode = (slot?.modes ?? modes)[0] ?? null;
    if (lacksSent) qso.sent.report = defaultReport(qso.mode);
    if (lacksReceived) qso.received.report = defaultReport(qso.mode);
    if (lacksBand && qso.band) assumed.add(bandLabel(qso.band));
    if (lacksMode && qso.mode) assumed.add(qso.mode);
    if (lacksSent || lacksReceived) assumed.add(defaultReport(qso.mode));
    const locator = completeLocator(row.received.locator ?? '', entry.station.locator ?? '');
    if (locator) {
      qso.received.locator = locator;
      assumed.add(`${locator.slice(0, 2)}…`);
    }
    return qso;
  });
  return { qsos, findings: assumedValues(assumed) };
}

/** A file in a formal format is complete as it is. */
export function completed(file: ReadFile, rules: Rules): ReadFile {
  if (!formatOf(file.format).isInformal) return file;
  const { qsos, findings } = (file.format === 'notes' ? fromNotes : fromTable)(file.log.qsos, rules);
  return { ...file, log: { ...file.log, qsos }, findings: [...file.findings, ...findings, ...gapFindings(qsos)] };
}
