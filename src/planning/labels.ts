import type { Point, Size } from './viewport';

export interface Label extends Point, Size {
  /** Where it may go, in label heights below its point; the best first. */
  shifts: number[];
}

const overlap = (a: Label, b: Label): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** Gives each label, the most important first, a free place on the map. One that finds none is left out. */
export function placeLabels<Named extends Label>(labels: Named[], map: Size): Named[] {
  const placed: Named[] = [];
  for (const label of labels) {
    if (label.x < 0 || label.x > map.width || label.y < 0 || label.y > map.height) continue;
    const x = Math.min(map.width - label.width / 2, Math.max(label.width / 2, label.x));
    const free = label.shifts
      .map((shift) => ({ ...label, x, y: label.y + shift * label.height }))
      .find((tried) => !placed.some((other) => overlap(tried, other)));
    if (free) placed.push(free);
  }
  return placed;
}
