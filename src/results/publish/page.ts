import { MAP_CREDIT } from '../../planning/map/borders';
import type { Translator } from '../../texts/translator';
import type { Results } from '../results';
import type { SessionFigures } from '../session-figures';
import { mapOf } from './map';
import { element, type Markup } from './markup';
import { figureLines, isNumeric, type Table, type TableGroup, tableGroupsOf } from './tables';

const STYLE = `
body { max-width: 62rem; margin: 0 auto; padding: 1rem; background: #fff; color: #14213a; font: 15px/1.4 system-ui, sans-serif; }
h1 { margin-bottom: .4rem; border-bottom: 4px solid #ffb347; }
h2 { margin: 2.2rem 0 .4rem; }
p { margin: .2rem 0; }
a { color: #874600; }
nav ul { columns: 16rem; margin: 0; padding: 0; list-style: none; }
section div { overflow-x: auto; }
table { width: 100%; margin-top: 1.2rem; border-collapse: collapse; font-variant-numeric: tabular-nums; }
caption { padding-bottom: .2rem; font-weight: 700; text-align: left; }
th, td { padding: .25rem .4rem; border-bottom: 1px solid #d3cec1; text-align: left; white-space: nowrap; }
th { background: #f4f1ea; font-size: .85em; }
.number { text-align: right; }
.number:first-child { width: 3em; padding-right: 1em; }
.number:last-child { font-weight: 700; }
table:not(.yearly) .number:not(:first-child) { width: 12%; }
table:not(.yearly) :is(th, td):nth-child(2):not(.number) { width: 28%; }
.yearly .number:not(:first-child) { width: 6.4%; }
figure { margin: 1rem 0 0; break-inside: avoid; }
figcaption { color: #525d70; font-size: .75em; }
svg { display: block; background: #dcebf5; font-size: 11px; }
path, polyline { fill: none; stroke-linecap: round; stroke-linejoin: round; }
text { fill: #14213a; stroke: #fff; stroke-width: 2.5; paint-order: stroke; text-anchor: middle; dominant-baseline: central; }
.land { fill: #f4f1ea; fill-rule: evenodd; }
.lakes { fill: #dcebf5; }
.cantons { fill: #fff; stroke: #c4beaf; }
.borders { stroke: #8d96a5; }
.longest { stroke: #ab1e1e; stroke-width: 2; }
.stations { stroke: #d97706; stroke-width: 7; }
@page { margin: 14mm; }
@media print {
  body { padding: 0; font-size: 8.5pt; print-color-adjust: exact; }
  nav { display: none; }
  section + section { break-before: page; }
  section div { overflow: visible; }
  th, td { padding: .15rem .2rem; }
  tr, section div:not(:has(tr:nth-child(15))) { break-inside: avoid; }
  h2, caption, thead { break-after: avoid; }
}`;

function tableOf(table: Table): Markup {
  const classes = table.columns.map(
    (_, column): Record<string, string> => (isNumeric(table, column) ? { class: 'number' } : {}),
  );
  const rowOf = (name: string, cells: Table['rows'][number]) =>
    element(
      'tr',
      {},
      cells.map((cell, column) => element(name, classes[column] ?? {}, String(cell ?? ''))),
    );
  const head = element('thead', {}, rowOf('th', table.columns));
  const body = element(
    'tbody',
    {},
    table.rows.map((row) => rowOf('td', row)),
  );
  return element(
    'div',
    {},
    element('table', table.isYearly ? { class: 'yearly' } : {}, element('caption', {}, table.title), head, body),
  );
}

function nightOf(night: SessionFigures, translator: Translator): Markup[] {
  const lines = figureLines(night, translator).map((line) => element('p', {}, line));
  const map = mapOf(night, translator.t('results.map'));
  return map ? [...lines, element('figure', {}, map, element('figcaption', {}, MAP_CREDIT))] : lines;
}

const groupSection = ({ title, night, tables }: TableGroup, id: string, translator: Translator): Markup =>
  element('section', { id }, element('h2', {}, title), night ? nightOf(night, translator) : null, tables.map(tableOf));

/** One file that needs nothing else and runs no script. */
export function resultsPage(results: Results, translator: Translator, language: string): string {
  const groups = tableGroupsOf(results, translator);
  const title = translator.t('results.title');
  const links = groups.map((group, index) => element('li', {}, element('a', { href: `#p${index}` }, group.title)));
  const body = element(
    'body',
    {},
    element('h1', {}, title),
    groups.length > 1 ? element('nav', {}, element('ul', {}, links)) : null,
    element(
      'main',
      {},
      groups.map((group, index) => groupSection(group, `p${index}`, translator)),
    ),
  );
  const head = element(
    'head',
    {},
    { html: '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">' },
    element('title', {}, title),
    element('style', {}, { html: STYLE }),
  );
  return `<!doctype html>\n${element('html', { lang: language }, head, body).html}\n`;
}
