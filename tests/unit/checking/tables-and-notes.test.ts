import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { fixAll } from '../../../src/checking/fix-all';
import { recognise } from '../../../src/checking/recognise';
import { readLog } from '../../../src/formats/read';
import { withSheetsAsText } from '../../../src/formats/table/xlsx';
import { contests } from '../../support/contests';
import { checked, file, only } from './checked';
import { BY_HAND, rows } from './written-by-hand';

const ENTERED = { series: 'swac-2', day: '2027-01-05', station: { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' } };

function outcomeOf(text: string): string {
  const { card, findings } = checked(text, ENTERED);
  const faults = findings.filter(({ severity, code }) => severity !== 'note' && code !== 'file-name');
  return [card?.score, ...new Set(faults.map(({ code }) => code))].join(' ');
}

const ROWS = [
  '5.1.2027;18:02;HB9QAA;59;59;JN45LW;TI',
  '5.1.2027;18:09;HB9QAB;59;59;JN37MD;BE',
  ';18:15;DL1QAC;59;59;JN48OM;',
];
const table = (headings: string) => [headings, ...ROWS].join('\n');

describe('a table', () => {
  it.each([
    'Datum;Zeit [UTC];Rufzeichen;Rapport gegeben;Rapport erhalten;QTH-Locator;Kt.',
    'Date;Heure (UTC);Indicatif;Report envoyé;Report reçu;Locator;Canton',
    'Data;Ora UTC;Nominativo;RST inviato;RST ricevuto;Locatore;Cantone',
    'QSO Date;Time On;Their call;RST S;RST R;Grid;Canton/State',
    'Date;UTC;Call;RST;RST;QTH;Kanton',
    'Datum;Zeit;Call;Gesendet;Empfangen;;\n;;;RST;RST;Locator;Kanton',
    ';;;Sent;Received;;\nDate;Time;Call;RST;RST;Locator;Canton',
    'My SwAC log, HB9XYZ;;;\n;;;\nDate;Time;Call;Sent;Rcvd;Locator;Canton',
  ])('is read under %j, with any separator and a sum below', (headings) => {
    const text = `${table(headings)}\n;;;\nTotal;;3`;
    const separated = [';', '\t', ',', '|'].map((separator) => text.replaceAll(';', separator));
    expect(separated.map(outcomeOf)).toEqual(separated.map(() => '1161'));
  });

  it('names a heading that it does not know, and takes what the user says that it means', () => {
    const text = table('Datum;Zeit;Call;RST;RST;Standort;Kanton');
    expect(outcomeOf(text)).toBe('0 locator-missing heading-unknown');
    const assigned = { ...file(text), headings: { Standort: 'locator' } };
    expect(only(checkFiles(contests, [assigned], ENTERED).checked).card?.score).toBe(1161);
  });

  it('whose heading says local time is moved to UTC, once', () => {
    const text = table('Datum;Zeit (MEZ);Call;RST;RST;Locator;Kanton').replaceAll('18:', '20:');
    expect(outcomeOf(text)).toBe('1161 times-local');
    const { edited, applied } = fixAll(contests, { file: { ...readLog(file(text)), name: '' }, overrides: ENTERED });
    expect(applied).toEqual([{ kind: 'shift', hours: -1 }]);
    expect(recognise(contests, edited.file, ENTERED).log.qsos[0].time).toBe(Date.UTC(2027, 0, 5, 19, 2));
  });

  it('is read from an .xlsx file, with dates and times as numbers', async () => {
    const cells = [
      ['Datum', 'Zeit', 'Call', 'Locator', 'Kanton'],
      [46392, 18.5 / 24, 'HB9QAA', 'JN45LW', 'Tessin'],
    ];
    const cell = (value: string | number, at: string) =>
      typeof value === 'number'
        ? `<c r="${at}"><v>${value}</v></c>`
        : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
    const sheet = cells.map(
      (row, y) => `<row r="${y + 1}">${row.map((value, x) => cell(value, 'ABCDE'[x] + (y + 1))).join('')}</row>`,
    );
    const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
    const bytes = zipSync({
      'xl/workbook.xml': strToU8(
        `<workbook xmlns:r="${type}"><sheets><sheet name="Log" r:id="a"/></sheets></workbook>`,
      ),
      'xl/_rels/workbook.xml.rels': strToU8(
        `<Relationships><Relationship Id="a" Type="${type}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
      ),
      'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${sheet.join('')}</sheetData></worksheet>`),
    });
    const { card, log } = only(
      checkFiles(contests, [await withSheetsAsText({ name: 'log.xlsx', bytes })], ENTERED).checked,
    );
    expect([card?.score, log.qsos[0].time]).toEqual([631, Date.UTC(2027, 0, 5, 18, 30)]);
  });
});

describe('notes', () => {
  const LINES = ['1802 HB9QAA JN45LW TI', '1809 HB9QAB JN37MD BE', '1815 DL1QAC JN48OM'];

  it.each([
    ['with a title', ['SwAC 5.1.2027', ...LINES], '1161'],
    ['with the own station above', ['Log HB9XYZ/P JN47FB SZ', ...LINES], '1161'],
    ['as a numbered list', LINES.map((line, at) => `${at + 1}. ${line}`), '1161'],
    ['with a date on each line', LINES.map((line) => `05/01/2027 ${line}`), '1161'],
    ['with a wrong date', ['4.1.2027', ...LINES], '0 date-wrong'],
    ['with a second night', ['5.1.2027', ...LINES.slice(0, 2), '2.2.2027', LINES[2]], '989 outside-session'],
  ])('%s', (_, lines, outcome) => expect(outcomeOf(lines.join('\n'))).toBe(outcome));
});

describe.each(['edi', 'cabrillo', 'stf'])('%s', (format) => {
  const lines = BY_HAND[format](rows()).trimEnd().split('\r\n');
  const cellsOf = (line: string) => [...line.split(format === 'edi' ? ';' : ' '), ...Array(16).fill('')].slice(0, 16);

  it.each([45, 60, 72])('is read after a mail program has wrapped it at %i', (width) => {
    const wrap = new RegExp(format === 'edi' ? `.{${width}}(?=.)` : `^(?=.{${width + 1}}).{1,${width}}(?= )`, 'g');
    expect(outcomeOf(lines.map((line) => line.replace(wrap, '$&\n')).join('\n'))).toBe('1161');
  });

  it.each<[string, (line: string) => string]>([
    ['padded', (line) => cellsOf(line).join(';')],
    ['with tabs', (line) => cellsOf(line).join('\t')],
    ['with quoted cells', (line) => `"${cellsOf(line).join('","')}"`],
    ['with quoted lines', (line) => `"${line}"`],
  ])('is read from a spreadsheet, %s', (_, save) => expect(outcomeOf(lines.map(save).join('\n'))).toBe('1161'));
});
