// A log kept in a spreadsheet: CSV with any usual separator, or cells that were pasted.

import { bandAt, bandLabel, frequenciesIn, lowerEdgeKhz, parseBand } from '../../radio/band';
import { cantonsNamed } from '../../radio/canton';
import { parseReport } from '../../radio/exchange';
import { gatherStation, type Log } from '../../radio/log';
import { splitJoinedReport } from '../../radio/mode';
import type { Exchange, Qso, SourceLine } from '../../radio/qso';
import { warning } from '../../texts/finding';
import { type Row, withoutPadding } from '../csv';
import { addWords } from '../exchange-words';
import type { Format } from '../format';
import { assignPresent } from '../header';
import { rejectIfTooLong } from '../limits';
import type { ParseContext } from '../parse-context';
import { quoted, wordsOf } from '../plain-text';
import { preferExchanged } from '../plain-values';
import { blankQso, readKhz, readMode, readTime, setBand } from '../qso-values';
import { type Column, headingsIn, LOCAL_TIME, type Table, tableIn } from './headings';

type Cell = (column: Column) => string;

const SIDES = {
  sent: ['sent-report', 'sent-serial', 'my-locator', 'my-canton', 'my-dok', 'sent-exchange'],
  received: ['report', 'serial', 'locator', 'canton', 'dok', 'exchange'],
} satisfies Record<string, Column[]>;

/** A spreadsheet may show 59 as `59.0`, and 1004 as `1'004`. */
const plainNumber = (text: string): string =>
  text.replace(/^(\d+)[.,]0+$/, '$1').replace(/^(\d)['’,. ](\d{3})$/, '$1$2');

function readExchange(cell: Cell, side: keyof typeof SIDES, qso: Qso, context: ParseContext): Exchange {
  const [reportCell = '', serial = '', locator, canton = '', dok, rest] = SIDES[side].map(cell);
  const isWhole = parseReport(plainNumber(reportCell)) !== null;
  const words = [...(isWhole ? [plainNumber(reportCell)] : wordsOf(reportCell)), ...wordsOf(rest)];
  const [first = ''] = words;
  const hasReport = reportCell !== '' || (words.length > 1 ? parseReport(first) : /^599?$/.test(first));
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
  const name = cell('band').replace(WAVELENGTHS, (figure, metres) => figure + (metres ? 'M' : 'CM'));
  const frequency = cell('frequency').replace(/['’ ]|[KM]HZ/g, '');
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
  return [date?.[0] ?? (cell('date') || (clock?.[0] ?? '')), clock?.[1] ?? (cell('time') || (date?.[1] ?? ''))];
}

/** These are written once and then left empty, or repeated by a ditto mark. */
const CARRIED: Column[] = ['date', 'band', 'mode'];

function readQsos({ columns, rows }: Table, sourceOf: (row: Row) => SourceLine, context: ParseContext): Qso[] {
  const above = new Map<Column, string>();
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
    readTime(qso, ...dateAndClock(cell), context);
    readBand(qso, cell, context);
    readMode(qso, cell('mode'), context);
    qso.sent = readExchange(cell, 'sent', qso, context);
    qso.received = readExchange(cell, 'received', qso, context);
    for (const column of CARRIED)
      if (column !== 'band' || !columns.includes('frequency'))
        above.set(column, column === 'date' ? dateAndClock(cell)[0] : cell(column));
    const claimedPoints = /^\d{1,9}$/.test(cell('points')) ? Number(cell('points')) : undefined;
    return assignPresent(qso, { myCall: cell('my-call'), note: textsUnder('note').join(' '), claimedPoints });
  });
}

function readTable(text: string, context: ParseContext): Log {
  const log: Log = { station: { call: '' }, qsos: [] };
  const found = tableIn(text, context.headings);
  if (!found) return log;
  const { titles, headings, columns, rows, separator } = found;
  rejectIfTooLong(context.file, rows.length);
  context.isFromSpreadsheet = true;
  const sourceOf = ({ line, cells }: Row) => ({
    file: context.file,
    line,
    text: withoutPadding(cells).join(separator),
  });
  for (const title of titles) context.deviation('text-outside-log', sourceOf(title));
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
  log.qsos = readQsos(found, sourceOf, context);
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
