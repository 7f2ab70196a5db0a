import type { Position } from '../../radio/locator';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** What a map shows: the projected point in its middle, and how many pixels a degree of longitude takes. */
export interface View extends Point {
  scale: number;
}

const RADIANS = Math.PI / 180;
const [WIDEST, CLOSEST] = [5, 900];

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** Mercator, because it keeps the locator grid straight and the angles true. */
export const project = ({ lat, lon }: Position): Point => ({
  x: lon,
  y: -Math.asinh(Math.tan(clamp(lat, -85, 85) * RADIANS)) / RADIANS,
});

export const unproject = ({ x, y }: Point): Position => ({ lat: Math.atan(Math.sinh(-y * RADIANS)) / RADIANS, lon: x });

/** The corners of what the map's data covers. */
const NORTH_WEST = project({ lat: 72, lon: -26 });
const SOUTH_EAST = project({ lat: 30, lon: 46 });

export const SWITZERLAND: Position[] = [
  { lat: 45.75, lon: 5.9 },
  { lat: 47.85, lon: 10.55 },
];

export const toScreen = (view: View, size: Size, { x, y }: Point): Point => ({
  x: (x - view.x) * view.scale + size.width / 2,
  y: (y - view.y) * view.scale + size.height / 2,
});

export const fromScreen = (view: View, size: Size, { x, y }: Point): Point => ({
  x: (x - size.width / 2) / view.scale + view.x,
  y: (y - size.height / 2) / view.scale + view.y,
});

function limitedScale(scale: number, { width, height }: Size): number {
  const filling = Math.max(width / (SOUTH_EAST.x - NORTH_WEST.x), height / (SOUTH_EAST.y - NORTH_WEST.y));
  return clamp(scale, Math.max(WIDEST, filling), CLOSEST);
}

/** Never shows the void beyond the data. */
function withinEurope({ x, y, scale }: View, size: Size): View {
  const [halfWidth, halfHeight] = [size.width / 2 / scale, size.height / 2 / scale];
  return {
    x: clamp(x, NORTH_WEST.x + halfWidth, SOUTH_EAST.x - halfWidth),
    y: clamp(y, NORTH_WEST.y + halfHeight, SOUTH_EAST.y - halfHeight),
    scale,
  };
}

/** Carries what lies under one screen point to another while zooming: a drag, a pinch or a zoom button. */
export function moved(view: View, size: Size, from: Point, to: Point, zoom: number): View {
  const held = fromScreen(view, size, from);
  const scale = limitedScale(view.scale * zoom, size);
  const offset = fromScreen({ x: 0, y: 0, scale }, size, to);
  return withinEurope({ x: held.x - offset.x, y: held.y - offset.y, scale }, size);
}

/** The closest view that holds all these places, with a margin. */
export function fitted(positions: Position[], size: Size): View {
  const points = positions.map(project);
  const spanOf = (axis: keyof Point) => {
    const values = points.map((point) => clamp(point[axis], NORTH_WEST[axis], SOUTH_EAST[axis]));
    const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    return { middle: (low + high) / 2, length: Math.max(2, high - low) * 1.14 };
  };
  const [across, down] = [spanOf('x'), spanOf('y')];
  const scale = limitedScale(Math.min(size.width / across.length, size.height / down.length), size);
  return withinEurope({ x: across.middle, y: down.middle, scale }, size);
}

export interface Label extends Point, Size {
  /** Where it may go, in label heights below its point; the best first. */
  shifts: number[];
}

const overlap = (a: Label, b: Label): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** Gives each label, the most important first, a free place on the map. One that finds none is left out. */
export function placeLabels<Named extends Label>(labels: Named[], map: Size): Named[] {
  const placed: Named[] = [];
  const isInside = ({ y, height }: Label) => y >= height / 2 && y <= map.height - height / 2;
  for (const label of labels) {
    if (label.x < 0 || label.x > map.width || label.y < 0 || label.y > map.height) continue;
    const x = Math.min(map.width - label.width / 2, Math.max(label.width / 2, label.x));
    const free = label.shifts
      .map((shift) => ({ ...label, x, y: label.y + shift * label.height }))
      .find((tried) => isInside(tried) && !placed.some((other) => overlap(tried, other)));
    if (free) placed.push(free);
  }
  return placed;
}
