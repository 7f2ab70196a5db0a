// Canton borders: Bundesamt für Statistik (BFS), GEOSTAT, through the swiss-maps package.
import { readFileSync } from 'node:fs';
import { locationToGrid6 } from '@ham2k/lib-maidenhead-grid';
import proj4 from 'proj4';
import { read } from 'shapefile';
import { quantize } from 'topojson-client';
import { presimplify, simplify } from 'topojson-simplify';
import { polygonsOf, topologyOf } from './geometry.js';

/** @import { Feature, MultiPolygon } from 'geojson' */
/** @import { Point } from './geometry.js' */

const BY_BFS_NUMBER = 'ZH BE LU UR SZ OW NW GL ZG FR SO BS BL SH AR AI SG GR AG TG TI VD VS NE GE JU'.split(' ');
const SWISS_GRID =
  '+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +x_0=2600000 +y_0=1200000 +ellps=bessel +towgs84=674.374,15.056,405.346 +units=m';
const SMALLEST_TRIANGLE_SQUARE_DEGREES = 1.5e-6;

export async function deriveCantons() {
  /** @param {string} extension */
  const file = (extension) => readFileSync(`node_modules/swiss-maps/2026/cantons.${extension}`);
  const { features } = await read(file('shp'), file('dbf'));
  const { forward } = proj4(SWISS_GRID, 'WGS84');
  /** @type {Feature<MultiPolygon>[]} */
  const cantons = features.map(({ properties, geometry }) => {
    const coordinates = polygonsOf(geometry).map((rings) => rings.map((ring) => ring.map((point) => forward(point))));
    const id = BY_BFS_NUMBER[Number(Object.values(properties ?? {})[0]) - 1];
    return { type: 'Feature', id, properties: null, geometry: { type: 'MultiPolygon', coordinates } };
  });
  const fine = presimplify(topologyOf({ cantons: { type: 'FeatureCollection', features: cantons } }));
  return {
    'canton-borders': quantize(simplify(fine, SMALLEST_TRIANGLE_SQUARE_DEGREES), 1e4),
    'canton-locators': Object.fromEntries(cantons.map(({ id, geometry }) => [id, locatorsTouching(geometry)])),
  };
}

/**
 * Every 6-character locator that the canton touches, as `{ JN47: 'AAAB…' }`.
 * @param {MultiPolygon} canton
 */
function locatorsTouching({ coordinates }) {
  const edges = /** @type {[Point, Point][]} */ (
    coordinates.flat().flatMap((ring) => ring.slice(1).map((to, index) => [ring[index], to]))
  );
  /** @type {Set<string>} */
  const locators = new Set();
  /** @type {(from: Point, to: Point) => void} */
  const walk = ([fromLon, fromLat], [toLon, toLat]) => {
    const steps = Math.ceil(Math.hypot(toLon - fromLon, toLat - fromLat) / 0.0002) || 1;
    for (let step = 0; step <= steps; step++) {
      const share = step / steps;
      const locator = locationToGrid6(fromLat + (toLat - fromLat) * share, fromLon + (toLon - fromLon) * share);
      if (locator) locators.add(locator);
    }
  };
  for (const [from, to] of edges) walk(from, to);
  // Squares that no border crosses are found along the middle of each row of locators.
  for (let lat = 45.5 + 1 / 48; lat < 48; lat += 1 / 24) {
    const crossings = edges
      .filter(([from, to]) => from[1] > lat !== to[1] > lat)
      .map(([from, to]) => from[0] + ((to[0] - from[0]) * (lat - from[1])) / (to[1] - from[1]))
      .sort((a, b) => a - b);
    for (let index = 0; index < crossings.length; index += 2) {
      const [west, east] = crossings.slice(index);
      if (west !== undefined && east !== undefined) walk([west, lat], [east, lat]);
    }
  }
  /** @type {Record<string, string>} */
  const bySquare = {};
  for (const locator of [...locators].sort()) {
    const square = locator.slice(0, 4);
    bySquare[square] = (bySquare[square] ?? '') + locator.slice(4).toUpperCase();
  }
  return bySquare;
}
