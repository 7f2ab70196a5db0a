// Country borders: Natural Earth 1:50m, through the world-atlas package.
import { readFileSync } from 'node:fs';
import { feature } from 'topojson-client';
import { topology } from 'topojson-server';

const world = JSON.parse(readFileSync('node_modules/world-atlas/countries-50m.json', 'utf8'));

/** Each country of the world as a list of polygons. */
export const countryShapes = feature(world, world.objects.countries).features.map(({ geometry }) =>
  geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates,
);

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const intoEurope = ([lon, lat]) => [clamp(lon < -160 ? 180 : lon, -26, 46), clamp(lat, 30, 72)];
const isInEurope = (point) => intoEurope(point).every((value, axis) => value === point[axis]);

export function deriveEurope() {
  const coordinates = countryShapes
    .flat()
    .filter(([outline]) => outline.some(isInEurope))
    .map((rings) => rings.map((ring) => ring.map(intoEurope)));
  return topology({ countries: { type: 'MultiPolygon', coordinates } }, 1e4);
}
