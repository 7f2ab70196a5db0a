import { wordingIn } from '../texts/catalogue';
import { en } from '../texts/en';
import { cli } from '../texts/en/cli';

export const wording = wordingIn({ ...en, ...cli });

export const { t, say, describe, remedy } = wording;

export const EXIT = { clean: 0, logHasErrors: 1, unusable: 2 };

/** Control characters could steer the terminal, and direction marks could reorder a line. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

export const printable = (text: string): string => text.replace(UNPRINTABLE, '?');

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** One line on standard error. */
export function complain(text: string): void {
  process.stderr.write(`hilltop: ${printable(text).replaceAll('\n', ' ')}\n`);
}

export function printJson(value: unknown): void {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  process.stdout.write(`${JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0).replace(UNPRINTABLE, escaped)}\n`);
}

/** Columns as wide as their widest cell, numbers to the right. Columns that only have a heading are left out. */
export function table(rows: (string | number)[][], heading?: string[]): string[] {
  const all = heading ? [heading, ...rows] : rows;
  const columns = (all[0] ?? [])
    .map((_, at) => ({
      at,
      width: all.reduce((widest, row) => Math.max(widest, Math.min(30, String(row[at] ?? '').length)), 0),
      isNumeric: rows.some((row) => typeof row[at] === 'number'),
    }))
    .filter(({ at }) => rows.some((row) => row[at] !== ''));
  return all.map((row) =>
    columns
      .map(({ at, width, isNumeric }) => String(row[at] ?? '')[isNumeric ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd(),
  );
}
