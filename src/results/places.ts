import { compareText } from '../radio/lists';

/** The best first, then by name. Equal scores share a place, and the next place is left out. */
export function placed<Row extends { score: number }>(
  rows: readonly Row[],
  nameOf: (row: Row) => string,
): ({ place: number } & Row)[] {
  let place = 0;
  return rows
    .toSorted((a, b) => b.score - a.score || compareText(nameOf(a), nameOf(b)))
    .map((row, index, sorted) => {
      if (row.score !== sorted[index - 1]?.score) place = index + 1;
      return { place, ...row };
    });
}
