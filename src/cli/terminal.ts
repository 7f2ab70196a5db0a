import { en } from '../texts/en';
import { cli } from '../texts/en/cli';
import { cliResults } from '../texts/en/cliResults';
import { createTranslator } from '../texts/translator';

export const translator = createTranslator({ ...en, ...cli, ...cliResults });

export const { t, phraseText, describe, remedy } = translator;

export const EXIT = { clean: 0, logHasErrors: 1, unusable: 2 };

/** Control characters could steer the terminal, and direction marks could reorder a line. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

export const printable = (text: string): string => text.replace(UNPRINTABLE, '?');

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** One line on standard error. */
export function printError(text: string): void {
  process.stderr.write(`hilltop: ${printable(text).replaceAll('\n', ' ')}\n`);
}

/** JSON escapes the other control characters itself. */
const UNPRINTABLE_IN_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function jsonOf(value: unknown): string {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0).replace(UNPRINTABLE_IN_JSON, escaped);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${jsonOf(value)}\n`);
}

/** Prints `{ entries, ...rest }` an entry at a time, so that a large night is never held twice. `rest` is not empty. */
export function printEntriesAsJson<Item>(items: Item[], asEntry: (item: Item) => unknown, rest: object): void {
  process.stdout.write('{"entries":[');
  for (const [index, item] of items.entries()) process.stdout.write(`${index > 0 ? ',' : ''}${jsonOf(asEntry(item))}`);
  process.stdout.write(`],${jsonOf(rest).slice(1)}\n`);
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
