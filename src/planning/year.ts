import { seriesById } from '../contests';
import type { PowerClass, Verdict } from '../contests/rule-set';
import { baseCall } from '../radio/call-sign';
import { bestBy, compareText, distinct, groupBy, sumOf } from '../radio/lists';
import { type Day, yearOf } from '../radio/time';
import type { Scorecard } from '../scoring/scorecard';
import { validVerdicts } from './pace';

export interface Night {
  logId: string;
  card: Scorecard;
}

/** One line of an annual ranking: a call in a category and power class. */
export interface Season {
  series: string;
  call: string;
  category: string;
  power: PowerClass | null;
  /** Every scheduled or logged day of the year. */
  days: { day: Day; night: Night | undefined }[];
  sum: number;
}

export const isRanked = ({ card }: Night): boolean => card.review.isValid && !card.rules.entry.isCheckLog;

const rankedScore = (night: Night | undefined): number => (night && isRanked(night) ? night.card.score : 0);

const dayOfNight = ({ card }: Night): Day => card.rules.entry.day;

export const yearOfNight = (night: Night): number => yearOf(dayOfNight(night));

function rankingOf({ card: { rules } }: Night): Omit<Season, 'days' | 'sum'> {
  const { series, category, station } = rules.entry;
  return { series, category, power: rules.power, call: baseCall(station.call) };
}

/** Sums up the nights of one year. Of two logs of the same night, the better one counts. */
export function seasonsOf(nights: Night[]): Season[] {
  return [...groupBy(nights, (night) => JSON.stringify(rankingOf(night)))]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, own]) => {
      const ranking = rankingOf(own[0]);
      const byDay = groupBy(own, dayOfNight);
      const days = distinct([...seriesById(ranking.series).days(yearOfNight(own[0])), ...byDay.keys()])
        .sort()
        .map((day) => ({ day, night: bestBy(byDay.get(day) ?? [], rankedScore) }));
      return { ...ranking, days, sum: sumOf(days, ({ night }) => rankedScore(night)) };
    });
}

/** The longest valid QSOs, each station once on a band. */
export function bestDistances(nights: Night[], count: number): Verdict[] {
  const longestFirst = nights
    .flatMap(({ card }) => validVerdicts(card))
    .filter(({ km }) => km !== null)
    .sort((a, b) => (b.km ?? 0) - (a.km ?? 0));
  const byStation = groupBy(longestFirst, ({ qso }) => `${baseCall(qso.call)} ${qso.band}`);
  return [...byStation.values()].slice(0, count).map(([longest]) => longest);
}
