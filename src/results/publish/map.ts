import { distinct } from '../../lib/lists';
import { COUNTRY_BORDERS, LAND, SWISS_LAKES } from '../../planning/map/borders';
import { fitted, type Point, placeLabels, project, toScreen, type View } from '../../planning/map/viewport';
import { CANTON_OUTLINES, type Ring } from '../../radio/canton-borders';
import { centreOf } from '../../radio/locator';
import type { ActiveStation, SessionFigures } from '../session-figures';
import { element, type Markup } from './markup';

const SIZE = { width: 900, height: 520 };
const MARGIN_PX = 20;
const MIN_STEP_PX = 2;
const MAX_LABELS = 150;
const LETTER = { width: 8, height: 13 };

/** Only what shows at this size is kept, so that a year of maps stays a small page. */
function pathOf(rings: Ring[], view: View, isClosed: boolean): string {
  const within = (value: number, limit: number) => Math.round(Math.max(-MARGIN_PX, Math.min(limit + MARGIN_PX, value)));
  const isOnMargin = (value: number, limit: number) => value === -MARGIN_PX || value === limit + MARGIN_PX;
  const lineOf = (ring: Ring) => {
    const kept: Point[] = [];
    for (const [lon, lat] of ring) {
      const point = toScreen(view, SIZE, project({ lat, lon }));
      const [x, y] = [within(point.x, SIZE.width), within(point.y, SIZE.height)];
      const [before, last] = [kept.at(-2), kept.at(-1)];
      if (last && Math.hypot(x - last.x, y - last.y) < MIN_STEP_PX) continue;
      const runsAlong = (axis: keyof Point, value: number, limit: number) =>
        isOnMargin(value, limit) && before?.[axis] === value && last?.[axis] === value;
      if (runsAlong('x', x, SIZE.width) || runsAlong('y', y, SIZE.height)) kept.pop();
      kept.push({ x, y });
    }
    return kept.length < 3 ? '' : `M${kept.map(({ x, y }) => `${x} ${y}`).join(' ')}${isClosed ? 'z' : ''}`;
  };
  return rings.map(lineOf).join('');
}

function spotsOf(stations: ActiveStation[], view: View): (Point & { call: string })[] {
  return stations.flatMap(({ call, locator }) => {
    const centre = centreOf(locator ?? '');
    if (!centre) return [];
    const { x, y } = toScreen(view, SIZE, project(centre));
    return { call, x: Math.round(x), y: Math.round(y) };
  });
}

function labelsFor(spots: (Point & { call: string })[]): Markup[] {
  const labels = [...new Map(spots.map((spot) => [spot.call, spot])).values()]
    .slice(0, MAX_LABELS)
    .map((spot) => ({ ...spot, width: spot.call.length * LETTER.width, height: LETTER.height, shifts: [-0.8, 0.9] }));
  return placeLabels(labels, SIZE).map(({ call, x, y }) => element('text', { x, y: Math.round(y) }, call));
}

/** Who was on and from where, with the longest QSO. Null where no station has a locator. */
export function mapOf({ stations, longest }: SessionFigures, label: string): Markup | null {
  const positions = stations.flatMap(({ locator }) => centreOf(locator ?? '') ?? []);
  if (positions.length === 0) return null;
  const view = fitted(positions, SIZE);
  const layer = (name: string, rings: Ring[], isClosed = true) =>
    element('path', { class: name, d: pathOf(rings, view, isClosed) });
  const spots = spotsOf(stations, view);
  const ends = spotsOf(longest ? [longest.from, longest.to] : [], view);
  return element(
    'svg',
    { viewBox: `0 0 ${SIZE.width} ${SIZE.height}`, role: 'img', 'aria-label': label },
    layer('land', LAND),
    layer(
      'cantons',
      CANTON_OUTLINES.flatMap(({ rings }) => rings),
    ),
    layer('lakes', SWISS_LAKES),
    layer('borders', COUNTRY_BORDERS, false),
    element('polyline', { class: 'longest', points: ends.map(({ x, y }) => `${x},${y}`).join(' ') }),
    element('path', { class: 'stations', d: distinct(spots.map(({ x, y }) => `M${x} ${y}h0`)).join('') }),
    ...labelsFor([...ends, ...spots]),
  );
}
