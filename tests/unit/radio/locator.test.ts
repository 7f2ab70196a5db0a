import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cantonsIn } from '../../../src/radio/canton';
import { cantonsNear } from '../../../src/radio/canton-borders';
import { bearingDegrees, centreOf, completeLocator, distanceKm, locatorAt } from '../../../src/radio/locator';

describe('the IARU distance', () => {
  it.each([
    ['JO55WW', 'JO65FR', 44],
    ['JN47AJ', 'JN45LX', 173],
    ['JN45LO', 'JN45LO', 1],
    ['JN45LX', 'JN47LF', 140],
    ['JN47AJ', 'JN45LX99AA', 173],
    ['JN47AJ', 'JN45', null],
    ['JN47AJ', 'JN45LZ', null],
  ])('from %s to %s is %s', (mine, theirs, km) => expect(distanceKm(mine, theirs)).toBe(km));
});

describe('a locator', () => {
  it('contains the position that it was made from', () => {
    const within = (limit: number) => fc.double({ min: -limit, max: limit, noNaN: true });
    fc.assert(
      fc.property(within(90), within(180), (lat, lon) => {
        const centre = centreOf(locatorAt({ lat, lon }));
        expect(Math.abs((centre?.lat ?? Number.NaN) - lat)).toBeLessThanOrEqual(1 / 48 + 1e-8);
        expect(Math.abs((centre?.lon ?? Number.NaN) - lon)).toBeLessThanOrEqual(1 / 24 + 1e-8);
      }),
      { seed: 2027, numRuns: 5000 },
    );
  });

  it.each([
    ['45LW', 'JN45LW'],
    ['40HA', 'JO40HA'],
    ['97XA', 'IN97XA'],
    ['91WM', 'IO91WM'],
  ])('typed as %s on the Rigi is %s', (tail, locator) => expect(completeLocator(tail, 'JN47FB')).toBe(locator));

  it('has a bearing from true north, and none to itself', () => {
    expect(['JN48FB', 'JN57FB', 'JN46FB', 'JN47FB'].map((to) => bearingDegrees('JN47FB', to))).toEqual([
      0,
      89,
      180,
      null,
    ]);
  });
});

describe('the canton at a GPS fix', () => {
  it.each([
    ['Rigi Kulm', 47.0567, 8.4853, 'JN47FB', 'SZ'],
    ['Chasseral', 47.133, 7.0594, 'JN37MD', 'BE'],
    ['the Gotthard pass', 46.5559, 8.5668, 'JN46GN', 'TI'],
    ['Müstair', 46.6294, 10.4478, 'JN56FP', 'GR'],
    ['Vaduz', 47.141, 9.5215, 'JN47SD', undefined],
  ])('on %s', (_, lat, lon, locator, canton) => {
    expect(locatorAt({ lat, lon })).toBe(locator);
    expect(cantonsNear({ lat, lon }, 10)[0]).toBe(canton);
  });

  it('is one of three on the Säntis', () => {
    expect(cantonsNear({ lat: 47.2494, lon: 9.3433 }, 10).sort()).toEqual(['AI', 'AR', 'SG']);
  });

  it('is among those that the locator touches', () => {
    expect([cantonsIn('JN47FB'), cantonsIn('JN35OW'), cantonsIn('JN48OM')]).toEqual([['LU', 'SZ'], ['VS'], []]);
  });
});
