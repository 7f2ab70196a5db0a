import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { fixPreviews } from '../../../src/checking/fix-all';
import { contests } from '../../support/contests';
import { file } from './checked';
import { allRows, BY_HAND, type Row, rows } from './written-by-hand';

/** The score, the codes of the faults, and the score after each fix. */
function outcomeOf(text: string): string {
  const entries = checkFiles(contests, [file(text, 'SwAC')]).checked.map((entry) => {
    const faults = entry.findings.filter(({ severity, code }) => severity !== 'note' && code !== 'file-name');
    const fixes = fixPreviews(contests, entry).map(({ score }) => `→ ${score}`);
    return [entry.card?.score, ...new Set(faults.map(({ code }) => code)), ...fixes].join(' ');
  });
  return entries.join(' and ');
}

const LOCAL_TIME = rows({ clock: '1902' }, { clock: '2209' }, { clock: '2245' });

const CASES: [name: string, rows: Row[], outcome: string][] = [
  ['a correct log', rows(), '1161'],
  ['a QSO with the own call', rows({ call: 'HB9XYZ' }), '530 own-call'],
  ['a name as the own call', allRows({ myCall: 'HB9' }), '1161 my-call-odd'],
  ['a band that lacks a digit', allRows({ band: '14' }), '0 band-not-allowed → 1161'],
  ['the band in kHz', allRows({ band: '144300' }), '1161'],
  ['two nights', [...rows(), ...allRows({ date: '20270202' })], '1161 and 1161'],
  [
    'two nights, and a QSO too late',
    [...rows({}, {}, { clock: '2201' }), ...allRows({ date: '20270202' })],
    '989 outside-session and 1161',
  ],
  ['local time', LOCAL_TIME, '631 clock-ahead outside-session → 1161'],
  ['a QSO a minute early', rows({ clock: '1759' }), '530 outside-session'],
  ['two QSOs just too late', rows({}, { clock: '2201' }, { clock: '2204' }), '631 outside-session'],
  ['the next day', allRows({ date: '20270106' }), '0 date-wrong → 1161'],
  ['a wrong digit in the day', allRows({ date: '20270108' }), '0 date-wrong → 1161'],
  ['the old year', allRows({ date: '20260105' }), '0 date-wrong → 1161'],
  ['the old year in one QSO', rows({ date: '20260105' }), '530 date-wrong → 1161'],
  ['day and year swapped', allRows({ date: '050127' }), '0 date-wrong → 1161'],
  ['a date that fits several sessions', allRows({ date: '20270205' }), '0 date-unscheduled'],
  ['an American date', allRows({ date: '1/5/2027' }), '0 date-wrong date-ambiguous → 1161'],
  ['a date with dots', allRows({ date: '5.1.27' }), '1161'],
  ['the own canton by name', allRows({ myCanton: 'Schwyz' }), '1161'],
  ['a name that fits two cantons', rows({}, { canton: 'Basel' }), '803 canton-unknown → 1161 → 1161'],
  ['a call in brackets', rows({ call: '(HB9QAA)' }), '1161'],
  ['a mode as a radio spells it', rows({ mode: 'CW-R' }, { mode: 'FM-N' }, { mode: 'Fone' }), '1161'],
  ['report and serial run together', rows({ report: '59011', serial: '' }), '1161'],
  ['a mistyped hour within the session', rows({}, { clock: '2109' }), '1161 time-out-of-order'],
  ['a time with its zone', rows({ clock: '19:02+01:00' }), '1161'],
  ['a whole exchange run together', rows({ report: '59011JN45LW', serial: '', locator: '' }), '1161'],
];

describe.each(Object.entries(BY_HAND))('%s', (_, write) => {
  it.each(CASES)('%s', (_, given, outcome) => expect(outcomeOf(write(given))).toBe(outcome));
});

it.each(['cabrillo', 'stf', 'adif', 'table'])('%s scores a QSO from another site by that site', (format) => {
  expect(outcomeOf(BY_HAND[format](rows({}, { myLocator: 'JN47GB' })))).toBe('1167 two-own-sites');
});

