import cantonLocators from '../derived/canton-locators.json';
import { sumOf } from '../lib/lists';
import { memoize } from '../lib/memoize';
import { centreOf, type Position, squareOf } from './locator';

export const CANTONS: readonly string[] =
  'AG AI AR BE BL BS FR GE GL GR JU LU NE NW OW SG SH SO SZ TG TI UR VD VS ZG ZH'.split(' ');

const CANTON_SET = new Set(CANTONS);
const SUBSQUARES: Record<string, Record<string, string | undefined>> = cantonLocators;

export const isCanton = (text: string | undefined): text is string => CANTON_SET.has(text ?? '');

const locatorsOf = (canton: string, square: string): string[] =>
  SUBSQUARES[canton]?.[square]?.match(/../g)?.map((subsquare) => square + subsquare) ?? [];

/** The cantons that a 6-character locator touches; none abroad. */
export const cantonsIn = memoize((locator): string[] =>
  CANTONS.filter((canton) => locatorsOf(canton, squareOf(locator)).includes(locator.slice(0, 6))),
);

/** The middle of a canton, or of the Swiss part of a square: where to point the antenna for it. */
export const swissCentreOf = memoize((cantonOrSquare): Position | null => {
  const locators = isCanton(cantonOrSquare)
    ? Object.keys(SUBSQUARES[cantonOrSquare] ?? {}).flatMap((square) => locatorsOf(cantonOrSquare, square))
    : CANTONS.flatMap((canton) => locatorsOf(canton, cantonOrSquare));
  const centres = locators.flatMap((locator) => centreOf(locator) ?? []);
  if (centres.length === 0) return null;
  return {
    lat: sumOf(centres, ({ lat }) => lat) / centres.length,
    lon: sumOf(centres, ({ lon }) => lon) / centres.length,
  };
});
