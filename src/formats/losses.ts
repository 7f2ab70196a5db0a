import { distinct, groupBy } from '../lib/lists';
import type { Log } from '../radio/log';
import { type Finding, note, warning } from '../texts/finding';
import { FORMATS, type FormatId } from '.';
import type { Difference } from './extras';
import { isExport, type WritableFormat } from './format';
import { asciiLine, quoted } from './plain-text';

/** What does not come back when a part of a log is written and read. */
export interface Copy {
  withoutExtras: Difference[];
  withExtras: Difference[];
}

const MAX_NAMED = 12;

function listed(names: string[]): string {
  return names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ` … (${names.length})` : '');
}

/** The translator puts this into words. The parts of a category or an address go by one name. */
export const detailName = (name: string): string =>
  `{detail.${name.replace(/^CATEGORY_.*/, 'CATEGORY').replace(/^(MY_(STREET|POSTAL_CODE|CITY)|ADDRESS_COUNTRY)$/, 'ADDRESS')}}`;

/** `mode (FT8, 12×)` */
export function summaryOf(differences: Difference[]): string[] {
  return [...groupBy(differences, ({ detail }) => detailName(detail.name))].map(([name, same]) => {
    const count = same.filter(({ at }) => at !== undefined).length;
    return `${name} (${quoted(same[0].meant).slice(0, 24) || '–'}${count > 1 ? `, ${count}×` : ''})`;
  });
}

function foreignNames(format: FormatId, { foreign = [], qsos }: Log): string[] {
  const fields = [...foreign, ...qsos.flatMap((qso) => qso.foreign ?? [])];
  return distinct(fields.filter((field) => field.format !== format).map(({ name }) => quoted(name)));
}

/** The first text with letters that have no spelling in ASCII. */
function firstNonAsciiText({ station, contestName, remarks = [], foreign = [], qsos }: Log): string | undefined {
  const fields = [...foreign, ...qsos.flatMap((qso) => qso.foreign ?? [])];
  const texts = [contestName, ...Object.values(station), ...remarks, ...qsos.map((qso) => qso.note)];
  return [...texts, ...fields.map(({ value }) => value)].find((text) =>
    asciiLine(text?.replaceAll('?', '') ?? '').includes('?'),
  );
}

export function lossFindings(formatId: FormatId, log: Log, copies: Copy[]): Finding[] {
  const target: WritableFormat = FORMATS[formatId];
  const format = target.name;
  const lost = copies.flatMap(({ withExtras }) => withExtras);
  const lostNames = new Set(lost.map(({ detail }) => detail.name));
  const carried = copies
    .flatMap(({ withoutExtras }) => withoutExtras)
    .filter(({ detail }) => !lostNames.has(detail.name));
  const foreign = foreignNames(formatId, log);
  const fields = [...summaryOf(lost), ...(foreign.length > 0 ? [`${detailName('FOREIGN')} (${listed(foreign)})`] : [])];
  const count = isExport(target) ? log.qsos.filter((qso) => !target.accepts(qso)).length : 0;
  const text = firstNonAsciiText(log);
  return [
    count > 0 && warning('format-drops-qsos', { format, count }),
    ...(isExport(target) ? target.remarksOn(log) : []),
    fields.length > 0 && warning('format-loses', { format, fields: listed(fields) }),
    text !== undefined && warning('format-loses-letters', { format, text: quoted(text) }),
    carried.length > 0 && note('format-needs-extras', { format, fields: listed(summaryOf(carried)) }),
  ].filter((finding) => finding !== false);
}
