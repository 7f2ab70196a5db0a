import type { Band } from '../../radio/band';
import { isInSwitzerland } from '../../radio/call-sign';
import { cantonsIn, isCanton } from '../../radio/canton';
import type { Station } from '../../radio/log';
import { nthWeekday, THURSDAY, TUESDAY } from '../../radio/time';
import type { Series } from '../contest';
import { editionOfYear } from './editions';

export interface SwacCategory {
  number: number;
  name: string;
  bands: [Band, ...Band[]];
  /** Every month's nth such weekday. */
  night: [nth: number, weekday: number];
  /** Set where there are the classes HP and LP, which are also the categories open to an HB3. */
  lowPowerWatts?: number;
  /** A limit for entrants in Switzerland only. */
  swissWatts?: number;
  cantonsMultiply?: boolean;
}

/** Interpretation: 3.4 GHz has no factor, and so does not count. */
export const MICROWAVES = new Map<Band, { factor: number; watts: number }>([
  ['13cm', { factor: 2, watts: 100 }],
  ['6cm', { factor: 3, watts: 100 }],
  ['3cm', { factor: 4, watts: 100 }],
  ['1.25cm', { factor: 5, watts: 10 }],
  ['6mm', { factor: 6, watts: 10 }],
  ...(['4mm', '2.5mm', '2mm', '1mm', 'submm'] as const).map((band) => [band, { factor: 10, watts: 10 }] as const),
]);

export const HIGH_POWER_WATTS = 1000;

export const CATEGORIES = [
  { number: 1, name: '50 MHz', bands: ['6m'], night: [2, THURSDAY], swissWatts: 100 },
  { number: 2, name: '144 MHz', bands: ['2m'], night: [1, TUESDAY], lowPowerWatts: 50 },
  { number: 3, name: '432 MHz', bands: ['70cm'], night: [2, TUESDAY], lowPowerWatts: 50 },
  { number: 4, name: '1296 MHz', bands: ['23cm'], night: [3, TUESDAY] },
  { number: 5, name: '2.3 GHz+', bands: ['13cm', ...[...MICROWAVES.keys()].slice(1)], night: [4, TUESDAY] },
  { number: 6, name: '80 m', bands: ['80m'], night: [3, THURSDAY], lowPowerWatts: 100, cantonsMultiply: true },
  { number: 7, name: '160 m', bands: ['160m'], night: [4, THURSDAY], lowPowerWatts: 100, cantonsMultiply: true },
] as const satisfies SwacCategory[];

export const DEFAULT_CATEGORY: SwacCategory = CATEGORIES[1];

export const seriesOf = ({ number, name, night: [nth, weekday] }: SwacCategory): Series => ({
  id: `swac-${number}`,
  name: `SwAC ${name}`,
  hasFreeDate: false,
  isFollowedByDefault: (year) => number <= editionOfYear(year).lastCategory,
  days: (year) => Array.from({ length: 12 }, (_, month) => nthWeekday(year, month + 1, weekday, nth)),
});

export const categoryOfSeries = (id: string): SwacCategory =>
  CATEGORIES.find(({ number }) => id === `swac-${number}`) ?? DEFAULT_CATEGORY;

export type EntrantGroup = 'HB' | 'EC';

/** Interpretation: the call sign decides. The site counts only without one. */
export function groupOf({ call, canton, locator = '' }: Station): EntrantGroup {
  const isSwiss = call ? isInSwitzerland(call) : isCanton(canton) || !locator || cantonsIn(locator).length > 0;
  return isSwiss ? 'HB' : 'EC';
}
