import { geoInterpolate } from 'd3-geo';
import { COUNTRY_BORDERS, LAND, SWISS_BORDER, SWISS_LAKES } from '../../../planning/map/borders';
import { project } from '../../../planning/map/viewport';
import { CANTON_OUTLINES, type Ring } from '../../../radio/canton-borders';
import { kmBetween, type Position } from '../../../radio/locator';

export interface MapPoint {
  locator: string;
  label?: string;
}

export interface MapPath {
  from: string;
  to: string;
  /** Drawn bold, as the longest QSO is. */
  isStrong?: boolean;
}

/** A canton or a 4-character square that brings points. */
export interface MapGoal {
  name: string;
  isWorked: boolean;
}

/** What a map shows. Whatever has no usable locator is left out. */
export interface Marks {
  /** My own locator, from which distance and bearing are measured. */
  home?: string;
  points?: readonly MapPoint[];
  paths?: readonly MapPath[];
  goals?: readonly MapGoal[];
}

// SVG paths in projected degrees. They are made once; a transform then moves and zooms them.

const KM_PER_CHORD = 150;

function pathOf(lines: Ring[]): string {
  const pointText = ([lon, lat]: Ring[number]) => {
    const { x, y } = project({ lat, lon });
    return `${x.toFixed(4)} ${y.toFixed(4)}`;
  };
  return lines.map((line) => `M${line.map(pointText).join(' ')}`).join('');
}

export const GROUND = {
  land: pathOf(LAND),
  lakes: pathOf(SWISS_LAKES),
  borders: pathOf(COUNTRY_BORDERS),
  swissBorder: pathOf(SWISS_BORDER),
};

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
export const dots = (positions: Position[]): string =>
  pathOf(
    positions.map(({ lat, lon }) => [
      [lon, lat],
      [lon + 0.0001, lat],
    ]),
  );

export const box = ({ northWest, southEast }: { northWest: Position; southEast: Position }): string => {
  const [from, to] = [project(northWest), project(southEast)];
  return `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}z`;
};
