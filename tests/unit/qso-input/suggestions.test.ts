import { describe, expect, it } from 'vitest';
import { KnownStations } from '../../../src/qso-input/known-stations';
import { suggestionsFor, warningFromHistory } from '../../../src/qso-input/suggestions';
import { Scorecard } from '../../../src/scoring/scorecard';
import { night } from './night';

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

describe('offers', () => {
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

  it('turn a locator-shaped call into the call', () => expect(offered('HB90AB 45LW')).toEqual(['/HB90AB 45LW']));
});

describe('a doubt', () => {
  it.each([
    ['HB9QAX', { call: expect.stringMatching(/^HB9QA[BG]$/) }],
    ['DL2QAB', { call: 'DL1QAB' }],
    ['HB9QAB 37ME', { locator: 'JN37MD' }],
    ['HB9QAB 37MD', undefined],
    ['HB9QA', undefined],
  ])('about %s is %o', (text, values) => expect(warningFromHistory(read(text), known)?.values).toEqual(values));
});
