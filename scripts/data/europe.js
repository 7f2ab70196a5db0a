// Country borders: Natural Earth 1:50m, through the world-atlas package. Lakes: BFS, GEOSTAT, through swiss-maps.
import { readFileSync } from 'node:fs';
import { feature, mesh, quantize } from 'topojson-client';
import { topology } from 'topojson-server';
import { presimplify, simplify } from 'topojson-simplify';

const SWITZERLAND = '756';
const SMALLEST_TRIANGLE_SQUARE_DEGREES = 0.002;

const readPackage = (path) => JSON.parse(readFileSync(`node_modules/${path}`, 'utf8'));
const world = readPackage('world-atlas/countries-50m.json');

const polygonsOf = (source, name) =>
  feature(source, source.objects[name]).features.map(({ geometry }) =>
    geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates,
  );

/** Each country of the world as a list of polygons. */
export const countryShapes = polygonsOf(world, 'countries');

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const intoEurope = ([lon, lat]) => [clamp(lon < -160 ? 180 : lon, -26, 46), clamp(lat, 30, 72)];
const isInEurope = (point) => intoEurope(point).every((value, axis) => value === point[axis]);

/** Two topologies, because the lakes need a finer grain than the coasts. */
export function deriveEurope() {
  const land = polygonsOf(world, 'land')
    .flat()
    .filter(([outline]) => outline.some(isInEurope))
    .map((rings) => rings.map((ring) => ring.map(intoEurope)));
  // The Swiss border is drawn from the cantons, which are far more exact.
  const borders = mesh(world, world.objects.countries, (a, b) => a !== b && ![a.id, b.id].includes(SWITZERLAND))
    .coordinates.filter((line) => line.some(isInEurope))
    .map((line) => line.map(intoEurope));
  const countries = topology({
    land: { type: 'MultiPolygon', coordinates: land },
    borders: { type: 'MultiLineString', coordinates: borders },
  });
  const lakes = polygonsOf(readPackage('swiss-maps/2026/ch-combined.json'), 'lakes').flat();
  return {
    countries: quantize(simplify(presimplify(countries), SMALLEST_TRIANGLE_SQUARE_DEGREES), 5e3),
    waters: topology({ lakes: { type: 'MultiPolygon', coordinates: lakes } }, 2e3),
  };
}
