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
