import { seriesById } from '../contests';
import type { PowerClass, ScoredQso } from '../contests/rules';
import { compareText, distinct, groupBy, maxBy, sumOfHighest } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import { type Day, yearOf } from '../radio/time';
import type { Scorecard } from '../scoring/scorecard';
import { validScoredQsos } from './pace';

export interface ScoredLog {
  logId: string;
  card: Scorecard;
}

/** One line of an annual ranking: a call in a category and power class. */
export interface AnnualTotal {
  series: string;
  call: string;
  category: string;
  power: PowerClass | null;
  /** Every scheduled or logged day of the year. */
  days: { day: Day; night: ScoredLog | undefined }[];
  sum: number;
}

export const isRanked = ({ card }: ScoredLog): boolean => card.review.isValid && !card.rules.entry.isCheckLog;

const rankedScore = (night: ScoredLog | undefined): number => (night && isRanked(night) ? night.card.score : 0);

const dayOfNight = ({ card }: ScoredLog): Day => card.rules.entry.day;

export const yearOfNight = (night: ScoredLog): number => yearOf(dayOfNight(night));

function rankingOf({ card: { rules } }: ScoredLog): Omit<AnnualTotal, 'days' | 'sum'> {
  const { series, category, station } = rules.entry;
  return { series, category, power: rules.power, call: baseCall(station.call) };
}

/** Sums up the nights of one year. Of two logs of the same night, the better one counts. */
export function annualTotals(nights: ScoredLog[]): AnnualTotal[] {
  const inContests = nights.filter(({ card }) => !seriesById(card.rules.entry.series).isAnyDay);
  return [...groupBy(inContests, (night) => JSON.stringify(rankingOf(night)))]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, own]) => {
      const ranking = rankingOf(own[0]);
      const byDay = groupBy(own, dayOfNight);
      const days = distinct([...seriesById(ranking.series).days(yearOfNight(own[0])), ...byDay.keys()])
        .sort()
        .map((day) => ({ day, night: maxBy(byDay.get(day) ?? [], rankedScore) }));
      const scores = days.map(({ night }) => rankedScore(night));
      return { ...ranking, days, sum: sumOfHighest(scores, seriesById(ranking.series).bestOfYear) };
    });
}

/** The longest valid QSOs, each station once on a band. */
export function bestDistances(nights: ScoredLog[], count: number): ScoredQso[] {
  const longestFirst = nights
    .flatMap(({ card }) => validScoredQsos(card))
    .filter(({ km }) => km !== null)
    .sort((a, b) => (b.km ?? 0) - (a.km ?? 0));
  const byStation = groupBy(longestFirst, ({ qso }) => `${baseCall(qso.call)} ${qso.band}`);
  return [...byStation.values()].slice(0, count).map(([longest]) => longest);
}
