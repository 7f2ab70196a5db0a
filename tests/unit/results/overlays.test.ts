import { expect, it } from 'vitest';
import { commandInFolder } from '../cli/command';

const sacLog = (call: string, qsos: number, ...tags: string[]) =>
  [
    ...['START-OF-LOG: 3.0', 'CONTEST: SAC-CW', `CALLSIGN: ${call}`, 'CATEGORY-OPERATOR: SINGLE-OP', ...tags],
    ...Array.from(
      { length: qsos },
      (_, at) => `QSO: 14025 CW 2025-09-20 130${at} ${call} 599 ${at + 1} SM${at}QAA 599 7`,
    ),
    'END-OF-LOG:',
  ].join('\n');

const LOGS = {
  'a.log': sacLog('HB9QAA', 3),
  'b.log': sacLog('HB9QAB', 2, 'CATEGORY-OVERLAY: WIRE-ONLY', 'CATEGORY-ASSISTED: ASSISTED'),
  'c.log': sacLog('HB9QAC', 1, 'CATEGORY-OVERLAY: WIRE-ONLY', 'CATEGORY-POWER: LOW'),
};
const { hilltop } = commandInFolder(LOGS);

it('ranks overlays and assisted entries besides their category', () => {
  const { sessions } = JSON.parse(hilltop('results', ...Object.keys(LOGS), '--json').stdout);
  expect(sessions.map(({ category, power, rows }) => [category, power, ...rows.map(({ call }) => call)])).toEqual([
    ['SINGLE-OP', 'HP', 'HB9QAA', 'HB9QAB'],
    ['SINGLE-OP', 'LP', 'HB9QAC'],
    ['ASSISTED', null, 'HB9QAB'],
    ['WIRE-ONLY', null, 'HB9QAB', 'HB9QAC'],
  ]);
});

it('keeps both tags in the file that it writes', () => {
  const { stdout } = hilltop('convert', 'b.log', '--to', 'cabrillo');
  expect(stdout).toMatch(/^CATEGORY-ASSISTED: ASSISTED\r\nCATEGORY-OVERLAY: WIRE-ONLY\r$/m);
});
