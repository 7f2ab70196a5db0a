// The table is large, so the first screen must reach this file through `import()` only.
import table from '../derived/countries.json';
import { memoize } from '../lib/memoize';
import { parseCall } from './call-sign';
import { centreOf, kmBetween, type Position } from './locator';

/** A DXCC entity. */
export interface Country {
  prefix: string;
  name: string;
  continent: string;
  centre: Position;
  /** How far its land reaches from the centre. */
  reachKm: number;
}

const byPrefix = new Map<string, Country>();
const byCall = new Map<string, Country>();
for (const { prefixes, calls, ...country } of table) {
  for (const prefix of prefixes.split(' ')) byPrefix.set(prefix, country);
  for (const call of calls.split(' ')) if (call) byCall.set(call, country);
}

/** Whether it is the prefix by which the table names a country: `HB`, but not `HE`. */
export const isCountryPrefix = (text: string): boolean => table.some(({ prefix }) => prefix === text);

function countryOfPrefix(text: string): Country | null {
  for (let length = Math.min(text.length, 6); length > 0; length--) {
    const country = byPrefix.get(text.slice(0, length));
    if (country) return country;
  }
  return null;
}

export const isAtSeaOrInTheAir = (call: string): boolean =>
  parseCall(call).suffixes.some((suffix) => suffix === 'MM' || suffix === 'AM');

/** Where a station operates. A guest prefix beats a listed home call: LA/EA7CA is in Norway. */
export const countryOf = memoize((call): Country | null => {
  if (isAtSeaOrInTheAir(call)) return null;
  const { base, guestPrefix, areaDigit } = parseCall(call);
  const asGuest = guestPrefix && countryOfPrefix(guestPrefix);
  if (asGuest) return asGuest;
  // A moved station takes the entity of its new call area: UA9ABC/3 is in Europe, and KH6ABC/4 on the mainland.
  if (areaDigit)
    return countryOfPrefix(
      /^(A[A-L]|[KNW])/.test(base) ? 'K' : base.replace(/(.)\d+(?=\D*$)/, (_, before) => before + areaDigit),
    );
  // Of the KG4 calls, only those with two letters are in Guantanamo Bay.
  return byCall.get(base) ?? countryOfPrefix(/^KG4(.|...)$/.test(base) ? 'K' : base);
});

/** A country's centre and reach are rough, and islands lie off its coast. */
const COUNTRY_MARGIN_KM = 150;

/** False where the country or the locator is unknown. */
export function isFarFromCountry(call: string, locator: string): boolean {
  const country = countryOf(call);
  const position = centreOf(locator);
  return (
    country !== null && position !== null && kmBetween(country.centre, position) > country.reachKm + COUNTRY_MARGIN_KM
  );
}
