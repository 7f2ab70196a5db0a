// DXCC entities and their prefixes: the country files of Jim Reisert, AD1C, through @ham2k/lib-country-files.
import { BIGCTY } from '@ham2k/lib-country-files';
import { geoContains, geoDistance } from 'd3-geo';
import { countryShapes } from './europe.js';

/** @import { CFMatch } from '@ham2k/lib-country-files' */
/** @import { Point, Polygon } from './geometry.js' */

const EARTH_RADIUS_KM = 6371;
const ISLAND_REACH_KM = 900;
const OVERSEAS_KM = 2500;

export function deriveCountries() {
  const entities = Object.values(BIGCTY.entities).filter(({ entityPrefix }) => !entityPrefix.startsWith('*'));
  /** @type {(table: Record<string, CFMatch>, lengthToTry: (key: string) => number) => string[]} */
  const telling = (table, lengthToTry) =>
    Object.keys(table).filter((key) => byPrefix(key.slice(0, lengthToTry(key))) !== table[key]?.p);
  // Only entries that differ from what a shorter prefix already says are kept.
  const prefixes = telling(BIGCTY.prefix, (key) => key.length - 1);
  const calls = telling(BIGCTY.exact, (key) => key.length).filter((call) => !call.includes('/'));
  return entities.map(({ entityPrefix, name, continent, lat, lon }) => ({
    prefix: entityPrefix,
    name,
    continent,
    // The country files count longitude positive to the west.
    centre: { lat, lon: -lon },
    reachKm: reachKm([-lon, lat]),
    prefixes: prefixes.filter((key) => BIGCTY.prefix[key]?.p === entityPrefix).join(' '),
    calls: calls.filter((key) => BIGCTY.exact[key]?.p === entityPrefix).join(' '),
  }));
}

/**
 * @param {string} text
 * @returns {string | undefined}
 */
function byPrefix(text) {
  return text ? (BIGCTY.prefix[text]?.p ?? byPrefix(text.slice(0, -1))) : undefined;
}

/**
 * How far the land of an entity reaches from its centre, leaving out overseas territories.
 * @param {Point} centre
 */
function reachKm(centre) {
  /** @param {Point} point */
  const kmTo = (point) => geoDistance(centre, point) * EARTH_RADIUS_KM;
  /** @param {Polygon} polygon */
  const spansCentre = ([outline]) =>
    outline.some(([, lat]) => lat > centre[1]) && outline.some(([, lat]) => lat < centre[1]);
  /** @param {Polygon} coordinates */
  const holdsCentre = (coordinates) =>
    spansCentre(coordinates) && geoContains({ type: 'Polygon', coordinates }, centre);
  const country = countryShapes.find((polygons) => polygons.some(holdsCentre));
  if (!country) return ISLAND_REACH_KM;
  const outlines = country.map(([outline]) => outline.map(kmTo)).filter((kms) => Math.min(...kms) < OVERSEAS_KM);
  return Math.round(Math.max(ISLAND_REACH_KM / 10, ...outlines.map((kms) => Math.max(...kms))));
}
