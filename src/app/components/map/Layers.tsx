import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { cellAt, cellsInView, precisionAt } from '../../../planning/map/locator-grid';
import { type Size, toScreen, type View } from '../../../planning/map/viewport';
import { centreOf, isSquare, type Position } from '../../../radio/locator';
import type { MapPath, Marks } from './shapes';
import { box, CANTON_SHAPES, dots, GROUND, greatCircles } from './shapes';

interface Props extends Marks {
  view: View;
  size: Size;
  picked: string | undefined;
}

const HATCH_PX = 6;

const centresOf = (...locators: (string | undefined)[]): Position[] =>
  locators.flatMap((locator) => centreOf(locator ?? '') ?? []);

const routesOf = (paths: readonly MapPath[]): string =>
  greatCircles(
    paths.flatMap((path) => {
      const [from, to] = centresOf(path.from, path.to);
      return from && to ? [[from, to] as [Position, Position]] : [];
    }),
  );

/** Everything that moves with the ground. Worked and missing differ in pattern, because the night theme has one colour. */
export function Layers({ view, size, picked, home, points, paths, goals = [] }: Props): JSX.Element {
  const hatch = useId();
  const stations = useMemo(() => dots((points ?? []).flatMap(({ locator }) => centresOf(locator))), [points]);
  const routes = useMemo(() => routesOf(paths ?? []), [paths]);
  const strongRoutes = useMemo(() => routesOf(paths?.filter(({ isStrong }) => isStrong) ?? []), [paths]);
  const origin = toScreen(view, size, { x: 0, y: 0 });
  const precision = precisionAt(view);
  const grid = (of: typeof precision) => cellsInView(view, size, of).map(box).join('');
  const cantonsThatAre = (worked: boolean) =>
    CANTON_SHAPES.filter(({ canton }) => goals.some(({ name, isWorked }) => name === canton && isWorked === worked));
  const missingSquares = goals.filter(({ name, isWorked }) => isSquare(name) && !isWorked).map(({ name }) => name);
  const cellsOf = (of: typeof precision, ...locators: (string | undefined)[]) =>
    centresOf(...locators)
      .map((centre) => box(cellAt(centre, of)))
      .join('');
  return (
    <g class="map-layers" transform={`translate(${origin.x} ${origin.y}) scale(${view.scale})`}>
      <pattern
        id={hatch}
        width={HATCH_PX}
        height={HATCH_PX}
        patternUnits="userSpaceOnUse"
        patternTransform={`scale(${1 / view.scale}) rotate(45)`}
      >
        <rect class="map-hatch" width={1.5} height={HATCH_PX} />
      </pattern>
      <path class="map-land" d={GROUND.land} />
      <path class="map-border" d={GROUND.borders} />
      {CANTON_SHAPES.map(({ canton, path }) => (
        <path key={canton} class="map-canton" d={path} />
      ))}
      {cantonsThatAre(true).map(({ canton, path }) => (
        <path key={canton} class="map-canton worked" d={path} />
      ))}
      {cantonsThatAre(false).map(({ canton, path }) => (
        <path key={canton} d={path} fill={`url(#${hatch})`} />
      ))}
      <path class="map-lake" d={GROUND.lakes} />
      <path class="map-border swiss" d={GROUND.swissBorder} />
      <path class="map-grid" d={grid(precision)} />
      {precision === 6 && <path class="map-grid coarse" d={grid(4)} />}
      <path class="map-square" d={cellsOf(4, ...missingSquares)} />
      <path class="map-route" d={routes} />
      <path class="map-route strong" d={strongRoutes} />
      <path class="map-dot halo" d={stations} />
      <path class="map-dot" d={stations} />
      {picked && (
        <path class="map-route picked" d={routesOf([{ from: home ?? '', to: picked }]) + cellsOf(6, picked)} />
      )}
      <path class="map-dot picked" d={dots(centresOf(picked))} />
    </g>
  );
}
