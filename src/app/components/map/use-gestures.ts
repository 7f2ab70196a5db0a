import { useRef } from 'preact/hooks';
import type { Point, Size } from '../../../planning/map/viewport';

/** A finger that moves less than this has tapped. */
const TAP_PX = 8;
const KEY_STEP_PX = 40;

const KEY_MOVES: Record<string, [right: number, down: number, zoom: number] | undefined> = {
  ArrowLeft: [KEY_STEP_PX, 0, 1],
  ArrowRight: [-KEY_STEP_PX, 0, 1],
  ArrowUp: [0, KEY_STEP_PX, 1],
  ArrowDown: [0, -KEY_STEP_PX, 1],
  '+': [0, 0, 2],
  '-': [0, 0, 0.5],
};

interface Gestures {
  onPointerDown(event: PointerEvent): void;
  onPointerMove(event: PointerEvent): void;
  onPointerUp(event: PointerEvent): void;
  onPointerCancel(event: PointerEvent): void;
  onWheel(event: WheelEvent): void;
  onKeyDown(event: KeyboardEvent): void;
}

export const middleOf = ({ width, height }: Size): Point => ({ x: width / 2, y: height / 2 });

const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

function pointOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** Turns fingers, mouse and keys into moves and taps, in the element's own pixels. */
export function useGestures(
  size: Size,
  onMove: (from: Point, to: Point, zoom: number) => void,
  onTap: (at: Point) => void,
): Gestures {
  const fingers = useRef(new Map<number, Point>()).current;
  const mayBeTap = useRef(false);
  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      fingers.set(event.pointerId, pointOf(event));
      mayBeTap.current = fingers.size === 1;
    },
    onPointerMove(event) {
      const [from, to] = [fingers.get(event.pointerId), pointOf(event)];
      if (!from || (mayBeTap.current && apart(from, to) < TAP_PX)) return;
      mayBeTap.current = false;
      fingers.set(event.pointerId, to);
      const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
      if (other) onMove(between(from, other), between(to, other), apart(to, other) / Math.max(1, apart(from, other)));
      else onMove(from, to, 1);
    },
    onPointerUp(event) {
      if (fingers.delete(event.pointerId) && mayBeTap.current) onTap(pointOf(event));
    },
    onPointerCancel: ({ pointerId }) => fingers.delete(pointerId),
    onWheel(event) {
      // Until the map has been clicked, the wheel scrolls the page past it. A touchpad's pinch comes with Ctrl.
      if (!event.ctrlKey && document.activeElement !== event.currentTarget) return;
      event.preventDefault();
      onMove(pointOf(event), pointOf(event), 2 ** (-event.deltaY / 300));
    },
    onKeyDown(event) {
      const [middle, move] = [middleOf(size), KEY_MOVES[event.key]];
      if (event.key === 'Enter') onTap(middle);
      if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      onMove(middle, { x: middle.x + move[0], y: middle.y + move[1] }, move[2]);
    },
  };
}
