import { editionById, seriesById } from '../contests';
import type { Category } from '../contests/contest';
import type { ContestEntry, PowerClass } from '../contests/rules';
import { compareText, groupBy } from '../lib/lists';
import { isCanton } from '../radio/canton';
import { subsquareOf } from '../radio/locator';
import type { Day } from '../radio/time';
import type { Phrase } from '../texts/catalogue';
import { type Entrant, type ScoredSession, standingOf } from './season';

/** The best first, then by name. Equal scores share a place, and the next place is left out. */
export function withPlaces<Row extends { score: number }>(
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

export interface SessionRow {
  place: number;
  call: string;
  score: number;
  qsos: number;
  locator: string | null;
  canton: string | null;
}

export interface Winner {
  of: Phrase;
  call: string;
  score: number;
}

export interface SessionRanking {
  contest: string;
  date: Day;
  category: string;
  power: PowerClass | null;
  rows: SessionRow[];
  winners: Winner[];
  /** Its entrants are ranked in their own category too. */
  isExtra?: boolean;
}

export const categoriesBeside = ({ rules, series }: ContestEntry): Category[] =>
  editionById(rules)?.categories(series) ?? [];

export const rankedIn = ({ entrants }: ScoredSession): Entrant[] =>
  entrants.filter((one) => standingOf(one) === 'ranked');

/** The entrants of each category and power class, in the order in which the rules list them. */
export function byClass(entrants: readonly Entrant[]): [Entrant, ...Entrant[]][] {
  const classOf = ({ entry, card }: Entrant) => `${entry.category} ${card.rules.power}`;
  const position = ({ entry }: Entrant) => categoriesBeside(entry).findIndex(({ id }) => id === entry.category);
  return [...groupBy(entrants, classOf).values()].sort(
    ([a], [b]) =>
      compareText(a.entry.series, b.entry.series) || position(a) - position(b) || compareText(classOf(a), classOf(b)),
  );
}

/** Locator and canton are published only where they are one: a header may hold anything. */
function rowOf({ entry: { station }, card }: Entrant): Omit<SessionRow, 'place'> {
  return {
    call: station.call,
    score: card.score,
    qsos: card.totals.validQsos,
    locator: subsquareOf(station.locator ?? ''),
    canton: isCanton(station.canton) ? station.canton : null,
  };
}

function winnersAmong(entrants: Entrant[]): Winner[] {
  const candidates = entrants.flatMap(({ contest, entry, card }) =>
    (contest.ranking.winnerLists?.(card.rules) ?? []).map((of) => ({
      of,
      call: entry.station.call,
      score: card.score,
    })),
  );
  return [...groupBy(candidates, ({ of }) => JSON.stringify(of))]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, comparable]) => withPlaces(comparable, ({ call }) => call).filter(({ place }) => place === 1))
    .map(({ of, call, score }) => ({ of, call, score }));
}

/** The lists in which entrants are ranked besides their category, such as an overlay. */
function extraLists(entrants: readonly Entrant[]): [name: string, Entrant[]][] {
  const listed = entrants.flatMap((entrant) =>
    (entrant.contest.ranking.extraRankings?.(entrant.card.rules) ?? []).map((name) => ({ name, entrant })),
  );
  return [...groupBy(listed, ({ name }) => name)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, members]) => [name, members.map(({ entrant }) => entrant)]);
}

export function sessionRankings(night: ScoredSession): SessionRanking[] {
  const ranked = rankedIn(night);
  const ranking = (category: string, power: PowerClass | null, entrants: Entrant[]) => ({
    contest: seriesById(night.series).name,
    date: night.day,
    category,
    power,
    rows: withPlaces(entrants.map(rowOf), ({ call }) => call),
  });
  return [
    ...byClass(ranked).map((entrants) => ({
      ...ranking(entrants[0].entry.category, entrants[0].card.rules.power, entrants),
      winners: winnersAmong(entrants),
    })),
    ...extraLists(ranked).map(([name, entrants]) => ({ ...ranking(name, null, entrants), winners: [], isExtra: true })),
  ];
}
