import { describe, expect, it } from 'vitest';
import { followedDial, formatMhz, onAir, parseOffset } from '../../../src/cat/tuning';
import { MINUTE } from '../../../src/radio/time';
import { night } from '../qso-input/night';

const BANDS = ['70cm', '23cm', '13cm', '3cm'] as const;
const OFFSETS = { '23cm': 1152e6, '3cm': 10_224e6 };

it.each([
  ['the log’s band chooses the offset', 144.2e6, '23cm', { band: '23cm', hz: 1296.2e6 }],
  ['also among two on the same radio band', 144.2e6, '3cm', { band: '3cm', hz: 10_368.2e6 }],
  ['no other band’s offset is tried', 144.2e6, '13cm', undefined],
  ['a radio on the band itself needs none', 1296.2e6, '23cm', { band: '23cm', hz: 1296.2e6 }],
  ['a radio on another band of the log leads there', 432.2e6, '3cm', { band: '70cm', hz: 432.2e6 }],
  ['a band that the log does not have', 14.2e6, '23cm', undefined],
  ['broadcast radio', 99.9e6, '70cm', undefined],
] as const)('%s', (_, hz, band, expected) => {
  expect(onAir(hz, band, BANDS, OFFSETS)).toEqual(expected);
});

it.each([
  ['SSB', 432.2e6, 'CW', '70cm CW'],
  ['SSB', 145.5e6, 'FM', '13cm SSB'],
  ['FT8', 432.2e6, 'DATA', '70cm FT8'],
  ['SSB', 432.2e6, 'DATA', '70cm DATA'],
  ['CW', 432.2e6, null, '70cm CW'],
])('a dial on 13 cm %s and a radio on %d Hz %s give %s', (chosen, hz, mode, expected) => {
  const dial = followedDial({ band: '13cm', mode: chosen }, { hz, mode }, BANDS, OFFSETS);
  expect(`${dial.band} ${dial.mode}`).toBe(expected);
});

it('reads offsets and shows frequencies in MHz', () => {
  expect(['1152', ' -116', '+10224,005', '', '1152 MHz', '1e3'].map(parseOffset)).toEqual([
    ...[1152e6, -116e6, 10_224_005_000],
    ...[null, null, null],
  ]);
  expect([144_300_000, 7_032_500].map(formatMhz)).toEqual(['144.300', '7.03250']);
});

describe('the QSO line with a radio', () => {
  const radioOn = (band: string, khz: number) => ({
    dial: { band, mode: 'CW' },
    radio: { frequencyOn: (asked: string) => (asked === band ? khz : undefined) },
  });

  it('gives the frequency to the QSO and not to the dial', async () => {
    const { qso, dial } = (await night('sac-cw')).read('SM5XYZ 17', radioOn('20m', 14_025.13));
    expect([qso.frequencyKhz, dial.frequencyKhz]).toEqual([14_025.13, undefined]);
  });

  it('lets a typed frequency or band win', async () => {
    const { qso } = await night('sac-cw');
    expect(qso('SM5XYZ 17 7.012', radioOn('20m', 14_025))).toMatchObject({ band: '40m', frequencyKhz: 7012 });
    expect(qso('SM5XYZ 17 40m', radioOn('20m', 14_025))).toMatchObject({ band: '40m', frequencyKhz: undefined });
  });

  it('gives no frequency to an earlier QSO, a corrected one or one from paper', async () => {
    const { qso, context } = await night('sac-cw');
    const linked = { ...radioOn('20m', 14_025), now: context.now + 60 * MINUTE };
    expect(qso('13:04 SM5XYZ 17', linked).frequencyKhz).toBe(14_025);
    expect(qso('12:30 SM5XYZ 17', linked).frequencyKhz).toBeUndefined();
    expect(qso('13:04 SM5XYZ 17', { ...linked, isPaper: true }).frequencyKhz).toBeUndefined();
    const edited = qso('SM5XYZ 17', radioOn('20m', 14_010));
    expect(qso('SM5XYZ 18', { ...linked, edited, qsos: [edited] }).frequencyKhz).toBe(14_010);
  });

  it('logs where the radio is, not where the time slot wants it', async () => {
    const { qso } = await night('schwaben');
    expect(qso('DL1ABC T07', { dial: { band: '70cm', mode: 'CW' } }).band).not.toBe('70cm');
    expect(qso('DL1ABC T07', radioOn('70cm', 432_100))).toMatchObject({ band: '70cm', frequencyKhz: 432_100 });
    const parked = { isParked: true, frequencyOn: () => undefined, follow: (dial) => dial };
    expect(qso('DL1ABC T07', { radio: parked })).toEqual(qso('DL1ABC T07'));
  });
});
