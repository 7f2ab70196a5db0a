import type { ScoredQso } from '../contests/rules';
import { compareText, distinct } from '../lib/lists';
import type { Scorecard } from '../scoring/scorecard';
import { longestQso } from './pace';

export interface EarlierSessions {
  /** Of this session among all of them, by score. */
  place: number;
  /** With this one. */
  count: number;
  bestScore: number;
  lastScore: number;
}

export interface Summary {
  /** The squares and cantons that brought a bonus. */
  bonusNames: string[];
  longest: ScoredQso | undefined;
  /** Null for the first session of a category. */
  earlier: EarlierSessions | null;
}

/** A session, compared with the earlier ones of its category. */
export function summaryOf(card: Scorecard, others: Scorecard[]): Summary {
  const { series, category, day } = card.rules.entry;
  const scores = others
    .filter(({ rules: { entry } }) => entry.series === series && entry.category === category && entry.day < day)
    .sort((a, b) => compareText(b.rules.entry.day, a.rules.entry.day))
    .map(({ score }) => score);
  const [lastScore] = scores;
  const longest = longestQso(card);
  return {
    bonusNames: distinct(
      [...card.earned.values()].filter(({ worth }) => worth !== 'multiplier').map(({ name }) => name),
    ),
    longest: longest?.km ? longest : undefined,
    earlier:
      lastScore === undefined
        ? null
        : {
            place: 1 + scores.filter((score) => score > card.score).length,
            count: scores.length + 1,
            bestScore: Math.max(...scores),
            lastScore,
          },
  };
}
