import { ruleSetById, seriesById } from '../contests';
import { rankingOf } from '../contests/rankings';
import type { Category, Entry, PowerClass } from '../contests/rule-set';
import { isCanton } from '../radio/canton';
import { compareText, groupBy } from '../radio/lists';
import { subsquareOf } from '../radio/locator';
import type { Day } from '../radio/time';
import type { Phrase } from '../texts/catalogue';
import { placed } from './places';
import { type Entrant, type Night, standingOf } from './season';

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
}

export const categoriesBeside = ({ rules, series }: Entry): Category[] => ruleSetById(rules)?.categories(series) ?? [];

export const rankedIn = ({ entrants }: Night): Entrant[] => entrants.filter((one) => standingOf(one) === 'ranked');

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
  const candidates = entrants.flatMap(({ entry, card }) =>
    (rankingOf(entry.series).winnerLists?.(card.rules) ?? []).map((of) => ({
      of,
      call: entry.station.call,
      score: card.score,
    })),
  );
  return [...groupBy(candidates, ({ of }) => JSON.stringify(of))]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, rivals]) => placed(rivals, ({ call }) => call).filter(({ place }) => place === 1))
    .map(({ of, call, score }) => ({ of, call, score }));
}

export const sessionRankings = (night: Night): SessionRanking[] =>
  byClass(rankedIn(night)).map((entrants) => ({
    contest: seriesById(night.series).name,
    date: night.day,
    category: entrants[0].entry.category,
    power: entrants[0].card.rules.power,
    rows: placed(entrants.map(rowOf), ({ call }) => call),
    winners: winnersAmong(entrants),
  }));
