import { describe, expect, it } from 'vitest';
import { editionById } from '../../../src/contests';
import type { ContestEntry } from '../../../src/contests/rules';
import type { Band } from '../../../src/radio/band';
import type { Log } from '../../../src/radio/log';
import type { Qso } from '../../../src/radio/qso';
import { MINUTE } from '../../../src/radio/time';
import { earned, findings, points, recognise, recogniseWithOverrides, scoreLog, statuses, utc } from './support';

const START = utc('2009-09-19T12:00');
const CW_2009 = { rules: 'sac-2009', series: 'sac-cw', day: '2009-09-19', category: 'SINGLE-OP' };

const qso = (call: string, other: Partial<Qso> = {}): Qso => ({
  time: START,
  call,
  band: '20m',
  mode: 'CW',
  sent: { report: '599', serial: '001' },
  received: { report: '599', serial: '017' },
  ...other,
});

const sac = (call: string, worked: (Qso | string)[], entry: Partial<ContestEntry> = {}) =>
  scoreLog(
    { ...CW_2009, station: { call }, ...entry },
    worked.map((each) => (typeof each === 'string' ? qso(each) : each)),
  );

describe('a valid SAC QSO', () => {
  it('lies between Saturday 12:00 and Sunday 11:59 UTC', () => {
    const at = (minute: number) => statuses(sac('HB9XYZ', [qso('SM5QAA', { time: START + minute * MINUTE })]));
    expect([-1, 0, 1439, 1440].map(at)).toEqual(['invalid', 'ok', 'ok', 'invalid']);
  });

  it.each<[string, Partial<Qso>]>([
    ['band-not-allowed', { band: '160m' }],
    ['mode-not-allowed', { mode: 'SSB' }],
    ['cross-mode', { theirMode: 'SSB' }],
    ['cross-band', { theirBand: '40m' }],
    ['serial-missing', { received: { report: '599' } }],
  ])('is not one with %s', (code, fault) => {
    expect(findings(sac('HB9XYZ', [qso('SM5QAA', fault)]))).toEqual([`error ${code}`]);
  });

  it('joins Scandinavia and the rest of the world; any other gives neither points nor a multiplier', () => {
    expect(sac('HB9XYZ', ['DL1QAC', 'DL/SM5QAA']).totals).toMatchObject({ qsoPoints: 0, multipliers: 0 });
    expect(sac('SM3XYZ', ['OH2QAA', 'LA/G3QAA']).totals).toMatchObject({ qsoPoints: 0, multipliers: 0 });
  });

  it('counts once per band, by the call as logged', () => {
    const worked = ['SM5QAA', 'SM5QAA', 'SM5QAA/P', qso('SM5QAA', { band: '40m' })];
    expect(statuses(sac('HB9XYZ', worked))).toBe('ok dupe ok ok');
  });

  it('is not one with Russia or Belarus from 2024', () => {
    const inYear = (day: string) => {
      const worked = ['UA3QAA', 'UA9QAA', 'UA2FAA', 'EW1QAA'].map((call) => qso(call, { time: utc(`${day}T13:00`) }));
      return statuses(sac('SM3XYZ', worked, { rules: 'sac-2024', day }));
    };
    expect(inYear('2023-09-16')).toBe('ok ok ok ok');
    expect(inYear('2024-09-21')).toBe('invalid invalid invalid invalid');
  });

  it('draws a warning inside a segment to keep free, a note in one to avoid, and nothing on an edge', () => {
    const at = (frequencyKhz: number) => findings(sac('HB9XYZ', [qso('SM5QAA', { frequencyKhz })]));
    expect([3561, 3699, 14061, 14349].flatMap(at)).toEqual(Array(4).fill('warning segment-kept-free'));
    expect([3795, 7095].flatMap(at)).toEqual(Array(2).fill('note segment-to-avoid'));
    expect([3560, 3600, 3650, 3700, 14060, 14125, 14300].flatMap(at)).toEqual([]);
  });
});

