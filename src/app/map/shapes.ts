import { geoInterpolate } from 'd3-geo';
import { mesh } from 'topojson-client';
import cantonBorders from '../../derived/canton-borders.json';
import europe from '../../derived/europe.json';
import { project } from '../../planning/viewport';
import { CANTON_OUTLINES, outlinesOf, type Ring } from '../../radio/canton-borders';
import { kmBetween, type Position } from '../../radio/locator';

// SVG paths in projected degrees. They are made once; a transform then moves and zooms them.

const KM_PER_CHORD = 150;

function pathOf(lines: Ring[]): string {
  const pointText = ([lon, lat]: Ring[number]) => {
    const { x, y } = project({ lat, lon });
    return `${x.toFixed(4)} ${y.toFixed(4)}`;
  };
  return lines.map((line) => `M${line.map(pointText).join(' ')}`).join('');
}

const areaIn = (topology: unknown, name: string): string =>
  pathOf(outlinesOf(topology, name).flatMap(({ rings }) => rings));

type MeshArguments = Parameters<typeof mesh>;

const linesIn = (topology: unknown, object: unknown, isWanted?: (a: unknown, b: unknown) => boolean): string =>
  pathOf(
    mesh(topology as MeshArguments[0], object as MeshArguments[1], isWanted ?? (() => true)).coordinates as Ring[],
  );

export const LAND = areaIn(europe.countries, 'land');
export const LAKES = areaIn(europe.waters, 'lakes');
export const BORDERS = linesIn(europe.countries, europe.countries.objects.borders);
export const SWISS_BORDER = linesIn(cantonBorders, cantonBorders.objects.cantons, (a, b) => a === b);
export const CANTON_SHAPES = CANTON_OUTLINES.map(({ id, rings }) => ({ canton: id, path: pathOf(rings) }));

/** Great circles, the way the signal went. */
export const greatCircles = (ends: [from: Position, to: Position][]): string =>
  pathOf(
    ends.map(([from, to]) => {
      const along = geoInterpolate([from.lon, from.lat], [to.lon, to.lat]);
      const chords = Math.ceil(kmBetween(from, to) / KM_PER_CHORD) || 1;
      const line = Array.from({ length: chords + 1 }, (_, step) => along(step / chords));
      // Beyond the date line it would run back across the whole map.
      const jump = line.findIndex(([lon], step) => Math.abs(lon - (line[step - 1]?.[0] ?? lon)) > 180);
      return jump < 0 ? line : line.slice(0, jump);
    }),
  );

/** Lines of no length, which round caps turn into dots: one element however many stations there are. */
export const dots = (places: Position[]): string =>
  pathOf(
    places.map(({ lat, lon }) => [
      [lon, lat],
      [lon + 0.0001, lat],
    ]),
  );

export const box = ({ northWest, southEast }: { northWest: Position; southEast: Position }): string => {
  const [from, to] = [project(northWest), project(southEast)];
  return `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}z`;
};
