import { feature } from 'topojson-client';
import borders from '../derived/canton-borders.json';
import { distinct } from '../lib/lists';
import { type Position, pointsWithin } from './locator';

/** A closed line of longitude and latitude pairs. */
export type Ring = [lon: number, lat: number][];

interface Shape {
  id?: string;
  geometry: { coordinates: Ring[][] };
}

/** The outlines in one object of a TopoJSON file whose shapes are all multi-polygons. */
export function outlinesOf(topology: unknown, name: string): { id: string; rings: Ring[] }[] {
  const shapes = feature(topology as Parameters<typeof feature>[0], name) as unknown as Shape | { features: Shape[] };
  return ('features' in shapes ? shapes.features : [shapes]).map(({ id = name, geometry }) => ({
    id,
    rings: geometry.coordinates.flat(),
  }));
}

export const CANTON_OUTLINES = outlinesOf(borders, 'cantons');

/** The source is generalised, so a border may lie this far from where it is drawn. */
const BORDER_ERROR_M = 250;

function encloses(rings: Ring[], { lat, lon }: Position): boolean {
  let isInside = false;
  for (const ring of rings) {
    ring.reduce((from, to) => {
      const crosses = from[1] > lat !== to[1] > lat;
      if (crosses && lon < from[0] + ((to[0] - from[0]) * (lat - from[1])) / (to[1] - from[1])) isInside = !isInside;
      return to;
    });
  }
  return isInside;
}

/** The canton at a GPS fix first, then those that it could also lie in. Empty abroad. */
export function cantonsNear(position: Position, accuracyM: number): string[] {
  return distinct(
    pointsWithin(position, accuracyM + BORDER_ERROR_M).flatMap(
      (point) => CANTON_OUTLINES.find(({ rings }) => encloses(rings, point))?.id ?? [],
    ),
  );
}
