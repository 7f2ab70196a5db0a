import { describe, expect, it } from 'vitest';
import type { ContestEntry } from '../../../src/contests/rules';
import type { Band } from '../../../src/radio/band';
import type { Log } from '../../../src/radio/log';
import type { Qso } from '../../../src/radio/qso';
import { findings, points, recognise, scoreLog, statuses, utc } from './support';

const station = { call: 'DL1XYZ', dok: 'T01', locator: 'JN58KI' };
const DAY: ContestEntry = { rules: 'schwaben-2020', series: 'schwaben', day: '2020-01-04', category: 'C+D', station };

/** `07:05 80m CW DK2QAA T05`. */
function qso(line: string, other: Partial<Qso> = {}): Qso {
  const [clock, band, mode = '', call = 'DK2QAA', dok = 'T05'] = line.split(' ');
  const received = { report: '59', dok, locator: 'JN58CB' };
  return { time: utc(`2020-01-04T${clock}`), band: band as Band, mode, call, sent: {}, received, ...other };
}

const day = (worked: (Qso | string)[], entry: Partial<ContestEntry> = {}) =>
  scoreLog(
    { ...DAY, ...entry },
    worked.map((each) => (typeof each === 'string' ? qso(each) : each)),
  );

describe('the slots of the Schwabencontest', () => {
  it.each([
    ['07:00', '07:59', '08:00', '80m CW'],
    ['08:00', '08:59', '09:00', '80m SSB'],
    ['09:00', '09:59', '10:00', '40m CW'],
    ['10:00', '10:59', '11:00', '40m SSB'],
    ['12:00', '13:29', '13:30', '2m CW'],
    ['13:30', '14:29', '14:30', '2m FM'],
    ['14:30', '15:29', '15:30', '70cm CW'],
    ['15:30', '15:59', '16:00', '70cm FM'],
  ])('include %s and %s but not %s for %s', (start, last, end, dial) => {
    expect([start, last, end].map((clock) => statuses(day([`${clock} ${dial}`])))).toEqual(['ok', 'ok', 'invalid']);
  });

  it('count FM as a mode of its own, and no SSB inside an FM slot', () => {
    expect(statuses(day(['13:00 2m SSB', '13:40 2m SSB', '13:45 2m FM', '13:50 2m FM']))).toBe('ok invalid ok dupe');
  });

  it('may be moved to another day, with a warning', () => {
    const card = day([qso('07:05 80m CW', { time: utc('2020-01-11T07:05') })], { day: '2020-01-11' });
    expect([card.score, ...findings(card)]).toEqual([5, 'warning unusual-date']);
  });
});

describe('a Schwabencontest QSO', () => {
  it('counts once per band and mode, with or without /P', () => {
    const worked = ['07:05 80m CW', '07:10 80m CW DK2QAA/P', '08:05 80m SSB', '09:05 40m CW'];
    expect(statuses(day(worked))).toBe('ok dupe ok ok');
  });

  it.each<[string, Partial<Qso>]>([
    ['error dok-missing', { received: { locator: 'JN58CB' } }],
    ['error relayed', { propagation: 'RPT' }],
    ['error cross-band', { theirBand: '70cm' }],
    ['warning locator-missing', { received: { serial: '004' } }],
    ['warning outside-contest-segment', { frequencyKhz: 144_800 }],
  ])('draws %s', (finding, fault) => {
    expect(findings(day([qso('12:05 2m SSB', fault)]))).toEqual([finding]);
  });

  it('needs no locator on HF', () => {
    expect(findings(day([qso('07:05 80m CW', { received: { dok: 'T05' }, frequencyKhz: 3530 })]))).toEqual([]);
  });

  it.each([
    [10, 'DA0QAA T01, DF0QAA T21, DK0QAA Z30, DL0QAA/P T12, DP0QAA T01'],
    [10, 'DN1QAA T01, DN8QAA Z30, DL1QAA/T T01'],
    [10, 'DL0YLT YLT, DK0SQ SQ'],
    [5, 'DL1QAA T01, DO5QAA Z30, DN9QAA T01, DM7T T01'],
    [1, 'DL0QAA P05, DN1QAA C18, DL0QAB TESLA, DL1QAA Z13, DL1QAB T1'],
  ])('is worth %i with %s', (worth, list) => {
    const worked = list.split(', ').map((each) => `07:05 80m CW ${each}`);
    expect(points(day(worked))).toEqual(worked.map(() => worth));
  });

  it('is worth 10 with a station of the district that is marked as a club, and the score is the sum', () => {
    const marked = ['DM7T T01', 'DR0W P05'].map((each) => qso(`07:05 80m CW ${each}`, { isClub: true }));
    expect(day(marked).score).toBe(10 + 1);
  });
});

