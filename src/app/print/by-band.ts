import type { Verdict } from '../../contests/rule-set';
import { BANDS, bandLabel } from '../../radio/band';
import { groupBy } from '../../radio/lists';
import type { Scorecard } from '../../scoring/scorecard';

export interface SheetProps {
  card: Scorecard;
}

/** The bands in use by rising frequency, then the QSOs that have none. */
export function byBand(verdicts: readonly Verdict[]): { label: string; verdicts: Verdict[] }[] {
  const groups = groupBy(verdicts, ({ qso }) => qso.band);
  return [...BANDS, null]
    .filter((band) => groups.has(band))
    .map((band) => ({ label: band ? bandLabel(band) : '?', verdicts: groups.get(band) ?? [] }));
}

export const multipliersIn = (verdicts: readonly Verdict[]): string[] =>
  verdicts.flatMap(({ awards }) => awards.filter(({ worth }) => worth === 'multiplier').map(({ name }) => name));
