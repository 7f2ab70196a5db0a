// Notes and tables leave out what goes without saying in their contest. Once that is known, it is filled in.

import type { Rules } from '../contests/rules';
import { type Session, slotAt, timeNear } from '../contests/session';
import { formatOf } from '../formats';
import { daysMeant, plainClock } from '../formats/dates';
import { DATE_IN_LINE } from '../formats/notes';
import { quoted } from '../formats/plain-text';
import { gapFindings } from '../formats/read';
import type { ReadFile } from '../intake/logs';
import { readLines } from '../qso-input/paper';
import { bandLabel } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import { countryOf } from '../radio/country';
import { completeLocator } from '../radio/locator';
import { defaultReport } from '../radio/mode';
import type { Qso } from '../radio/qso';
import { DAY, type Day, dayOf, midnightOf, parseClock } from '../radio/time';
import { type Finding, note, warning } from '../texts/finding';

interface Completion {
  qsos: Qso[];
  findings: Finding[];
}

/** `1.`, `2)` and `-` before the items of a list. */
const LIST_MARK = /^(\d{1,3}[.)]|[-*•])\s+/;

/** A date on a line holds for the lines below. Within the session, the time of day alone decides. */
function onStatedDay(qso: Qso, days: Day[], { startsAt, endsAt }: Session): Qso {
  const [day] = days;
  if (!day || qso.time === null || days.includes(dayOf(startsAt)) || days.includes(dayOf(endsAt))) return qso;
  return { ...qso, time: midnightOf(day) + (qso.time % DAY) };
}

function fromNotes(written: Qso[], rules: Rules): Completion {
  const sources = written.flatMap(({ source }) => source ?? []);
  const texts = sources.map(({ text }) => text.replace(LIST_MARK, '').replace(DATE_IN_LINE, ''));
  let stated: Day[] = [];
  const days = sources.map(({ text }) => {
    const date = DATE_IN_LINE.exec(text)?.[0];
    if (date) stated = daysMeant(date);
    return stated;
  });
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
  return { qsos, findings };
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
  return { qsos, findings: assumed.size > 0 ? [note('values-assumed', { values: [...assumed].join(', ') })] : [] };
}

/** A file in a formal format is complete as it is. */
export function completed(file: ReadFile, rules: Rules): ReadFile {
  if (!formatOf(file.format).isInformal) return file;
  const { qsos, findings } = (file.format === 'notes' ? fromNotes : fromTable)(file.log.qsos, rules);
  return { ...file, log: { ...file.log, qsos }, findings: [...file.findings, ...findings, ...gapFindings(qsos)] };
}
