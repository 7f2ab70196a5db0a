import { describe, expect, it } from 'vitest';
import { loadRules, newEntry } from '../../../src/contests';
import { bandGridOf, goalsOf, worthOf } from '../../../src/planning/goals';
import { compareWithBest, longestQso, qsosInLastHour } from '../../../src/planning/pace';
import { missingGoals, missingRegulars, repeatQsos } from '../../../src/planning/still-to-get';
import { Scorecard } from '../../../src/scoring/scorecard';
import { night } from './nights';

const TONIGHT = '2027-01-05';
const at = (clock: string) => Date.parse(`${TONIGHT}T${clock}Z`);

describe('the goals', () => {
  it('count a rare square as one place worth both bonuses, and name the dearest first', async () => {
    const missing = missingGoals(await night(TONIGHT, ['18:05 HB9ABC JN45LW TI']), []);
    expect(missing.map((goal) => `${goal.name} ${worthOf(goal)}`).slice(0, 3)).toEqual([
      'JN35 +1250',
      'JN56 +1250',
      'JN26 +250',
    ]);
    expect(missing).toHaveLength(10);
  });

  it('point south to Ticino from the Rigi, and nowhere for the canton that I stand in the middle of', async () => {
    const goals = goalsOf(await night('2027-01-21', [], { series: 'swac-6' }));
    const named = (name: string) => goals.find((goal) => goal.name === name);
    expect(named('TI')?.bearing).toBeGreaterThan(155);
    expect(named('TI')?.bearing).toBeLessThan(175);
    expect(named('TI')?.isMultiplier).toBe(true);
    const inUri = await night(TONIGHT, [], { station: { call: 'HB9XYZ', locator: 'JN46HS' } });
    expect(goalsOf(inUri).find(({ name }) => name === 'UR')?.bearing).toBeNull();
  });

  it('name who was worked there before, but no station that would bring nothing', async () => {
    const before = await night('2026-12-01', [
      '18:05 HB9AAA JN45LW TI',
      '18:06 I2BBB JN45OL',
      '18:07 HB9CCC/P JN45MV TI',
    ]);
    const tonight = await night(TONIGHT, ['18:05 HB9CCC JN47GI ZH']);
    const square = missingGoals(tonight, [before]).find(({ name }) => name === 'JN45');
    expect(square?.workedBefore.map(({ call }) => call)).toEqual(['HB9AAA']);
  });

  it('form a grid where they count on each band', async () => {
    const rules = await loadRules(await newEntry('sac-cw', '2026-09-19', { call: 'HB9XYZ' }));
    const exchange = { report: '599', serial: '1' };
    const qso = { time: rules.session.startsAt, call: 'SM3ABC', mode: 'CW', sent: exchange, received: exchange };
    const card = new Scorecard(rules, [{ ...qso, band: '20m' }]);
    expect(bandGridOf(card).rows.filter(({ workedOn }) => workedOn.length > 0)).toEqual([
      { name: 'SM3', workedOn: ['20m'] },
    ]);
    expect(bandGridOf(card).rows).toContainEqual({ name: 'OH2', workedOn: [] });
    expect(goalsOf(card)).toEqual([]);
  });
});

describe('the stations still to get', () => {
  it('are regulars once worked on two nights of this series, with their last site', async () => {
    const others = await Promise.all([
      night('2026-11-03', [
        '18:05 HB9AAA JN45LW TI',
        '18:06 DL1BBB JN58TD',
        '18:07 DL1BBB JN58TD CW',
        '18:08 F1CCC JN18EU',
      ]),
      night('2026-12-01', ['18:05 HB9AAA/P JN46GN TI', '18:08 F1CCC JN18EU']),
      night('2026-12-08', ['18:06 DL1BBB JN58TD'], { series: 'swac-3' }),
    ]);
    const regulars = missingRegulars(await night(TONIGHT, ['18:01 F1CCC JN18EU']), others);
    expect(regulars.map(({ last, nights }) => [last.call, last.received.locator, nights])).toEqual([
      ['HB9AAA/P', 'JN46GN', 2],
    ]);
  });

  it('count again once in each mode class, those open in my mode first', async () => {
    const card = await night(TONIGHT, [
      '18:05 F1CCC JN18EU',
      '18:06 F1CCC JN18EU CW',
      '18:07 HB9AAA JN45LW TI',
      '18:08 HB9BAD JN45LW',
    ]);
    expect(repeatQsos(card, at('19:00'), 'CW').map(({ qso, modes }) => [qso.call, ...modes])).toEqual([
      ['HB9AAA', 'CW', 'RTTY'],
      ['F1CCC', 'RTTY'],
    ]);
  });
});

describe('the pace', () => {
  it('counts the valid QSOs of the last sixty minutes, and finds the longest', async () => {
    const card = await night(TONIGHT, [
      '18:10 F1CCC JN18EU',
      '18:11 DL1BBB JN58TD',
      '19:10 I2AAA JN45OL',
      '19:10 I2AAA JN45OL',
      '23:00 G4FAR IO91WM',
    ]);
    expect(qsosInLastHour(card, at('19:10'))).toBe(2);
    expect(longestQso(card)?.qso.call).toBe('F1CCC');
  });

  it('compares with the same minute of my best night, although that was in summer time', async () => {
    const early = ['17:10 HB9AAA JN45LW TI', '17:30 DL1BBB JN58TD'];
    const [july, julyEarly, weaker, otherBand] = await Promise.all([
      night('2026-07-07', [...early, '17:31 F1CCC JN18EU']),
      night('2026-07-07', early),
      night('2026-12-01', ['18:01 F1CCC JN18EU']),
      night('2026-12-08', ['18:01 HB9VS JN35QX VS'], { series: 'swac-3' }),
    ]);
    const tonight = await night(TONIGHT, []);
    expect(compareWithBest(tonight, [weaker, july, otherBand], at('18:30'))).toEqual({
      best: july,
      scoreThen: julyEarly.score,
    });
    expect(compareWithBest(tonight, [july], at('23:30'))?.scoreThen).toBe(july.score);
    expect(compareWithBest(tonight, [otherBand], at('18:30'))).toBeNull();
  });
});
