import { csvText } from '../../formats/csv';
import type { Wording } from '../../texts/catalogue';
import type { Results } from '../results';
import { resultsJson } from './json';
import { resultsPage } from './page';
import { chaptersOf } from './tables';

export const PUBLISHED_AS = ['html', 'csv', 'json'] as const;

export type PublishedAs = (typeof PUBLISHED_AS)[number];

/** A Swiss Excel splits at semicolons, and reads UTF-8 only after a byte order mark. */
function resultsCsv(results: Results, wording: Wording): string {
  const blocks = chaptersOf(results, wording).flatMap(({ title, tables }) =>
    tables.flatMap((table) => [[title, table.title], table.columns, ...table.rows, []]),
  );
  return `\ufeff${csvText(blocks, ';')}`;
}

export function published(results: Results, kind: PublishedAs, wording: Wording, language: string): string {
  if (kind === 'html') return resultsPage(results, wording, language);
  return kind === 'csv' ? resultsCsv(results, wording) : `${JSON.stringify(resultsJson(results, wording), null, 2)}\n`;
}
