import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { fixAll } from '../../../src/checking/fix-all';
import { recognise } from '../../../src/checking/recognise';
import { readLog } from '../../../src/formats/read';
import { withSheetsAsText } from '../../../src/formats/table/xlsx';
import { readCallList } from '../../../src/qso-input/call-list';
import { contests } from '../../support/contests';
import { checked, file, only } from './checked';
import { BY_HAND, rows } from './written-by-hand';

const ENTERED = { series: 'swac-2', day: '2027-01-05', station: { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' } };

function outcomeOf(text: string): string {
  const { card, findings } = checked(text, ENTERED);
  const faults = findings.filter(({ severity, code }) => severity !== 'note' && code !== 'file-name');
  return [card?.score, ...new Set(faults.map(({ code }) => code))].join(' ');
}

const scoresOf = (text: string): string[] =>
  checkFiles(contests, [file(text)], { station: ENTERED.station }).checked.map(
    ({ entry, card }) => `${entry?.day} ${card?.score}`,
  );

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
    const text = table('Datum;Wann;Call;RST;RST;Locator;Kanton');
    expect(outcomeOf(text)).toBe('0 time-unreadable heading-unknown');
    const assigned = { ...file(text), headings: { Wann: 'time' } };
    expect(only(checkFiles(contests, [assigned], ENTERED).checked).card?.score).toBe(1161);
  });

  it('knows calls, locators and cantons by their values, and names their headings', () => {
    const { card, findings } = checked(table('Datum;Zeit;Wer;RST;RST;Wo;Gegend;Bemerkung'), ENTERED);
    const named = findings.flatMap(({ code, values }) => (code === 'heading-inferred' ? values.heading : []));
    expect([card?.score, named]).toEqual([1161, ['Wer', 'Wo', 'Gegend']]);
  });

  it('does not take a locator that never changes for the received one', () => {
    const text = table('Datum;Zeit;Call;RST;RST;Standort;Kanton').replace(/JN\w+/g, 'JN47FB');
    expect(outcomeOf(text)).toBe('0 locator-missing heading-unknown');
  });

  it('tells reports from serials under a bare Sent and Received', () => {
    const received = (...pairs: string[]) => {
      const lines = pairs.map((pair, at) => `18:0${at};HB9QA${'AB'[at]};${pair}`);
      return readLog(file(['Zeit;Call;Gesendet;Erhalten', ...lines].join('\n'))).log.qsos[0].received;
    };
    expect([received('59;57', '55;59'), received('1;57', '2;41')]).toEqual([{ report: '57' }, { serial: '57' }]);
  });

  it.each([
    ['19.3', '19:30'],
    ['19,05', '19:05'],
    ['19', '19:00'],
    ['1.812', '18:12'],
    ['0.75', '18:00'],
  ])('reads the time %s, which a spreadsheet took for a number, as %s', (written, clock) => {
    const { log } = readLog(file(`Datum;Zeit;Call\n5.1.2027;${written};HB9QAA\n;20.15;HB9QAB`));
    expect(log.qsos[0].time).toBe(Date.parse(`2027-01-05T${clock}Z`));
  });

  it.each([
    'Concours SwAC 144 MHz du 5 janvier 2027\nIndicatif;HB9XYZ/P\nLocator;JN47FB\nCanton;SZ\nPuissance;50 W',
    'Log vom 5.1.2027, 2m\nStation: hb9xyz/p;JN47FB;Schwyz;50W;so gut wie nie',
  ])('takes the session and the own station from the title %j', (title) => {
    const lines = ROWS.map((row) => row.replace(/^.*?;/, ''));
    const { card, entry } = checked([title, 'Zeit;Call;RST;RST;Locator;Kanton', ...lines].join('\n'));
    expect([card?.score, entry?.day, card?.rules.power]).toEqual([1161, '2027-01-05', 'LP']);
  });

  it('with two nights and no bands becomes two entries', () => {
    const text = [table('Datum;Zeit;Call;RST;RST;Locator;Kanton'), ...ROWS.map((row) => row.replace('5.1.', '2.2.'))];
    expect(scoresOf(text.join('\n'))).toEqual(['2027-01-05 1161', '2027-02-02 1161']);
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
    ['with minutes for a time', [...LINES.slice(0, 2), '15 DL1QAC JN48OM'], '1161 minutes-or-serial'],
    [
      'in local time',
      [...LINES.map((line) => line.replace('18', '19')), '2240 DL1QAD JN48OM'],
      '1161 clock-ahead outside-session',
    ],
  ])('%s', (_, lines, outcome) => expect(outcomeOf(lines.join('\n'))).toBe(outcome));

  it('of two nights become two entries', () => {
    const text = ['5.1.2027', ...LINES.slice(0, 2), '2. Februar 2027', LINES[0]].join('\n');
    expect(scoresOf(text)).toEqual(['2027-01-05 989', '2027-02-02 631']);
  });

  it('show their contest, however many lines are no QSOs', () => {
    expect(scoresOf(['5.1.2027', 'Nebel', LINES[0], LINES[1], 'QRT'].join('\n'))).toEqual(['2027-01-05 989']);
  });

  it('need no question where their title names the station and the date', () => {
    expect(checked(['SwAC 5.1.2027', 'Station HB9XYZ/P JN47FB SZ', ...LINES].join('\n')).card?.score).toBe(1161);
  });

  it('say what holds from one line to the next', () => {
    const { findings } = checked([LINES[0], `${LINES[1]} cw`, 'DL1QAC JN48OM'].join('\n'), ENTERED);
    const carried = findings.filter(({ code }) => code.endsWith('-carried'));
    expect(carried.map(({ code, source }) => `${code} ${source?.line}`)).toEqual(['time-carried 3', 'mode-carried 3']);
  });

  it('of SAC start with a time where a serial follows', () => {
    const entered = { series: 'sac-cw', day: '2025-09-20', station: { call: 'HB9XYZ' } };
    const { log } = checked('1205 sm5qaa 12\n1210 oh2qab 1215', entered);
    expect(log.qsos.map(({ time, received }) => [time, received.serial])).toEqual([
      [Date.UTC(2025, 8, 20, 12, 5), '012'],
      [Date.UTC(2025, 8, 20, 12, 10), '1215'],
    ]);
  });

  it('serve as a call list', () => {
    expect(readCallList(LINES.join('\n')).stations[0]).toEqual({ call: 'HB9QAA', locator: 'JN45LW', canton: 'TI' });
  });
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