describe('the classes of the Schwabencontest', () => {
  const wholeDay = ['07:05 80m CW', '08:05 80m SSB', '12:05 2m SSB'];

  it.each([
    ['A', 'invalid ok invalid'],
    ['B', 'ok invalid invalid'],
    ['C', 'ok ok invalid'],
    ['D', 'invalid invalid ok'],
  ])('make a QSO outside class %s invalid', (category, expected) => {
    expect(statuses(day(wholeDay, { category }))).toBe(expected);
  });

  it('each get a file from one day’s log, which is read back as that class', () => {
    const qsos = wholeDay.map((line) => qso(line));
    const files = day([], { category: 'A+B+D' }).rules.sending.files(qsos, 'stf');
    expect(files.map(({ name }) => name)).toEqual(['DL1XYZ-B.STF', 'DL1XYZ-A.STF', 'DL1XYZ-D.STF']);
    const byTagsAlone = files.map((file) => recognise({ ...file, categoryName: undefined, station })?.entry.category);
    expect(byTagsAlone).toEqual(['B', 'A', 'D']);
  });

  it('come from the class that a file names, else its category header, else its QSOs', () => {
    const classOf = (header: Partial<Log>, ...lines: string[]) =>
      recognise({ contestName: 'Schwaben Contest', station, qsos: lines.map((line) => qso(line)), ...header })?.entry
        .category;
    expect(classOf({ categoryName: 'Klasse A', categoryTags: { mode: 'CW' } }, '07:05 80m CW')).toBe('A');
    expect(classOf({ categoryTags: { mode: 'MIXED' } }, '07:05 80m CW')).toBe('C');
    expect(classOf({ categoryTags: { transmitter: 'SWL' } }, '07:05 80m CW')).toBe('E');
    expect(classOf({}, '07:05 80m CW')).toBe('B');
    expect(classOf({}, '07:05 80m CW', '08:05 80m SSB')).toBe('C');
    expect(classOf({ categoryTags: { band: 'ALL', mode: 'MIXED' } }, '12:05 2m SSB')).toBe('D');
  });

  it('have a station without a DOK send serials, and say so where it sends neither', () => {
    const card = day(['07:05 80m CW'], { station: { call: 'HB9XYZ' } });
    expect([card.rules.sentSerials, card.score, ...findings(card)]).toEqual(['required', 5, 'warning my-dok-missing']);
  });
});

describe('a Schwabencontest listener', () => {
  /** Each letter stands for the counter-station of one entry; a dash marks an entry that does not count. */
  const hearing = (letters: string) =>
    day(
      [...letters].map((letter, index) => qso(`07:05 80m CW DL1Q${index}A`, { counterStation: `DK2Q${letter}` })),
      { category: 'E' },
    )
      .scoredQsos.map(({ status }, index) => (status === 'ok' ? letters[index] : '-'))
      .join('');

  it('may log one counter-station five times in a row, and again after five with others', () => {
    expect(hearing('AAAAAABBCCACAAAAAA')).toBe('AAAAA-BBCC-CAAAAA-');
  });

  it('starts a new row after any other counter-station', () => {
    expect(hearing('AAAABAAAA')).toBe('AAAABAAAA');
  });

  it('needs both calls, and scores by the station heard, once per band and mode', () => {
    const heard = (counterStation?: string) => qso('07:05 80m CW DL0QAA T01', { counterStation });
    expect(points(day([heard(), heard('DK2QAA'), heard('DK2QAB')], { category: 'E' }))).toEqual([0, 10, 0]);
  });
});
