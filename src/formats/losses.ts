import type { FormatId } from '../contests/rule-set';
import { type Finding, note, warning } from '../radio/finding';
import { distinct, groupBy } from '../radio/lists';
import type { Log } from '../radio/log';
import { type Difference, differencesBetween } from './extras';
import { asciiLine, quoted } from './plain-text';
import { isSotaContact, sotaMode } from './sota';

/** What does not come back when a part of a log is written and read. */
export interface Copy {
  withoutExtras: Difference[];
  withExtras: Difference[];
}

const MOST_NAMED = 12;

/** SOTA CSV has no reader, so this says what its columns hold. */
export function sotaCopy(log: Log): Copy {
  const part = { ...log, qsos: log.qsos.filter(isSotaContact) };
  const qsos = part.qsos.map(({ time, call, band, mode, myCall, theirSummit, note, received }) => ({
    ...{ time, call, band, myCall, theirSummit, note },
    mode: sotaMode(mode),
    sent: {},
    received: { locator: received.locator },
  }));
  const copy = { station: { call: log.station.call, summit: log.station.summit }, day: log.day, qsos };
  const lost = differencesBetween(part, copy);
  return { withoutExtras: lost, withExtras: lost };
}

function listed(names: string[]): string {
  return names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ` … (${names.length})` : '');
}

/** `MODE (FT8, 12×)` */
function summaryOf(differences: Difference[]): string[] {
  return [...groupBy(differences, ({ detail }) => detail.name)].map(([name, same]) => {
    const count = same.filter(({ at }) => at !== undefined).length;
    return `${name} (${quoted(same[0].meant).slice(0, 24) || '–'}${count > 1 ? `, ${count}×` : ''})`;
  });
}

function foreignNames(format: FormatId, { foreign = [], qsos }: Log): string[] {
  const fields = [...foreign, ...qsos.flatMap((qso) => qso.foreign ?? [])];
  return distinct(fields.filter((field) => field.format !== format).map(({ name }) => quoted(name)));
}

/** The first text with letters that have no spelling in ASCII. */
function unspellable({ station, contestName, remarks = [], foreign = [], qsos }: Log): string | undefined {
  const fields = [...foreign, ...qsos.flatMap((qso) => qso.foreign ?? [])];
  const texts = [contestName, ...Object.values(station), ...remarks, ...qsos.map((qso) => qso.note)];
  return [...texts, ...fields.map(({ value }) => value)].find((text) =>
    asciiLine(text?.replaceAll('?', '') ?? '').includes('?'),
  );
}

export function lossFindings(formatId: FormatId, format: string, log: Log, copies: Copy[]): Finding[] {
  const lost = copies.flatMap(({ withExtras }) => withExtras);
  const lostNames = new Set(lost.map(({ detail }) => detail.name));
  const carried = copies
    .flatMap(({ withoutExtras }) => withoutExtras)
    .filter(({ detail }) => !lostNames.has(detail.name));
  const fields = [...summaryOf(lost), ...foreignNames(formatId, log)];
  const count = formatId === 'sota' ? log.qsos.filter((qso) => !isSotaContact(qso)).length : 0;
  const text = unspellable(log);
  return [
    count > 0 && warning('format-drops-qsos', { format, count }),
    fields.length > 0 && warning('format-loses', { format, fields: listed(fields) }),
    text !== undefined && warning('format-loses-letters', { format, text: quoted(text) }),
    carried.length > 0 && note('format-needs-extras', { format, fields: listed(summaryOf(carried)) }),
  ].filter((finding) => finding !== false);
}
