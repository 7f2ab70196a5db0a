import { dsvFormat } from 'd3-dsv';

export type Cell = string | number | null | undefined;

/** A spreadsheet would run a text that starts like a formula, so such a text gets a leading apostrophe. */
export function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const line = cell.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
  const inert = /^[=+\-@]/.test(line) ? `'${line}` : line;
  // Both separators are quoted, because a spreadsheet splits at the one of its own country.
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvText = (rows: readonly (readonly Cell[])[], separator: ',' | ';'): string =>
  rows.map((row) => `${row.map(csvCell).join(separator)}\r\n`).join('');

export interface Row {
  /** The line on which the row starts. */
  line: number;
  cells: string[];
}

export function rowsOf(text: string, separator: string): Row[] {
  let next = 1;
  return dsvFormat(separator).parseRows(text, (cells) => {
    const line = next;
    next += cells.join('').split('\n').length;
    return { line, cells: cells.map((cell) => cell.trim()) };
  });
}

export const withoutPadding = (cells: string[]): string[] => cells.slice(0, cells.findLastIndex(Boolean) + 1);
