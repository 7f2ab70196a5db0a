import type { Cell } from '../../formats/csv';
import { groupBy } from '../../lib/lists';
import type { Translator } from '../../texts/translator';
import type { AnnualRanking, SectionRanking } from '../annual-rankings';
import { MATCHES } from '../cross-check/model';
import { type Results, rankingsOn } from '../results';
import type { Entrant } from '../season';
import type { SessionFigures } from '../session-figures';
import type { SessionRanking } from '../session-rankings';

/** A ranking in words, as the page, the spreadsheet, the terminal and the app all show it. */
export interface Table {
  title: string;
  columns: string[];
  rows: Cell[][];
  /** With a column for each month, and the total last. */
  isYearly?: boolean;
}

export const className = ({ category, power }: { category: string; power: string | null }): string =>
  power ? `${category} ${power}` : category;

export const classNameOf = ({ entry, card }: Entrant): string =>
  className({ category: entry.category, power: card.rules.power });

export const nightName = ({ contest, date }: { contest: string; date: string }): string => `${contest}, ${date}`;

export const isNumeric = ({ rows }: Table, column: number): boolean =>
  rows.every((row) => typeof row[column] !== 'string');

export function withoutEmptyColumns({ title, columns, rows }: Table): Table {
  const isUsed = columns.map((_, column) => rows.some((row) => row[column] !== null));
  const used = <Item>(cells: Item[]) => cells.filter((_, column) => isUsed[column]);
  return { title, columns: used(columns), rows: rows.map(used) };
}

export function sessionTables(ranking: SessionRanking, { t, phraseText }: Translator): Table[] {
  const title = className(ranking);
  const table = withoutEmptyColumns({
    title,
    columns: (['place', 'call', 'locator', 'canton', 'qsos', 'score'] as const).map((name) => t(`results.${name}`)),
    rows: ranking.rows.map(({ place, call, locator, canton, qsos, score }) => [
      place,
      call,
      locator,
      canton,
      qsos,
      score,
    ]),
  });
  const winners = {
    title: t('results.winners', { category: title }),
    columns: [t('results.winner-of'), t('results.call'), t('results.score')],
    rows: ranking.winners.map(({ of, call, score }) => [phraseText(of), call, score]),
  };
  return winners.rows.length > 0 ? [table, winners] : [table];
}

const yearColumns = (name: string, { t }: Translator): string[] => [
  t('results.place'),
  name,
  ...t('time.months').split(' '),
  t('results.total'),
];

const annualTable = (ranking: AnnualRanking, translator: Translator): Table => ({
  title: translator.t('results.annual', { year: ranking.year, category: className(ranking) }),
  columns: yearColumns(translator.t('results.call'), translator),
  rows: ranking.rows.map(({ place, call, months, score }) => [place, call, ...months, score]),
  isYearly: true,
});

const sectionTable = ({ year, rows }: SectionRanking, translator: Translator): Table => ({
  title: translator.t('results.sections', { year }),
  columns: yearColumns(translator.t('results.section'), translator),
  rows: rows.map(({ place, section, months, score }) => [place, section, ...months, score]),
  isYearly: true,
});

const prizeTable = (year: number, annual: AnnualRanking[], { t }: Translator): Table => ({
  title: t('results.prizes', { year }),
  columns: (['category', 'place', 'call', 'score', 'prize'] as const).map((name) => t(`results.${name}`)),
  rows: annual.flatMap((ranking) =>
    ranking.rows.flatMap(({ place, call, score, prize }) =>
      prize ? [[className(ranking), place, call, score, t(`results.${prize}`)]] : [],
    ),
  ),
});

/** Tables under one heading: a night, or a year. */
export interface TableGroup {
  title: string;
  night?: SessionFigures;
  tables: Table[];
}

export function yearTableGroups({ annual, sections }: Results, translator: Translator): TableGroup[] {
  const titleOf = ({ contest, year }: { contest: string; year: number }) => `${contest} ${year}`;
  return [...groupBy(annual, titleOf)].reverse().map(([title, rankings]) => ({
    title,
    tables: [
      ...rankings.map((ranking) => annualTable(ranking, translator)),
      ...sections.filter((ranking) => titleOf(ranking) === title).map((ranking) => sectionTable(ranking, translator)),
      prizeTable(rankings[0].year, rankings, translator),
    ],
  }));
}

/** The years, then the nights, the newest first. */
export const tableGroupsOf = (results: Results, translator: Translator): TableGroup[] => [
  ...yearTableGroups(results, translator),
  ...results.nights.toReversed().map((night) => ({
    title: nightName(night),
    night,
    tables: rankingsOn(results, night).flatMap((ranking) => sessionTables(ranking, translator)),
  })),
];

/** A night in two or three sentences. */
export function figureLines({ logs, stations, qsos, matches, longest }: SessionFigures, { t }: Translator): string[] {
  const named = ({ call, locator }: SessionFigures['stations'][number]) => `${call} (${locator})`;
  return [
    t('results.figures', { logs, stations: stations.length, qsos }),
    longest && t('results.longest', { from: named(longest.from), to: named(longest.to), km: longest.km }),
    matches && MATCHES.map((match) => `${t(`match.${match}`)}: ${matches[match]}`).join(' · '),
  ].filter((line) => line !== null);
}
