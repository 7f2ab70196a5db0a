import { gridToLocation, locationToGrid6 } from '@ham2k/lib-maidenhead-grid';
import { maxBy } from '../lib/lists';
import { memoize } from '../lib/memoize';

export interface Position {
  lat: number;
  lon: number;
}

const KM_PER_DEGREE = 111.2;
const RADIANS = Math.PI / 180;
const FIELD_LETTERS = 'ABCDEFGHIJKLMNOPQR';

export const isSquare = (text: string): boolean => /^[A-R]{2}\d\d$/.test(text);

/** Six characters, or the eight or ten that some programs log. */
export const isFullLocator = (text: string): boolean => /^[A-R]{2}\d\d[A-X]{2}(\d\d([A-X]{2})?)?$/.test(text);

export const isLocator = (text: string): boolean => isFullLocator(text) || isSquare(text);

export const squareOf = (locator: string): string => locator.slice(0, 4);

export const centreOf = memoize((locator): Position | null => {
  if (!isLocator(locator)) return null;
  const [lat, lon] = gridToLocation(locator.slice(0, 6));
  return { lat, lon };
});

export function locatorAt({ lat, lon }: Position): string {
  // The grid has no square for the poles and for 180° east.
  const within = (value: number, limit: number) => Math.max(-limit + 1e-9, Math.min(limit - 1e-9, value));
  return (locationToGrid6(within(lat, 90), within(lon, 180)) ?? '').toUpperCase();
}

export function kmBetween(from: Position, to: Position): number {
  // The haversine, because the cosine formula gives NaN for one and the same point.
  const haversine =
    Math.sin(((to.lat - from.lat) * RADIANS) / 2) ** 2 +
    Math.cos(from.lat * RADIANS) * Math.cos(to.lat * RADIANS) * Math.sin(((to.lon - from.lon) * RADIANS) / 2) ** 2;
  return ((2 * Math.asin(Math.min(1, Math.sqrt(haversine)))) / RADIANS) * KM_PER_DEGREE;
}

/** The 6-character locator that a logged text stands for. */
export const subsquareOf = (text: string): string | null => (isFullLocator(text) ? text.slice(0, 6) : null);

/** IARU Region 1: between the centres, cut to whole km, plus 1. Null unless both locators have 6 characters. */
export function distanceKm(mine = '', theirs = ''): number | null {
  const from = mine.length >= 6 && centreOf(mine);
  const to = theirs.length >= 6 && centreOf(theirs);
  // The margin keeps an exact 139 km, which doubles compute as 138.999…, from losing a point.
  return from && to ? Math.floor(kmBetween(from, to) + 1e-7) + 1 : null;
}

export function bearingBetween(from: Position, to: Position): number {
  const [fromLat, toLat, lonApart] = [from.lat * RADIANS, to.lat * RADIANS, (to.lon - from.lon) * RADIANS];
  const east = Math.sin(lonApart) * Math.cos(toLat);
  const north = Math.cos(fromLat) * Math.sin(toLat) - Math.sin(fromLat) * Math.cos(toLat) * Math.cos(lonApart);
  return Math.round(Math.atan2(east, north) / RADIANS + 360) % 360;
}

/** Degrees from true north; null where a locator is unusable or both are the same. */
export function bearingDegrees(mine: string | undefined, theirs: string | undefined): number | null {
  const from = centreOf(mine ?? '');
  const to = centreOf(theirs ?? '');
  return from && to && kmBetween(from, to) > 0 ? bearingBetween(from, to) : null;
}

/** Completes `45LW` with the field that puts it nearest to my locator. */
export function completeLocator(tail: string, mine: string): string | null {
  const home = centreOf(mine);
  if (!home || !/^\d\d[A-X]{2}$/.test(tail)) return null;
  const beside = (letter: string) =>
    [17, 0, 1].map((step) => FIELD_LETTERS[(FIELD_LETTERS.indexOf(letter) + step) % 18]);
  const candidates = beside(mine.charAt(0)).flatMap((east) =>
    beside(mine.charAt(1)).map((north) => `${east}${north}${tail}`),
  );
  return maxBy(candidates, (locator) => -kmBetween(home, centreOf(locator) ?? home)) ?? null;
}

/** The position itself, then points around it at the given distance. */
export function pointsWithin(centre: Position, radiusM: number): Position[] {
  const latSpan = radiusM / 1000 / KM_PER_DEGREE;
  const lonSpan = latSpan / Math.cos(centre.lat * RADIANS);
  const around = Array.from({ length: 16 }, (_, step) => ({
    lat: centre.lat + latSpan * Math.cos((step * Math.PI) / 8),
    lon: centre.lon + lonSpan * Math.sin((step * Math.PI) / 8),
  }));
  return [centre, ...around];
}