it('names a header whose site is not that of the QSO lines', () => {
  const text = BY_HAND.cabrillo(rows());
  const withHeader = (line: string) => outcomeOf(text.replace('CONTEST', `${line}\r\nCONTEST`));
  expect(['GRID-LOCATOR: JN47GB', 'LOCATION: LU', 'GRID-LOCATOR: JN47', 'LOCATION: Schwyz'].map(withHeader)).toEqual([
    ...['1161 site-contradicted', '1161 site-contradicted', '1161', '1161'],
  ]);
});

it.each(['edi', 'cabrillo', 'stf', 'table'])('%s names a second locator in the exchange', (format) => {
  expect(outcomeOf(BY_HAND[format](rows({}, {}, { canton: 'JN48OL' })))).toMatch(/^\d+ exchange-contradicted$/);
});

it('does not drop the end of a night in local time from a general log in silence', () => {
  const holiday = rows({ date: '20260711', clock: '0900', band: '14' }).slice(0, 1);
  expect(outcomeOf(BY_HAND.adif([...holiday, ...LOCAL_TIME]))).toBe('631 session-missed');
});

it('takes notes without a date for the last session, and says so', () => {
  const station = { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' };
  const options = { series: 'swac-2', station, now: Date.UTC(2027, 0, 20) };
  const [entry] = checkFiles(contests, [file('1802 hb9qaa jn45lw ti')], options).checked;
  expect([entry.entry?.day, entry.card?.score]).toEqual(['2027-01-05', 631]);
  expect(entry.findings.map(({ code }) => code)).toContain('date-assumed');
});

it('names a serial that was sent twice, but not a number that fills every line', () => {
  const sixQsos = (serialOf: (at: number) => number) =>
    [...rows(), ...rows()].map((row, at) => ({ ...row, call: row.call + 'ABCDEF'[at], sentSerial: `${serialOf(at)}` }));
  expect(outcomeOf(BY_HAND.edi(sixQsos((at) => at || 1)))).toMatch(/^\d+ serial-given-twice$/);
  expect(outcomeOf(BY_HAND.edi(sixQsos(() => 1)))).toMatch(/^\d+$/);
});

it.each(['cabrillo', 'stf', 'table'])('%s reads a frequency in Hz', (format) => {
  expect(outcomeOf(BY_HAND[format](allRows({ band: '144300000' })))).toBe('1161');
});

it.each([
  ['<BAND:3>144', '<FREQ:9>144300000', '1161'],
  ['<BAND:3>144', '<BAND:5>submm <FREQ:7>3657934', '530 band-not-allowed'],
  ['<STATE:2>TI', '<STATE:11>Ticino (TI)', '1161'],
  ['<EOR>', '<COMMENT:9>JN47AJ AG <EOR>', '1161 exchange-contradicted'],
  ['<EOR>', '<COMMENT:16>JN47FB to JN45LW <EOR>', '1161'],
  ['<EOR>', '<MY_LAT:11>N046 10.000 <MY_LON:11>E006 10.000 <EOR>', '1161 position-contradicted'],
  ['<EOR>', '<MY_LAT:11>N047 03.400 <MY_LON:11>E008 30.100 <EOR>', '1161'],
])('ADIF with %s as %s', (usual, written, outcome) => {
  expect(outcomeOf(BY_HAND.adif(rows()).replace(usual, written))).toBe(outcome);
});

it.each([
  ['CONTEST: SAC-CW\nCATEGORY-MODE: CW', '1'],
  ['CONTEST: SAC-CW\nCATEGORY-MODE: SSB', '1 category-unknown'],
  ['CONTEST: SAC-CW\nCATEGORY-POWER: MEDIUM', '1 category-unknown'],
  ['CONTEST: SAC-SSB', '0 category-contradicts-qsos date-unscheduled mode-not-allowed → 1'],
])('a SAC CW log that says %j', (header, outcome) => {
  const line = 'QSO: 3520 CW 2025-09-20 2301 DL1XYZ 599 001 SM5QAA 599 011';
  expect(outcomeOf(['START-OF-LOG: 3.0', header, 'CALLSIGN: DL1XYZ', line, 'END-OF-LOG:'].join('\n'))).toBe(outcome);
});
