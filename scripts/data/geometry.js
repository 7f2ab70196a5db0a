import { topology } from 'topojson-server';

/** @import { GeoJSON, Geometry } from 'geojson' */
/** @import { Objects, Topology } from 'topojson-specification' */
/** @typedef {[lon: number, lat: number]} Point */
/** @typedef {[outline: Point[], ...holes: Point[][]]} Polygon */

/** @param {Geometry} geometry */
export function polygonsOf(geometry) {
  if (geometry.type === 'Polygon') return [/** @type {Polygon} */ (geometry.coordinates)];
  if (geometry.type === 'MultiPolygon') return /** @type {Polygon[]} */ (geometry.coordinates);
  throw new Error(`Expected polygons, but found a ${geometry.type}.`);
}

/**
 * `topology`, typed to take any GeoJSON and to give what topojson-simplify takes.
 * @param {Record<string, GeoJSON>} layers
 * @param {number} [quantization]
 */
export const topologyOf = (layers, quantization) =>
  /** @type {Topology<Objects<object>>} */ (topology(layers, quantization));
