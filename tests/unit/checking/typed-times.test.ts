import { expect, it } from 'vitest';
import { doubtsOnTypedTimes } from '../../../src/checking/clock';
import { timeFixOf } from '../../../src/checking/fixes';
import { newEntry } from '../../../src/contests';
import { Scorecard } from '../../../src/scoring/scorecard';
import { rulesFor } from '../../support/contests';
import { aQso } from '../store/records';

function doubts(day: string, clocks: string): [string, unknown][] {
  const rules = rulesFor(newEntry('swac-2', day, { call: 'HB9XYZ', locator: 'JN47FB', canton: 'SZ' }));
  const qsos = clocks.split(' ').map((clock, at) => aQso({ call: `DL${at}QAA`, time: Date.parse(`${day}T${clock}Z`) }));
  return doubtsOnTypedTimes(new Scorecard(rules, qsos)).map((finding) => [finding.code, timeFixOf(finding)]);
}

it.each([
  ['one QSO after the end, in winter', '2026-12-01', '19:05 19:30 20:10 21:00 22:15', 'clock-ahead', -1],
  ['one QSO after the end, in summer', '2027-07-06', '19:05 19:30 20:10 20:30 21:05', 'clock-ahead', -2],
  ['an hour late in summer', '2027-07-06', '18:05 19:30 20:10 20:30 21:05', 'clock-ahead', -1],
  ['an hour early', '2026-12-01', '17:55 18:30 19:10 20:00 20:15', 'clock-behind', 1],
  ['a start at the local hour', '2026-12-01', '19:05 19:30 20:10 21:00 21:45', 'times-may-be-local', -1],
])('typed times are doubted: %s', (_, day, clocks, code, hours) => {
  expect(doubts(day, clocks)).toEqual([[code, { kind: 'shift', hours }]]);
});

it.each([
  ['the whole session', '18:05 19:30 20:10 21:00 21:45'],
  ['a late QSO that no shift explains', '18:05 19:30 20:10 21:00 22:15'],
  ['a late start', '20:05 20:30 21:00'],
  ['what the checker finds by itself', '19:05 20:30 21:00 22:30 22:50'],
])('typed times are not doubted: %s', (_, clocks) => {
  expect(doubts('2026-12-01', clocks)).toEqual([]);
});
