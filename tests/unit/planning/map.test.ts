import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cellAt, cellsInView, precisionAt } from '../../../src/planning/map/locator-grid';
import {
  fitted,
  fromScreen,
  moved,
  placeLabels,
  project,
  SWITZERLAND,
  toScreen,
  unproject,
} from '../../../src/planning/map/viewport';
import { locatorAt } from '../../../src/radio/locator';

const PHONE = { width: 336, height: 252 };
const SWISS_VIEW = fitted(SWITZERLAND, PHONE);
const pixel = fc.record({ x: fc.integer({ min: 1, max: 335 }), y: fc.integer({ min: 1, max: 251 }) });

describe('the map', () => {
  it('keeps the place between the fingers there while they pinch and drag', () => {
    fc.assert(
      fc.property(pixel, pixel, fc.double({ min: 0.5, max: 4, noNaN: true }), (from, to, zoom) => {
        const after = toScreen(moved(SWISS_VIEW, PHONE, from, to, zoom), PHONE, fromScreen(SWISS_VIEW, PHONE, from));
        expect(Math.hypot(after.x - to.x, after.y - to.y)).toBeLessThan(1e-6);
      }),
      { seed: 5 },
    );
  });

  it('draws, at any zoom, the cell that a tap names', () => {
    fc.assert(
      fc.property(pixel, fc.integer({ min: -5, max: 5 }), (tap, steps) => {
        const view = moved(SWISS_VIEW, PHONE, tap, tap, 2 ** steps);
        const place = unproject(fromScreen(view, PHONE, tap));
        const name = locatorAt(place).slice(0, precisionAt(view));
        expect(cellAt(place, precisionAt(view)).name).toBe(name);
        expect(cellsInView(view, PHONE, precisionAt(view)).map((cell) => cell.name)).toContain(name);
      }),
      { seed: 5 },
    );
  });

  it('stays on Europe when a station is in Japan, with home in sight', () => {
    const home = { lat: 47, lon: 8.5 };
    const view = fitted([home, { lat: 35, lon: 139 }], PHONE);
    expect(fromScreen(view, PHONE, { x: PHONE.width, y: 0 }).x).toBeLessThanOrEqual(46.001);
    expect(toScreen(view, PHONE, project(home)).x).toBeGreaterThan(0);
  });

  it('moves a label that would cover another, and drops one that finds no room', () => {
    const label = { x: 100, y: 100, width: 40, height: 20, shifts: [0, 1] };
    expect(placeLabels([label, label, label], PHONE).map(({ y }) => y)).toEqual([100, 120]);
    expect(placeLabels([{ ...label, y: 2 }], PHONE).map(({ y }) => y)).toEqual([22]);
  });
});
