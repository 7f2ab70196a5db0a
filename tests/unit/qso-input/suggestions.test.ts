import { describe, expect, it } from 'vitest';
import { KnownStations } from '../../../src/qso-input/known-stations';
import { otherMeanings, suggestionsFor, warningAbout, warningAboutTime } from '../../../src/qso-input/suggestions';
import { isFarFromCountry } from '../../../src/radio/country';
import { MINUTE } from '../../../src/radio/time';
import { Scorecard } from '../../../src/scoring/scorecard';
import { night, operator } from './night';

const { rules, read, qso } = await night('swac-2');
const known = new KnownStations([
  { call: 'DL1QAB', locator: 'JN48OM', workedAt: 9 },
  { call: 'HB9QAB', locator: 'JN37MD', canton: 'BE', workedAt: 5 },
  { call: 'HB9QAG', locator: 'JN56EO', canton: 'GR', workedAt: 1 },
  { call: 'HB9PPP/P', locator: 'JN46GN', canton: 'TI', workedAt: 1 },
]);
const offered = (text: string, ...logged: string[]) =>
  suggestionsFor(
    read(text),
    new Scorecard(
      rules,
      logged.map((line) => qso(line)),
    ),
    known,
  ).map(({ line }) => line.trim());

it('warns of a typed time that has not come yet', () => {
  const now = rules.session.startsAt + 5 * MINUTE;
  expect(warningAboutTime(read('1905 HB9QAA'), now)).toEqual({ key: 'logger.future-time', values: { time: '19:05' } });
  for (const text of ['1905L HB9QAA', '1802 HB9QAA', 'HB9QAA'])
    expect(warningAboutTime(read(text), now)).toBeUndefined();
});

describe('suggestions', () => {
  it('offer the exchange to the station before it, when a second one calls', () => {
    const [line] = offered('HB9WWW 55 45LW TI DL7ZZZ');
    expect(read(line)).toMatchObject({
      qso: { call: 'HB9WWW', received: { report: '55', canton: 'TI' } },
      parked: ['DL7ZZZ'],
    });
  });

  it('come from any two characters of a call, those with a missing bonus first', () => {
    expect(offered('qa')).toEqual(['HB9QAG JN56EO GR', 'HB9QAB JN37MD BE', 'DL1QAB JN48OM']);
  });

  it('put a station that would be a duplicate last', () => {
    expect(offered('qa', 'HB9QAG 56EO GR').at(-1)).toBe('HB9QAG JN56EO GR');
  });

  it('work for two letters that are also a canton', () => expect(offered('AG')).toEqual(['HB9QAG JN56EO GR']));

  it('never replace what was typed', () => expect(offered('57 9QAB 47AA')).toEqual(['57 HB9QAB 47AA']));

  it('give a portable station’s old site only on a second tap', () => {
    expect(offered('PP')).toEqual(['HB9PPP/P']);
    expect(offered('HB9PPP/P')).toEqual(['HB9PPP/P JN46GN TI']);
  });

  it('name the cantons of a locator for a Swiss station only', () => {
    expect(offered('HB9NEW 47FB')).toEqual(['HB9NEW 47FB LU', 'HB9NEW 47FB SZ']);
    expect(offered('DL1NEW 47FB')).toEqual([]);
  });

  it('turn a locator-shaped call into the call', () => expect(offered('HB90AB')).toEqual(['/HB90AB']));
});

describe('a warning', () => {
  it.each([
    ['HB9QAX', { call: expect.stringMatching(/^HB9QA[BG]$/) }],
    ['DL2QAB', { call: 'DL1QAB' }],
    ['HB9QAB 37ME', { locator: 'JN37MD' }],
    ['HB9QAB 37MD', undefined],
    ['HB9QA', undefined],
  ])('about %s is %o', (text, values) => expect(warningAbout(read(text), known)?.values).toEqual(values));
});

it('a locator typed first suggests the stations known there', () => {
  expect(offered('37MD')).toEqual(['HB9QAB 37MD BE']);
  expect(offered('JN48OM 57')).toEqual(['DL1QAB JN48OM 57']);
});

it('a name that fits two cantons suggests both, and the chosen one replaces it', () => {
  expect(offered('HB9NEW 37TN Basel')).toEqual(['HB9NEW 37TN Basel BL', 'HB9NEW 37TN Basel BS']);
  expect(qso('HB9NEW 37TN Basel BS')).toMatchObject({
    received: { canton: 'BS' },
    leftover: undefined,
    note: undefined,
  });
});

