import { locatorAt, type Position } from '../../radio/locator';
import { fromScreen, type Size, unproject, type View } from './viewport';

/** The width in degrees of a field, a square and a subsquare, by the length of its name. Each is half as high. */
const CELL_DEGREES = { 2: 20, 4: 2, 6: 2 / 24 } as const;

export type Precision = keyof typeof CELL_DEGREES;

export interface Cell {
  name: string;
  northWest: Position;
  southEast: Position;
}

const MIN_CELL_PX = 46;

/** The finest cells that still have room for their names. */
export const precisionAt = ({ scale }: View): Precision =>
  ([6, 4] as const).find((precision) => CELL_DEGREES[precision] * scale >= MIN_CELL_PX) ?? 2;

export function cellAt(position: Position, precision: Precision): Cell {
  const [width, height] = [CELL_DEGREES[precision], CELL_DEGREES[precision] / 2];
  const west = Math.floor((position.lon + 180) / width) * width - 180;
  const south = Math.floor((position.lat + 90) / height) * height - 90;
  return {
    name: locatorAt({ lat: south + height / 2, lon: west + width / 2 }).slice(0, precision),
    northWest: { lat: south + height, lon: west },
    southEast: { lat: south, lon: west + width },
  };
}

export function cellsInView(view: View, size: Size, precision: Precision): Cell[] {
  const width = CELL_DEGREES[precision];
  const first = cellAt(unproject(fromScreen(view, size, { x: 0, y: 0 })), precision).northWest;
  const last = unproject(fromScreen(view, size, { x: size.width, y: size.height }));
  const cells: Cell[] = [];
  for (let north = first.lat; north > last.lat; north -= width / 2) {
    for (let west = first.lon; west < last.lon; west += width) {
      cells.push(cellAt({ lat: north - width / 4, lon: west + width / 2 }, precision));
    }
  }
  return cells;
}
