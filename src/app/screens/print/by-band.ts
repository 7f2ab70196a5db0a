import type { ScoredQso } from '../../../contests/rules';
import { groupBy } from '../../../lib/lists';
import { BANDS, bandLabel } from '../../../radio/band';
import type { Scorecard } from '../../../scoring/scorecard';

export interface SheetProps {
  card: Scorecard;
}

/** The bands in use by rising frequency, then the QSOs that have none. */
export function byBand(scoredQsos: readonly ScoredQso[]): { label: string; scoredQsos: ScoredQso[] }[] {
  const groups = groupBy(scoredQsos, ({ qso }) => qso.band);
  return [...BANDS, null]
    .filter((band) => groups.has(band))
    .map((band) => ({ label: band ? bandLabel(band) : '?', scoredQsos: groups.get(band) ?? [] }));
}

export const multipliersIn = (scoredQsos: readonly ScoredQso[]): string[] =>
  scoredQsos.flatMap(({ awards }) => awards.filter(({ worth }) => worth === 'multiplier').map(({ name }) => name));
