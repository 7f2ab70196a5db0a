import { csvText } from '../../formats/csv';
import type { Translator } from '../../texts/translator';
import type { Results } from '../results';
import { resultsJson } from './json';
import { resultsPage } from './page';
import { tableGroupsOf } from './tables';

export const PUBLISHED_AS = ['html', 'csv', 'json'] as const;

export type PublishedAs = (typeof PUBLISHED_AS)[number];

/** A Swiss Excel splits at semicolons, and reads UTF-8 only after a byte order mark. */
function resultsCsv(results: Results, translator: Translator): string {
  const blocks = tableGroupsOf(results, translator).flatMap(({ title, tables }) =>
    tables.flatMap((table) => [[title, table.title], table.columns, ...table.rows, []]),
  );
  return `\ufeff${csvText(blocks, ';')}`;
}

export function published(results: Results, kind: PublishedAs, translator: Translator, language: string): string {
  if (kind === 'html') return resultsPage(results, translator, language);
  return kind === 'csv'
    ? resultsCsv(results, translator)
    : `${JSON.stringify(resultsJson(results, translator), null, 2)}\n`;
}
