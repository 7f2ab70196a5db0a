import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readCallList } from '../../../src/qso-input/call-list';
import { commandInFolder } from './command';

const textOf = (name: string) => readFileSync(`tests/fixtures/faults/${name}`, 'utf8');
const { piped } = commandInFolder({});
const entriesOf = (text: string, args: string[] = []) =>
  JSON.parse(piped(text, 'check', '-', '--json', ...args).stdout).entries;
const timesOfDay = ({ qsos }) => qsos.map(({ time }) => time.slice(11)).sort();

it.each(Object.entries(JSON.parse(textOf('expected.json'))))('%s gives its result', (name, expected) => {
  const {
    args = [],
    to = 'edi',
    scores,
    qsos,
    call,
    warns,
    noFix,
    fixed,
    keepsTimesOfDay,
    forOthers,
    has,
    lacks,
  } = expected;
  const entries = entriesOf(textOf(name), args);
  const [entry] = entries;
  const converted = (...more: string[]) => piped(textOf(name), 'convert', '-', '--to', to, ...args, ...more).stdout;
  if (scores) expect(entries.map(({ score }) => score)).toEqual(scores);
  if (qsos) expect(entry.qsos).toHaveLength(qsos);
  if (call) expect(entry.call).toBe(call);
  if (warns)
    expect(entry.findings.filter(({ severity, code }) => severity !== 'note' && code !== 'file-name')).not.toEqual([]);
  if (noFix) expect(entry.fixes).toEqual([]);
  if (fixed) {
    const [after] = entriesOf(converted('--fix'));
    expect(after.score).toBe(fixed);
    if (keepsTimesOfDay)
      expect([timesOfDay(after), entry.fixes.map(({ score }) => score)]).toEqual([timesOfDay(entry), [fixed]]);
  }
  if (forOthers) expect(entriesOf(converted().replace(/^Hilltop .*\r\n/gm, ''))[0].score).toBe(forOthers);
  if (has) expect(converted()).toMatch(new RegExp(has, 'm'));
  if (lacks) expect(converted()).not.toMatch(new RegExp(lacks, 'm'));
});

it.each(['call-list-from-spreadsheet.csv', 'canton-by-name.edi'])('takes %s as a call list', (name) => {
  expect(readCallList(textOf(name)).stations).toEqual([
    { call: 'HB9QAA', locator: 'JN45LW', canton: 'TI' },
    { call: 'HB9QAB', locator: 'JN37MD', canton: 'BE' },
    { call: 'DL1QAC', locator: 'JN48OM' },
  ]);
});
