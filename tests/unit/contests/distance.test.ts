import { describe, expect, it } from 'vitest';
import { points, recognise, recogniseWithOverrides, statuses, utc } from './support';
import { night, qso, RIGI, ticino } from './swac-support';

const DISTANCE = { rules: 'distance', series: 'distance', category: '144 MHz' };

describe('the distance rules', () => {
  it('give 1 point per km, without bonuses or band factors', () => {
    expect(night([ticino(), ticino({ band: '3cm' })], DISTANCE).score).toBe(262);
  });

  it('count a station once per band, whatever the mode', () => {
    expect(statuses(night([ticino(), ticino({ mode: 'CW', call: 'HB9QAA/P' })], DISTANCE))).toBe('ok dupe');
  });

  it('need a call and a full locator, and nothing else', () => {
    const bare = qso('HB9QAA JN45LW', { time: null, band: null, mode: null, sent: {} });
    expect(points(night([qso('DL1QAC JN48'), bare], DISTANCE))).toEqual([0, 131]);
  });

  it('take a log only when asked to, with its band as category and a Sunday as a day of its own unless the Saturday is stated', () => {
    const log = { station: RIGI, qsos: [ticino({ band: '70cm', time: utc('2016-05-08T09:00') })] };
    expect(recognise(log)).toBeNull();
    expect(recogniseWithOverrides('distance', log)?.entry).toMatchObject({ category: '432 MHz', day: '2016-05-08' });
    expect(recogniseWithOverrides('distance', { ...log, day: '2016-05-07' })?.entry.day).toBe('2016-05-07');
  });
});
