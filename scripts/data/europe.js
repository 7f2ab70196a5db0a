// Country borders: Natural Earth 1:50m, through the world-atlas package. Lakes: BFS, GEOSTAT, through swiss-maps.
import { readFileSync } from 'node:fs';
import { feature, mesh, quantize } from 'topojson-client';
import { presimplify, simplify } from 'topojson-simplify';
import { polygonsOf, topologyOf } from './geometry.js';

/** @import { GeometryCollection, Topology } from 'topojson-specification' */
/** @import { Point, Polygon } from './geometry.js' */

const SWITZERLAND = '756';
const SMALLEST_TRIANGLE_SQUARE_DEGREES = 0.002;

/**
 * @template {string} Layer
 * @typedef {Topology<Record<Layer, GeometryCollection>>} Atlas
 */

/** @type {Atlas<'countries' | 'land'>} */
const world = JSON.parse(readFileSync('node_modules/world-atlas/countries-50m.json', 'utf8'));
/** @type {Atlas<'lakes'>} */
const switzerland = JSON.parse(readFileSync('node_modules/swiss-maps/2026/ch-combined.json', 'utf8'));

/** @type {(atlas: Topology, layer: GeometryCollection) => Polygon[][]} */
const shapesOf = (atlas, layer) => feature(atlas, layer).features.map(({ geometry }) => polygonsOf(geometry));

/** Each country of the world as a list of polygons. */
export const countryShapes = shapesOf(world, world.objects.countries);

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
/** @param {Point} point */
const intoEurope = ([lon, lat]) => [clamp(lon < -160 ? 180 : lon, -26, 46), clamp(lat, 30, 72)];
/** @param {Point} point */
const isInEurope = (point) => intoEurope(point).every((value, axis) => value === point[axis]);

/** Two topologies, because the lakes need a finer grain than the coasts. */
export function deriveEurope() {
  const land = shapesOf(world, world.objects.land)
    .flat()
    .filter(([outline]) => outline.some(isInEurope))
    .map((rings) => rings.map((ring) => ring.map(intoEurope)));
  // The Swiss border is drawn from the cantons, which are far more exact.
  const lines = mesh(world, world.objects.countries, (a, b) => a !== b && ![a.id, b.id].includes(SWITZERLAND));
  const borders = /** @type {Point[][]} */ (lines.coordinates)
    .filter((line) => line.some(isInEurope))
    .map((line) => line.map(intoEurope));
  const countries = topologyOf({
    land: { type: 'MultiPolygon', coordinates: land },
    borders: { type: 'MultiLineString', coordinates: borders },
  });
  const lakes = shapesOf(switzerland, switzerland.objects.lakes).flat();
  return {
    countries: quantize(simplify(presimplify(countries), SMALLEST_TRIANGLE_SQUARE_DEGREES), 5e3),
    waters: topologyOf({ lakes: { type: 'MultiPolygon', coordinates: lakes } }, 2e3),
  };
}
