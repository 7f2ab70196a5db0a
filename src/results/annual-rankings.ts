import { seriesById } from '../contests';
import type { Prize } from '../contests/contest';
import type { PowerClass } from '../contests/rules';
import { groupBy, sumOfHighest } from '../lib/lists';
import { baseCall, looksLikeCall } from '../radio/call-sign';
import { yearOf } from '../radio/time';
import type { Entrant, ScoredSession } from './season';
import { byClass, rankedIn, withPlaces } from './session-rankings';

interface YearRow {
  place: number;
  score: number;
  /** January to December; null where nothing counted. */
  months: (number | null)[];
}

export interface AnnualRanking {
  contest: string;
  year: number;
  category: string;
  power: PowerClass | null;
  rows: (YearRow & { call: string; prize: Prize | null })[];
}

export interface SectionRanking {
  contest: string;
  year: number;
  rows: (YearRow & { section: string })[];
}

const MIN_STATIONS_PER_SECTION = 2;

const stationOf = ({ entry }: Entrant): string => baseCall(entry.station.call);

/** The section's call, also where the log says `USKA Bern (HB9F)`. */
export function sectionOf({ entry }: Entrant): string | undefined {
  const words = entry.station.section?.toUpperCase().split(/[\s,;:()-]+/) ?? [];
  return words.filter(looksLikeCall).map(baseCall)[0];
}

function addedUp(entrants: readonly Entrant[], bestOf?: number): Omit<YearRow, 'place'> {
  const months: YearRow['months'] = Array(12).fill(null);
  for (const { entry, card } of entrants) {
    const month = Number(entry.day.slice(5, 7)) - 1;
    months[month] = (months[month] ?? 0) + card.score;
  }
  const scores = entrants.map(({ card }) => card.score);
  return { score: sumOfHighest(scores, bestOf), months };
}

/** The ranked entrants of each year, for the contests that add their sessions up. */
function byYear(nights: readonly ScoredSession[]): [Entrant, ...Entrant[]][] {
  const entrants = nights.flatMap(rankedIn).filter(({ contest }) => contest.ranking.annual);
  return [...groupBy(entrants, ({ contest, entry }) => `${contest.id} ${yearOf(entry.day)}`).values()];
}

const headingOf = ({ contest, entry }: Entrant) => ({ contest: contest.name, year: yearOf(entry.day) });

export function annualRankings(nights: readonly ScoredSession[]): AnnualRanking[] {
  return byYear(nights)
    .flatMap(byClass)
    .map((entrants) => {
      const [{ contest, entry, card }] = entrants;
      const { bestOfYear } = seriesById(entry.series);
      const rows = [...groupBy(entrants, stationOf)].map(([call, logs]) => ({ call, ...addedUp(logs, bestOfYear) }));
      const prizeFor = ({ place, score }: YearRow) =>
        (score > 0 && contest.ranking.annual?.prize(place, entry)) || null;
      return {
        ...headingOf(entrants[0]),
        category: entry.category,
        power: card.rules.power,
        rows: withPlaces(rows, ({ call }) => call).map((row) => ({ ...row, prize: prizeFor(row) })),
      };
    });
}

/** A section scores only in the sessions in which enough of its stations have a valid log. */
function countingFor(members: Entrant[]): Entrant[] {
  return [...groupBy(members, ({ entry }) => `${entry.series} ${entry.day}`).values()]
    .filter((logs) => new Set(logs.map(stationOf)).size >= MIN_STATIONS_PER_SECTION)
    .flat();
}

export function sectionRankings(nights: readonly ScoredSession[]): SectionRanking[] {
  return byYear(nights).flatMap((entrants) => {
    // A category that lives on under an older edition does not bring back a ranking that the year's rules dropped.
    if (!entrants.every(({ contest, entry }) => contest.ranking.annual?.ranksSections(entry))) return [];
    const rows = [...groupBy(entrants, sectionOf)].flatMap(([section, members]) => {
      const counting = countingFor(members);
      return section && counting.length > 0 ? { section, ...addedUp(counting) } : [];
    });
    return rows.length > 0 ? { ...headingOf(entrants[0]), rows: withPlaces(rows, ({ section }) => section) } : [];
  });
}
