import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ediText } from '../results/log-texts';
import { commandInFolder } from './command';

const UKAC = readFileSync('docs/examples/ukac-1296.json', 'utf8');
const HEADER = { day: '20240716', TName: 'Tuesday', PSect: 'AL', PBand: '1,3 GHz' };

const { hilltop } = commandInFolder({
  'UKAC.json': UKAC,
  'wrong.json': UKAC.replace('"squareBonus": 500', '"squareBonus": -1').replace('Tuesday', 'Tue'),
  'large.json': UKAC + ' '.repeat(5_000_000),
  'nac.json': readFileSync('src/contests/km/built-in/nac-open.json'),
  'a.edi': ediText('G4XYZ JO01XA', ['1930 G4QAA JO01XB 001/001'], HEADER),
  'b.edi': ediText('G4QAA JO01XB', ['1930 G4XYZ JO01XA 001/001'], HEADER),
});

it('check, convert and results take a contest file as their rules', () => {
  const checked = hilltop('check', '--json', '--rules', 'UKAC.json', 'a.edi');
  expect(JSON.parse(checked.stdout).entries).toMatchObject([{ rules: 'ukac-1296', category: 'AL', score: 505 }]);
  expect(hilltop('convert', '--rules', 'UKAC.json', '--to', 'edi', 'a.edi').stdout).toContain('CToSc=505');
  const results = hilltop('results', '--rules', 'UKAC.json', '--cross-check', 'a.edi', 'b.edi');
  expect([results.status, results.stdout]).toEqual([
    0,
    expect.stringMatching(/UKAC 1296 MHz.*AL.*G4QAA.*505.*G4XYZ.*505/s),
  ]);
});

it('a copy of a built-in file takes its place', () => {
  const [entry] = JSON.parse(hilltop('check', '--json', '--rules', 'nac.json', 'a.edi').stdout).entries;
  expect(entry).toMatchObject({ rules: 'nac-open', category: '7X' });
});

it.each([
  ['wrong.json', /^wrong\.json: series\[0\]\.weekday: "Tue" .*\nhilltop: wrong\.json: squareBonus: -1 /],
  ['large.json', /50 kB at most/],
  ['a.edi', /not a Hilltop contest file/],
  ['missing.json', /missing\.json.*no such file/],
  ['iaru', /iaru-r1, nac-open, distance, FILE\.json/],
])('--rules %s is wrong usage', (rules, message) => {
  const { status, stdout, stderr } = hilltop('check', '--rules', rules, 'a.edi');
  expect([status, stdout, stderr.replace(/^hilltop: /, '')]).toEqual([2, '', expect.stringMatching(message)]);
});