describe('SAC points and multipliers', () => {
  const onEachBand = (['80m', '40m', '20m', '15m', '10m'] as const).map((band) => qso('SM5QAA', { band }));

  it('are 1 a QSO in Europe, and all points times the multipliers of all bands', () => {
    expect(sac('HB9XYZ', onEachBand).score).toBe(5 * 5);
  });

  it('are 3 on 80 and 40 m from outside Europe', () => {
    expect(points(sac('K1XYZ', onEachBand))).toEqual([3, 3, 1, 1, 1]);
  });

  it('are 2 for Europe and 3 for the rest in Scandinavia, by the DXCC list and not WAE', () => {
    const card = sac('SM3XYZ', ['I2QAA', 'IT9QAA', 'TA1QAA', 'K1QAA', 'F/K1QAB']);
    expect(points(card)).toEqual([2, 2, 3, 3, 2]);
    expect(earned(card)).toEqual(['I', 'TA', 'K', 'F']);
  });

  it.each([
    ['SM3', 'SM3QAA SK3W 7S3A 8S3DX'],
    ['SM9', 'SJ9WL SI9AM'],
    ['SM7', 'SM5XYZ/7'],
    ['OZ1', 'OZ150A 5P1A 5Q1A OU1A OV1A'],
    ['LA0', 'LA/G3XYZ G3XYZ/LA'],
    ['LA8', 'LN8W LB8AA'],
    ['OH5', 'OH50 OF5Z OG5A OI5AY'],
    ['OH0', 'OH0Z OG0A OF0A OH0/DL1ABC'],
    ['OH/0', 'OH/DL1ABC'],
    ['OJ0', 'OJ0B'],
    ['OX3', 'OX3XR XP3A'],
    ['OY1', 'OY1CT OW1A'],
    ['JW5', 'JW5E'],
    ['JX2', 'JX2US'],
    ['TF3', 'TF3W'],
  ])('have the one call area %s for %s', (area, calls) => {
    const card = sac('HB9XYZ', calls.split(' '));
    expect([earned(card), card.totals.validQsos]).toEqual([[area], calls.split(' ').length]);
  });

  it('give no multiplier for a station at sea', () => {
    expect(sac('HB9XYZ', ['SM5QAA/MM']).totals).toMatchObject({ qsoPoints: 1, multipliers: 0 });
    expect(sac('SM3XYZ', ['DL1QAC/MM']).totals).toMatchObject({ qsoPoints: 3, multipliers: 0 });
  });

  it('name an unknown prefix, which keeps its points', () => {
    const card = sac('SM3XYZ', ['Q1ABC']);
    expect([...points(card), ...earned(card), ...findings(card)]).toEqual([2, 'warning prefix-unknown']);
    expect(findings(sac('Q1XYZ', []))).toEqual(['warning my-prefix-unknown']);
  });

  it('offer only goals that a QSO can earn', () => {
    const prefixes = sac('SM3XYZ', [], { category: 'SINGLE-OP 20M' }).rules.goals.map(({ name }) => name);
    const calls = prefixes.map((prefix) => `${prefix}/HB9QAA`);
    expect(earned(sac('SM3XYZ', calls))).toEqual(prefixes);
  });
});

describe('SAC duplicates for which the log claims points', () => {
  const withDupe = (stations: number, claimedPoints?: number) => [
    ...Array.from({ length: stations }, (_, number) => `SM5Q${number}A`),
    qso('SM5Q0A', { claimedPoints }),
  ];

  it('cost five times their value in 2009', () => {
    expect(sac('HB9XYZ', withDupe(99, 1))).toMatchObject({ score: 99 - 5, review: { isValid: true } });
  });

  it('disqualify when they are more than 1 % of the log', () => {
    expect(sac('HB9XYZ', withDupe(98, 1)).review.isValid).toBe(false);
  });

  it('cost nothing in a log without points per QSO, nor under the new rules', () => {
    expect(sac('HB9XYZ', withDupe(9)).score).toBe(9);
    expect(sac('HB9XYZ', withDupe(9, 1), { rules: 'sac-2024' }).score).toBe(9);
  });
});

describe('SAC categories', () => {
  const openTo = (rules: string, call: string) =>
    editionById(rules)
      ?.categories('sac-cw', { call })
      .map(({ id }) => id);

  it('include single band and multi-multi for Scandinavians only, and listeners in 2009 only', () => {
    expect(openTo('sac-2009', 'HB9XYZ')).toEqual(['SINGLE-OP', 'MULTI-ONE', 'SWL']);
    expect(openTo('sac-2024', 'HB9XYZ')).toEqual(['SINGLE-OP', 'SINGLE-OP LOW-BAND', 'MULTI-ONE']);
    expect(openTo('sac-2024', 'SM3XYZ')).toEqual(expect.arrayContaining(['SINGLE-OP 80M', 'MULTI-MULTI']));
    expect(findings(sac('HB9XYZ', [], { category: 'MULTI-MULTI' }))).toEqual(['warning category-not-open']);
  });

  it('score a single-band entry on its band only', () => {
    const worked = ['DL1QAC', qso('DL1QAC', { band: '40m' })];
    expect(statuses(sac('SM3XYZ', worked, { category: 'SINGLE-OP 40M' }))).toBe('invalid ok');
  });

  it('are QRP to 5 W, low to 100 W, and high without a stated power', () => {
    const at = (watts?: string) => sac('', [], { station: { call: 'HB9XYZ', watts } }).rules.power;
    expect(['5', '100', '101', undefined].map(at)).toEqual(['QRP', 'LP', 'HP', 'HP']);
  });

  it('number each band apart in multi-multi', () => {
    expect(sac('SM3XYZ', [], { category: 'MULTI-MULTI' }).rules.sentSerials).toBe('per-band');
  });

  it('score a listener as a sender, who must name the station worked', () => {
    const card = sac('DE1XYZ', [qso('SM5QAA', { counterStation: 'K1QAA' }), 'OH2QAA'], { category: 'SWL' });
    expect([card.score, ...findings(card)]).toEqual([1, 'error counter-station-missing']);
  });
});

