// Notes and tables leave out what goes without saying in their contest. Once that is known, it is filled in.

import type { Rules } from '../contests/rules';
import { slotAt, timeNear } from '../contests/session';
import { formatOf } from '../formats';
import { plainClock } from '../formats/dates';
import { DATE_IN_LINE } from '../formats/notes';
import { quoted } from '../formats/plain-text';
import { gapFindings } from '../formats/read';
import type { ReadFile } from '../intake/logs';
import { readLines } from '../qso-input/paper';
import { bandLabel } from '../radio/band';
import { countryOf } from '../radio/country';
import { completeLocator } from '../radio/locator';
import { defaultReport } from '../radio/mode';
import type { Qso } from '../radio/qso';
import { parseClock } from '../radio/time';
import { type Finding, note, warning } from '../texts/finding';

interface Completion {
  qsos: Qso[];
  findings: Finding[];
}

function fromNotes(written: Qso[], rules: Rules): Completion {
  const sources = written.flatMap(({ source }) => source ?? []);
  const text = sources.map((source) => source.text.replace(DATE_IN_LINE, '')).join('\n');
  const context = { rules, dial: undefined, now: rules.session.startsAt, isPaper: true, countryOf };
  const [qsos, findings]: [Qso[], Finding[]] = [[], []];
  for (const { number, text: line, qso, isUnread, parked } of readLines(text, context)) {
    const source = sources[number - 1];
    if (qso) qsos.push({ ...qso, source });
    if (isUnread || parked.length > 0) findings.push({ ...warning('line-unreadable', { text: quoted(line) }), source });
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
