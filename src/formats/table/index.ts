// A log kept in a spreadsheet: CSV with any usual separator, or cells that were pasted.

import { assignPresent } from '../../lib/values';
import { bandAt, bandLabel, frequenciesIn, lowerEdgeKhz, parseBand } from '../../radio/band';
import { cantonsNamed } from '../../radio/canton';
import { parseReport } from '../../radio/exchange';
import { gatherStation, type Log } from '../../radio/log';
import { splitJoinedReport } from '../../radio/mode';
import type { Exchange, Qso, SourceLine } from '../../radio/qso';
import { note, warning } from '../../texts/finding';
import { type Row, withoutPadding } from '../csv';
import { addWords } from '../exchange-words';
import type { Format } from '../format';
import { rejectIfTooLong } from '../limits';
import type { ParseContext } from '../parse-context';
import { quoted, wordsOf } from '../plain-text';
import { preferExchanged } from '../plain-values';
import { blankQso, readKhz, readMode, readTime, setBand, withoutHz } from '../qso-values';
import { readTitle, type Title } from '../title';
import { type Column, headingsIn, LOCAL_TIME, type Table, tableIn } from './headings';

type Cell = (column: Column) => string;

const SIDES = {
  sent: ['sent-report', 'sent-serial', 'my-locator', 'my-canton', 'my-dok', 'sent-exchange'],
  received: ['report', 'serial', 'locator', 'canton', 'dok', 'exchange'],
} satisfies Record<string, Column[]>;