describe('the multi-one ten-minute rule', () => {
  const multiOne = (...lines: [minute: number, band: Band, call: string, transmitter?: number][]) =>
    sac(
      'HB9XYZ',
      lines.map(([minute, band, call, transmitter]) => qso(call, { time: START + minute * MINUTE, band, transmitter })),
      { category: 'MULTI-ONE' },
    );

  it('keeps the running station on a band for ten minutes from its first QSO there, and costs nothing', () => {
    const leavingAt = (minute: number) =>
      multiOne([0, '20m', 'SM5QAA', 0], [8, '20m', 'SM5QAB', 0], [minute, '40m', 'SM5QAC', 0]);
    expect(findings(leavingAt(9))).toEqual(['warning ten-minute-rule']);
    expect(findings(leavingAt(10))).toEqual([]);
    expect(leavingAt(9).score).toBe(leavingAt(10).score);
  });

  it('gives the multiplier station ten minutes of its own, for new multipliers only', () => {
    const card = multiOne(
      [0, '20m', 'SM5QAA', 0],
      [1, '40m', 'OH2QAA', 1],
      [2, '40m', 'OH2QAB', 1],
      [3, '15m', 'OH2QAA', 1],
    );
    expect(findings(card)).toEqual(['warning not-a-new-multiplier', 'warning ten-minute-rule']);
  });

  it('gives a QSO without transmitter number to the station that may make it', () => {
    expect(findings(multiOne([0, '20m', 'SM5QAA'], [1, '40m', 'OH2QAA'], [2, '20m', 'SM5QAB']))).toEqual([]);
    expect(findings(multiOne([0, '20m', 'SM5QAA'], [1, '40m', 'OH2QAA'], [2, '40m', 'OH2QAB']))).toEqual([
      'warning ten-minute-rule',
    ]);
  });

  it('counts a stay from its first QSO also where that was a new multiplier', () => {
    const card = multiOne([0, '20m', 'SM5QAA'], [10, '40m', 'OH2QAA'], [15, '40m', 'OH2QAB'], [20, '20m', 'SM5QAB']);
    expect(findings(card)).toEqual([]);
  });
});

describe('sending a SAC log', () => {
  it('goes in 2009 by mail to an address that the user types, as CALL.LOG with mode, call and category', () => {
    const { sending } = sac('AA1AA', [], { power: 'LP' }).rules;
    expect(sending).toMatchObject({ subject: 'CW AA1AA SOMBLP', to: { by: 'mail', address: '' }, takesPaper: true });
    expect(sending.files([], 'cabrillo')).toMatchObject([{ name: 'AA1AA.LOG', contestName: 'SAC-CW' }]);
  });

  it('is an upload under the new rules', () => {
    expect(sac('AA1AA', [], { rules: 'sac-2024' }).rules.sending.to).toEqual({
      by: 'upload',
      url: 'https://www.sactest.net',
    });
  });
});

describe('recognising a SAC log', () => {
  const log = (other: Partial<Log>): Log => ({
    station: { call: 'HB9XYZ' },
    qsos: [qso('SM5QAA')],
    contestName: 'SAC',
    ...other,
  });

  it.each(['SAC', 'SAC-CW', 'Scandinavian Activity Contest', undefined])(
    'knows the name %s, and takes the mode from the QSOs',
    (contestName) => {
      expect(recognise(log({ contestName }))?.entry).toMatchObject(CW_2009);
    },
  );

  it.each<[Partial<Log>, Partial<ContestEntry>]>([
    [{ categoryName: 'SINGLE-OP ALL QRP' }, { category: 'SINGLE-OP', power: 'QRP' }],
    [{ categoryName: 'Single-OP 40M high' }, { category: 'SINGLE-OP 40M' }],
    [{ categoryName: 'CHECKLOG' }, { isCheckLog: true }],
    [{ categoryTags: { operator: 'MULTI-OP', transmitter: 'ONE' } }, { category: 'MULTI-ONE' }],
    [{ categoryTags: { operator: 'MULTI-OP', transmitter: 'UNLIMITED' } }, { category: 'MULTI-MULTI' }],
    [{ categoryTags: { operator: 'SINGLE-OP', transmitter: 'SWL' } }, { category: 'SWL' }],
  ])('reads the category %j', (header, entry) => {
    expect(recognise(log(header))?.entry).toMatchObject(entry);
  });

  it('warns a single operator who used the DX cluster in 2009', () => {
    const categoryTags = { assisted: 'ASSISTED' };
    expect(recognise(log({ categoryTags }))?.entry.isAssisted).toBe(true);
    expect(findings(sac('HB9XYZ', [], { isAssisted: true }))).toEqual(['warning cluster-not-allowed']);
  });

  it('finds the SSB weekend of either edition when the user insists on one', () => {
    const on = (day: string) => log({ qsos: [qso('SM5QAA', { mode: 'SSB', time: utc(`${day}T13:00`) })] });
    for (const day of ['2024-09-28', '2024-10-12']) {
      expect(recogniseWithOverrides('sac', on(day), { rules: 'sac-2009' })?.entry).toMatchObject({
        rules: 'sac-2009',
        day,
      });
    }
  });
});
