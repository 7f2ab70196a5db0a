import type { JSX } from 'preact';
import { sumOf } from '../../../lib/lists';
import { cellsInView, precisionAt } from '../../../planning/map/locator-grid';
import { type Label, placeLabels, project, type Size, toScreen, type View } from '../../../planning/map/viewport';
import { CANTONS, swissCentreOf } from '../../../radio/canton';
import { centreOf, type Position } from '../../../radio/locator';
import type { Marks } from './shapes';

interface Props extends Marks {
  view: View;
  size: Size;
}

interface MapLabel extends Label {
  text: string;
  kind: 'home' | 'missing' | 'worked' | 'station' | 'canton' | 'cell';
}

/** In pixels a degree: further out, Switzerland is too small to write on. */
const [GOALS_FROM_SCALE, CANTONS_FROM_SCALE] = [30, 55];
const [LETTER_PX, WIDE_LETTER_PX, LINE_PX] = [7.5, 11, 17];

const widthOf = (text: string): number =>
  sumOf([...text], (letter) => ('MW'.includes(letter) ? WIDE_LETTER_PX : LETTER_PX));

export function Labels({ view, size, home, points = [], goals = [] }: Props): JSX.Element {
  const label = (kind: MapLabel['kind'], text: string, at: Position | null, shifts = [0]): MapLabel[] => {
    const width = Math.max(LINE_PX, widthOf(text) + (kind === 'missing' || kind === 'worked' ? 10 : 2));
    return at ? [{ kind, text, shifts, width, height: LINE_PX, ...toScreen(view, size, project(at)) }] : [];
  };
  const goalLabels = (worked: boolean) =>
    goals
      .filter(({ isWorked }) => isWorked === worked && view.scale >= GOALS_FROM_SCALE)
      .flatMap(({ name }) =>
        label(
          worked ? 'worked' : 'missing',
          worked ? `✓ ${name}` : name,
          swissCentreOf(name),
          [0, 0.6, -0.6, 1.1, -1.1],
        ),
      );
  const isGoal = (text: string) => view.scale >= GOALS_FROM_SCALE && goals.some(({ name }) => name === text);
  const cantons = view.scale >= CANTONS_FROM_SCALE ? CANTONS.filter((canton) => !isGoal(canton)) : [];
  const labels = [
    ...label('home', '', centreOf(home ?? '')),
    ...goalLabels(false),
    ...goalLabels(true),
    ...points.flatMap((point) =>
      point.label ? label('station', point.label, centreOf(point.locator), [-0.7, 0.7]) : [],
    ),
    ...cellsInView(view, size, precisionAt(view))
      .filter(({ name }) => !isGoal(name))
      .flatMap(({ name, northWest }) => label('cell', name, northWest, [0.55]))
      .map((corner) => ({ ...corner, x: corner.x + corner.width / 2 + 2 })),
    ...cantons.flatMap((canton) => label('canton', canton, swissCentreOf(canton))),
  ];
  return (
    <g>
      {placeLabels(labels, size).map(({ kind, text, x, y, width, height }, index) => (
        <g key={index} class={`map-label ${kind}`} transform={`translate(${x} ${y})`}>
          {(kind === 'missing' || kind === 'worked') && (
            <rect x={-width / 2} y={1 - height / 2} width={width} height={height - 2} rx={height / 2} />
          )}
          {kind === 'home' ? <path d="M0-10 9 6H-9z" /> : <text dy="0.35em">{text}</text>}
        </g>
      ))}
    </g>
  );
}
