import { maxBy } from '../lib/lists';
import { isInSwitzerland } from '../radio/call-sign';
import type { Country } from '../radio/country';
import { centreOf, completeLocator, kmBetween, locatorAt, type Position } from '../radio/locator';

export type CountryOf = (call: string) => Country | null;

/** A locator without its first two letters. */
export const SHORT_LOCATOR = /^\d\d[A-X]{2}$/;

const SWISS_CENTRE: Position = { lat: 46.8, lon: 8.2 };

/** In a long country two fields can fit, and the nearer one is the likelier to be heard. */
const WEIGHT_OF_MY_DISTANCE = 0.2;

/** Completes `62QM` with the field that lies in the call's country: JO62QM for DL, JN62QM for I. */
export function completeShortLocator(short: string, call: string, mine = '', countryOf?: CountryOf): string | null {
  const centre = isInSwitzerland(call) ? SWISS_CENTRE : call && countryOf?.(call)?.centre;
  if (!centre) return completeLocator(short, mine);
  const home = centreOf(mine) ?? centre;
  const candidates = [-5, 0, 5].flatMap(
    (step) => completeLocator(short, locatorAt({ ...centre, lat: centre.lat + step })) ?? [],
  );
  const rate = (locator: string) => {
    const position = centreOf(locator) ?? centre;
    return -kmBetween(centre, position) - WEIGHT_OF_MY_DISTANCE * kmBetween(home, position);
  };
  return maxBy(candidates, rate) ?? null;
}
