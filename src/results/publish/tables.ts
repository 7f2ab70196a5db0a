import type { Cell } from '../../formats/csv';
import { groupBy } from '../../radio/lists';
import type { Wording } from '../../texts/catalogue';
import type { AnnualRanking, SectionRanking } from '../annual-rankings';
import { MATCHES } from '../cross-check/lines';
import type { NightFigures } from '../night-figures';
import { type Results, rankingsOn } from '../results';
import type { Entrant } from '../season';
import type { SessionRanking } from '../session-rankings';

/** A ranking in words, as the page, the spreadsheet, the terminal and the desk all show it. */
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

function withoutEmptyColumns({ title, columns, rows }: Table): Table {
  const isUsed = columns.map((_, column) => rows.some((row) => row[column] !== null));
  const used = <Item>(cells: Item[]) => cells.filter((_, column) => isUsed[column]);
  return { title, columns: used(columns), rows: rows.map(used) };
}

export function sessionTables(ranking: SessionRanking, { t, say }: Wording): Table[] {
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
    rows: ranking.winners.map(({ of, call, score }) => [say(of), call, score]),
  };
  return winners.rows.length > 0 ? [table, winners] : [table];
}

const yearColumns = (name: string, { t }: Wording): string[] => [
  t('results.place'),
  name,
  ...t('time.months').split(' '),
  t('results.total'),
];

const annualTable = (ranking: AnnualRanking, wording: Wording): Table => ({
  title: wording.t('results.annual', { year: ranking.year, category: className(ranking) }),
  columns: yearColumns(wording.t('results.call'), wording),
  rows: ranking.rows.map(({ place, call, months, score }) => [place, call, ...months, score]),
  isYearly: true,
});

const sectionTable = ({ year, rows }: SectionRanking, wording: Wording): Table => ({
  title: wording.t('results.sections', { year }),
  columns: yearColumns(wording.t('results.section'), wording),
  rows: rows.map(({ place, section, months, score }) => [place, section, ...months, score]),
  isYearly: true,
});

const prizeTable = (year: number, annual: AnnualRanking[], { t }: Wording): Table => ({
  title: t('results.prizes', { year }),
  columns: (['category', 'place', 'call', 'score', 'prize'] as const).map((name) => t(`results.${name}`)),
  rows: annual.flatMap((ranking) =>
    ranking.rows.flatMap(({ place, call, score, prize }) =>
      prize ? [[className(ranking), place, call, score, t(`results.${prize}`)]] : [],
    ),
  ),
});

/** Tables under one heading: a night, or a year. */
export interface Chapter {
  title: string;
  night?: NightFigures;
  tables: Table[];
}

export function yearChapters({ annual, sections }: Results, wording: Wording): Chapter[] {
  const titleOf = ({ contest, year }: { contest: string; year: number }) => `${contest} ${year}`;
  return [...groupBy(annual, titleOf)].reverse().map(([title, rankings]) => ({
    title,
    tables: [
      ...rankings.map((ranking) => annualTable(ranking, wording)),
      ...sections.filter((ranking) => titleOf(ranking) === title).map((ranking) => sectionTable(ranking, wording)),
      prizeTable(rankings[0].year, rankings, wording),
    ],
  }));
}

/** The years, then the nights, the newest first. */
export const chaptersOf = (results: Results, wording: Wording): Chapter[] => [
  ...yearChapters(results, wording),
  ...results.nights.toReversed().map((night) => ({
    title: nightName(night),
    night,
    tables: rankingsOn(results, night).flatMap((ranking) => sessionTables(ranking, wording)),
  })),
];

/** A night in two or three sentences. */
export function figureLines({ logs, stations, qsos, matches, longest }: NightFigures, { t }: Wording): string[] {
  const named = ({ call, locator }: NightFigures['stations'][number]) => `${call} (${locator})`;
  return [
    t('results.figures', { logs, stations: stations.length, qsos }),
    longest && t('results.longest', { from: named(longest.from), to: named(longest.to), km: longest.km }),
    matches && MATCHES.map((match) => `${t(`match.${match}`)}: ${matches[match]}`).join(' · '),
  ].filter((line) => line !== null);
}