/** A spreadsheet may show 59 as `59.0`, and 1004 as `1'004`. */
const plainNumber = (text: string): string =>
  text.replace(/^(\d+)[.,]0+$/, '$1').replace(/^(\d)['’,. ](\d{3})$/, '$1$2');

/** Under a bare `Sent` and `Received`, a lone 57 may be a report or a serial. The other rows tell. */
function exchangesAreReports({ columns, rows }: Table): boolean {
  const values = rows.flatMap(({ cells }) => cells.filter((text, at) => text && columns[at]?.endsWith('exchange')));
  const hasReports = columns.some((column) => column?.endsWith('report'));
  return !hasReports && values.filter((text) => /^[3-5][1-9][1-9N]?\b/i.test(text)).length * 3 > values.length * 2;
}

function readExchange(
  cell: Cell,
  side: keyof typeof SIDES,
  qso: Qso,
  startsWithReport: boolean,
  context: ParseContext,
): Exchange {
  const [reportCell = '', serial = '', locator, canton = '', dok, rest] = SIDES[side].map(cell);
  const isWhole = parseReport(plainNumber(reportCell)) !== null;
  const words = [...(isWhole ? [plainNumber(reportCell)] : wordsOf(reportCell)), ...wordsOf(rest)];
  const [first = ''] = words;
  const hasReport =
    reportCell !== '' || (words.length > 1 || startsWithReport ? parseReport(first) : /^599?$/.test(first));
  const [report, joinedSerial] = splitJoinedReport(first, qso.mode) ?? [hasReport ? first : ''];
  const isCanton = cantonsNamed(canton).length > 0;
  const exchange = assignPresent<Exchange>(
    {},
    { report, serial: joinedSerial ?? plainNumber(serial), locator, canton: isCanton ? canton : '', dok },
  );
  preferExchanged(exchange, words, side === 'sent' ? cell('my-call') : qso.call, (used, other) =>
    context.add({ ...warning('exchange-contradicted', { used: quoted(used), other: quoted(other) }), qso }),
  );
  return addWords(exchange, [...words.slice(report ? 1 : 0), ...(isCanton ? [] : wordsOf(canton))]);
}

/** A bare number under "Band" is metres or centimetres where such a band exists. */
const WAVELENGTHS = /^(160|80|40|30|20|17|15|12|10|6|4|2)$|^(70|23|13)$/;

function readBand(qso: Qso, cell: Cell, context: ParseContext): void {
  const name = withoutHz(cell('band')).replace(WAVELENGTHS, (figure, metres) => figure + (metres ? 'M' : 'CM'));
  const frequency = withoutHz(cell('frequency').replace(/['’ ]|[KM]?HZ/g, ''));
  const stated = parseBand(name);
  const khz = stated
    ? frequenciesIn(frequency).find((one) => bandAt(one) === stated)
    : readKhz(qso, frequency || name, 'kHz', context);
  const band = stated ?? bandAt(khz ?? 0) ?? parseBand(frequency);
  setBand(qso, name || frequency, band);
  if (band && khz && khz !== lowerEdgeKhz(band)) qso.frequencyKhz = khz;
  if (stated && frequency && !khz && parseBand(frequency) !== stated) {
    context.add({ ...warning('band-contradicted', { frequency: quoted(frequency), band: bandLabel(stated) }), qso });
  }
}

/** One cell may hold both, under either heading. */
function dateAndClock(cell: Cell): [date: string, clock: string] {
  const split = (text: string) => /^(.{6,}?)[ T,]+(\d\d?:\d\d.*)$/.exec(text)?.slice(1);
  const [date, clock] = [split(cell('date')), split(cell('time'))];
  return [date?.[0] ?? clock?.[0] ?? cell('date'), clock?.[1] ?? (cell('time') || (date?.[1] ?? ''))];
}

/** These are written once and then left empty, or repeated by a ditto mark. */
const CARRIED: Column[] = ['date', 'band', 'mode'];

function readQsos(table: Table, title: Title, sourceOf: (row: Row) => SourceLine, context: ParseContext): Qso[] {
  const { columns, rows } = table;
  const above = new Map<Column, string>();
  if (title.day && !columns.includes('date')) above.set('date', title.day);
  if (title.band && !columns.includes('band') && !columns.includes('frequency')) above.set('band', title.band);
  const startsWithReport = exchangesAreReports(table);
  const hasDecimalTimes = rows.some(({ cells }) => /^[1-9]\d?[.,]\d\d?$/.test(cells[columns.indexOf('time')] ?? ''));
  return rows.flatMap((row, index) => {
    context.progress(index, rows.length);
    const source = sourceOf(row);
    const textsUnder = (column: Column) =>
      row.cells.filter((text, at) => columns[at] === column && !/^[-–"]*$/.test(text));
    const cell: Cell = (column) =>
      textsUnder(column).join(' ').replace(/^'/, '').toUpperCase() || (above.get(column) ?? '');
    if (!/\d[A-Z]|[A-Z]\d/.test(cell('call')) && !/\d/.test(cell('time') + cell('locator'))) {
      // A sum or a remark, unless a call stands in another column.
      if (/[A-Z]\d[A-Z]/i.test(source.text)) context.unreadable(source);
      else context.deviation('text-outside-log', source);
      return [];
    }
    if (withoutPadding(row.cells).length > columns.length) context.add(warning('row-too-long'), source);
    const qso = { ...blankQso(source), call: cell('call') };
    const [date, clock] = dateAndClock(cell);
    // Among 18.45 and 19.05, 19 is what is left of 19.00.
    readTime(qso, date, hasDecimalTimes ? clock.replace(/^\d\d?$/, '$&.0') : clock, context);
    readBand(qso, cell, context);
    readMode(qso, cell('mode'), context);
    qso.sent = readExchange(cell, 'sent', qso, startsWithReport, context);
    qso.received = readExchange(cell, 'received', qso, startsWithReport, context);
    for (const column of CARRIED)
      if (column !== 'band' || !columns.includes('frequency'))
        above.set(column, column === 'date' ? date : cell(column));
    const claimedPoints = /^\d{1,9}$/.test(cell('points')) ? Number(cell('points')) : undefined;
    return assignPresent(qso, { myCall: cell('my-call'), note: textsUnder('note').join(' '), claimedPoints });
  });
}

const DETAILS: Partial<Record<Column, string>> = { call: 'CALL', locator: 'GRIDSQUARE', canton: 'STATE' };

function readTable(text: string, context: ParseContext): Log {
  const log: Log = { station: { call: '' }, qsos: [] };
  const found = tableIn(text, context.headings);
  if (!found) return log;
  const { titles, headings, columns, inferred, rows, separator } = found;
  rejectIfTooLong(context.file, rows.length);
  context.isFromSpreadsheet = true;
  const sourceOf = ({ line, cells }: Row) => ({
    file: context.file,
    line,
    text: withoutPadding(cells).join(separator),
  });
  const title = readTitle(titles.map(sourceOf), context);
  log.station = title.station;
  for (const at of inferred) {
    const values = { heading: headings.cells[at] ?? '', column: `{detail.${DETAILS[columns[at] ?? 'call']}}` };
    context.add(note('heading-inferred', values), sourceOf(headings));
  }
  for (const [at, column] of columns.entries()) {
    const example = column ? undefined : rows.find(({ cells }) => cells[at])?.cells[at];
    if (example)
      context.add(
        warning('heading-unknown', { heading: headings.cells[at] ?? '', example: quoted(example) }),
        sourceOf(headings),
      );
  }
  const timeHeading = headings.cells[columns.indexOf('time')] ?? '';
  if (LOCAL_TIME.test(timeHeading))
    context.add(warning('times-local', { heading: quoted(timeHeading) }), sourceOf(headings));
  log.qsos = readQsos(found, title, sourceOf, context);
  gatherStation(log.station, log.qsos);
  return log;
}

export const table: Format = {
  name: 'CSV/XLSX',
  extensions: ['.csv', '.xlsx'],
  fits: (text) => headingsIn(text) !== undefined,
  read: readTable,
  isInformal: true,
  holdsGeneralLogs: true,
};
