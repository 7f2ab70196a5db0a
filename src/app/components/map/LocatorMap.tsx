import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { distinct, maxBy } from '../../../lib/lists';
import { MAP_CREDIT } from '../../../planning/map/borders';
import {
  fitted,
  fromScreen,
  moved,
  type Point,
  project,
  SWITZERLAND,
  toScreen,
  unproject,
  type View,
} from '../../../planning/map/viewport';
import { cantonsIn } from '../../../radio/canton';
import { bearingDegrees, centreOf, distanceKm, locatorAt, subsquareOf } from '../../../radio/locator';
import { t } from '../../shell/language';
import { Arrow } from '../Arrow';
import { Dialog } from '../Dialog';
import { Icon } from '../Icon';
import { Labels } from './Labels';
import { Layers } from './Layers';
import type { Marks } from './shapes';
import { middleOf, useGestures } from './use-gestures';
import './map.css';

/** A tap this close to a station means that station. */
const SNAP_PX = 12;

/** An offline map of Europe. With goals it opens on Switzerland, else on all its points. */
export function LocatorMap(marks: Marks): JSX.Element {
  const [isFullScreen, setFullScreen] = useState(false);
  return (
    <>
      <MapFigure marks={marks} onExpand={() => setFullScreen(true)} />
      {isFullScreen && (
        <Dialog title={t('map.name')} isFullScreen onClose={() => setFullScreen(false)}>
          <MapFigure marks={marks} />
        </Dialog>
      )}
    </>
  );
}

function MapFigure({ marks, onExpand }: { marks: Marks; onExpand?(): void }): JSX.Element {
  const { home, points = [], goals = [] } = marks;
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 320, height: 280 });
  const [chosen, setChosen] = useState<View>();
  const [picked, setPicked] = useState<string>();

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const measure = () => element.clientWidth && setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const positions = [home, ...points.map(({ locator }) => locator)].flatMap((locator) => centreOf(locator ?? '') ?? []);
  const swissView = fitted(SWITZERLAND, size);
  const wholeView = positions.length > 0 ? fitted(positions, size) : swissView;
  const firstView = goals.length > 0 ? swissView : wholeView;
  const view = chosen ?? firstView;

  const move = (from: Point, to: Point, zoom: number) =>
    setChosen((last) => moved(last ?? firstView, size, from, to, zoom));
  const zoom = (factor: number) => move(middleOf(size), middleOf(size), factor);
  const pick = (at: Point) => {
    const pixelsTo = (position: (typeof positions)[number]) => {
      const { x, y } = toScreen(view, size, project(position));
      return Math.hypot(x - at.x, y - at.y);
    };
    const nearest = maxBy(positions, (position) => -pixelsTo(position));
    setPicked(locatorAt(nearest && pixelsTo(nearest) < SNAP_PX ? nearest : unproject(fromScreen(view, size, at))));
  };
  const gestures = useGestures(size, move, pick);

  return (
    <figure class="map">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move the map */}
      <div ref={frame} class="map-frame" role="application" aria-label={t('map.name')} tabIndex={0} {...gestures}>
        <svg aria-hidden="true">
          <Layers {...marks} view={view} size={size} picked={picked} />
          <Labels {...marks} view={view} size={size} />
        </svg>
      </div>
      {onExpand && (
        <button type="button" class="icon-only map-expand" aria-label={t('map.full-screen')} onClick={onExpand}>
          <Icon name="expand" />
        </button>
      )}
      <figcaption class="map-bar">
        <p class="map-reading" aria-live="polite">
          {picked ? <Reading {...marks} locator={picked} /> : <span class="muted">{t('map.hint')}</span>}
        </p>
        <div class="map-buttons">
          <button type="button" onClick={() => setChosen(swissView)}>
            {t('map.switzerland')}
          </button>
          <button type="button" onClick={() => setChosen(wholeView)}>
            {t('map.all')}
          </button>
          <button type="button" class="icon-only" aria-label={t('map.zoom-out')} onClick={() => zoom(0.5)}>
            <Icon name="minus" />
          </button>
          <button type="button" class="icon-only" aria-label={t('map.zoom-in')} onClick={() => zoom(2)}>
            <Icon name="plus" />
          </button>
        </div>
        <small>{MAP_CREDIT}</small>
      </figcaption>
    </figure>
  );
}

function Reading({ locator, home, points = [] }: Marks & { locator: string }): JSX.Element {
  const km = distanceKm(home, locator);
  const bearing = bearingDegrees(home, locator);
  const stations = points.flatMap((point) => (subsquareOf(point.locator) === locator && point.label) || []);
  return (
    <>
      <strong>{[locator, cantonsIn(locator).join('/')].join(' ')}</strong> {km !== null && <span>{km} km</span>}{' '}
      {bearing !== null && <Arrow bearing={bearing} />} <span class="muted">{distinct(stations).join(', ')}</span>
    </>
  );
}
