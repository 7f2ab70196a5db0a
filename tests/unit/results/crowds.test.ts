import { expect, it } from 'vitest';
import { countValues } from '../../../src/lib/lists';
import { edi, matchesOf } from './logs';

const RIGI = 'HB9QAA JN47FB SZ';
const CHASSERAL = 'HB9QBB JN37MD BE';
const REPEATS = 600;

const clockAt = (minute: number) => `${18 + Math.floor(minute / 60)}${String(minute % 60).padStart(2, '0')}`;

/** Five QSOs a minute. */
const repeats = (station: string, { later = 0, hasSerials = true } = {}) =>
  Array.from({ length: REPEATS }, (_, index) =>
    [clockAt(Math.floor(index / 5) + later), station, ...(hasSerials ? [`${index + 1}/${index + 1}`] : [])].join(' '),
  );

const tally = (ours: string[], theirs: string[]) =>
  matchesOf([edi(RIGI, ours), edi(CHASSERAL, theirs)]).map((text) => Object.fromEntries(countValues(text.split(' '))));

it.each([
  ['by their serials', {}, { later: 3 }],
  ['without serials', { hasSerials: false }, { hasSerials: false, later: 7 }],
  ['with a clock that is an hour off', {}, { later: 60 }],
])('pairs hundreds of repeats %s', (_, ours, theirs) => {
  expect(tally(repeats(CHASSERAL, ours), repeats(RIGI, theirs))).toEqual([
    { confirmed: REPEATS },
    { confirmed: REPEATS },
  ]);
});

it('finds the repeat that is missing and the one that is miscopied', () => {
  const theirs = repeats(RIGI).toSpliced(300, 1);
  theirs[400] = theirs[400]?.replace('JN47FB', 'JN47FA') ?? '';
  const [ourMatches, theirMatches] = matchesOf([edi(RIGI, repeats(CHASSERAL)), edi(CHASSERAL, theirs)]);
  const lostIn = (text = '') => [...text.split(' ').entries()].filter(([, match]) => match !== 'confirmed');
  expect([lostIn(ourMatches), lostIn(theirMatches)]).toEqual([[[300, 'not-in-log']], [[400, 'busted-exchange']]]);
});

it('keeps to the tolerance among repeats', () => {
  const atOnce = (clock: string, station: string) => Array<string>(REPEATS).fill(`${clock} ${station}`);
  expect(tally(atOnce('1900', CHASSERAL), atOnce('1911', RIGI))).toEqual([
    { 'not-in-log': REPEATS },
    { 'not-in-log': REPEATS },
  ]);
});

it('finds a call that is miscopied hundreds of times', () => {
  expect(tally(repeats(CHASSERAL), repeats('HB9QAB JN47FB SZ'))).toEqual([
    { confirmed: REPEATS },
    { 'busted-call': REPEATS },
  ]);
});
