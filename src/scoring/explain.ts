import type { Award, ScoredQso } from '../contests/rules';
import type { Scorecard } from './scorecard';

const explainAward = ({ worth, name }: Award): string =>
  worth === 'multiplier' ? `· mult ${name}` : `+ ${worth} ${name}`;

/** `127 km + 250 JN45 + 250 TI`. It reads the same in every language. */
export function explainPoints({ points, perKm, km, awards }: ScoredQso): string {
  const own = perKm === undefined ? `${points}` : perKm === 1 ? `${km} km` : `${km} km × ${perKm}`;
  return [own, ...awards.map(explainAward)].join(' ');
}

/** `(411 − 5) × 3 + 750`. */
export function explainScore({ totals, multiplier, review }: Scorecard): string {
  const points = review.penalty > 0 ? `(${totals.qsoPoints} − ${review.penalty})` : `${totals.qsoPoints}`;
  return [points, multiplier !== null && `× ${multiplier}`, totals.bonus > 0 && `+ ${totals.bonus}`]
    .filter(Boolean)
    .join(' ');
}

export const bonusOf = (awards: readonly Award[]): number =>
  awards.reduce((sum, { worth }) => sum + (worth === 'multiplier' ? 0 : worth), 0);

/** A QSO's points with its bonuses. */
export const worthOf = ({ points, awards }: ScoredQso): number => points + bonusOf(awards);