it('overtyping a suggested call drops what came with it', () => {
  const [{ line, suggested }] = suggestionsFor(read('9QAG'), new Scorecard(rules, []), known);
  expect(qso(line, { suggested }).received).toMatchObject({ locator: 'JN56EO', canton: 'GR' });
  for (const text of [line.replace('QAG', 'QAX'), line.replace('QAG', 'QAG/P'), `${line}DL1NEW`])
    expect(qso(text, { suggested }).received).toMatchObject({ locator: undefined, canton: undefined });
  expect(qso(`${line}HB9QAX JN56EO`, { suggested }).received).toMatchObject({ locator: 'JN56EO', canton: undefined });
});

it.each([
  ['HB9QAA 45LV TI', 'HB9QAA 45LW TI'],
  ['HB9QAA 45LV TI', '45LW'],
  ['HB9QAB 45LW', 'HB9QAA TI'],
])('after %s, the line %s offers to correct that QSO', async (first, second) => {
  const log = await operator('swac-2');
  log.enter(first);
  const correction = suggestionsFor(log.read(second), log.card(), known, { last: log.qsos[0] }).find(
    ({ kind }) => kind === 'correct',
  );
  log.enter(correction.line, { edited: correction.edited });
  expect(log.rows()).toEqual(['HB9QAA 59 JN45LW TI']);
});

it('a duplicate with the same exchange offers no correction', async () => {
  const log = await operator('swac-2');
  log.enter('HB9QAA 45LW TI');
  expect(suggestionsFor(log.read('HB9QAA 45LW TI'), log.card(), known, { last: log.qsos[0] })).toEqual([]);
});

it('a QSO begun before the end and entered after it offers its starting time', () => {
  const { endsAt } = rules.session;
  const now = endsAt + MINUTE;
  const offeredAt = (startedAt) =>
    suggestionsFor(read('DL1NEW 48OM', { now }), new Scorecard(rules, []), known, { startedAt });
  expect(qso(offeredAt(endsAt - MINUTE)[0].line, { now, typesLocalTime: true }).time).toBe(endsAt - MINUTE);
  expect(offeredAt(endsAt)).toEqual([]);
});

it.each([
  ['DL1NEW JN62QM', 'logger.far-locator'],
  ['HB9NEW 48OM', 'logger.far-locator'],
  ['DL1NEW JO62QM', undefined],
])('the locator of %s draws %s while it is typed', (text, key) => {
  expect(warningAbout(read(text), known, isFarFromCountry)?.key).toBe(key);
});

it.each([
  'HB9NEW 59 45',
  'HB9NEW 345',
  'HB9NEW 1830',
  'HB9NEW 45LW Uri',
  'HB9NEW TX57',
  'HB9NEW 19:32',
  'HB9NEW 144300',
])('each other meaning that is offered for the last word of %s is then its meaning', (text) => {
  const line = read(text);
  const others = otherMeanings(line, line.words.at(-1), rules);
  expect(others.length).toBeGreaterThan(0);
  expect(others.map((other) => read(other.line).words.at(-1).meaning)).toEqual(others.map(({ kind }) => kind));
});

it('lays tonight’s stations over the earlier ones, and leaves those as they were', () => {
  const tonight = new KnownStations(
    [
      { call: 'HB9QAB', locator: 'JN47GJ', workedAt: 20 },
      { call: 'DL1QAB', workedAt: 21 },
    ],
    known,
  );
  expect(tonight.containing('QA', 9).map(({ call, locator, canton }) => [call, locator, canton])).toEqual([
    ['DL1QAB', 'JN48OM', undefined],
    ['HB9QAB', 'JN47GJ', undefined],
    ['HB9QAG', 'JN56EO', 'GR'],
  ]);
  expect(['JN37MD', 'JN47GJ', 'JN48OM', 'JN56EO'].map((locator) => tonight.at(locator).length)).toEqual([0, 1, 1, 1]);
  expect(tonight.oneCharacterFrom('HB9PAG')?.call).toBe('HB9QAG');
  expect(known.get('HB9QAB')).toMatchObject({ locator: 'JN37MD', canton: 'BE' });
});
