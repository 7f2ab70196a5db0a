import type { Award } from '../contests/rules';
import { compareText, groupBy } from '../lib/lists';
import { BANDS, type Band } from '../radio/band';
import { swissCentreOf } from '../radio/canton';
import { bearingBetween, centreOf, kmBetween } from '../radio/locator';
import { bonusOf } from '../scoring/explain';
import { awardKey, type Scorecard } from '../scoring/scorecard';

/** A square or canton with all that it brings: JN35 is a square and a rare square at once. */
export interface Goal {
  name: string;
  bonus: number;
  isMultiplier: boolean;
  isWorked: boolean;
  /** To its Swiss middle; null where that is too near to give a direction. */
  bearing: number | null;
}

export interface BandGrid {
  bands: Band[];
  rows: { name: string; workedOn: Band[] }[];
}

const NEAR_KM = 10;

function awardsOf({ rules, earned }: Scorecard): Award[] {
  return [...new Map([...rules.goals, ...earned.values()].map((award) => [awardKey(award), award])).values()];
}

function bearingTo(name: string, myLocator: string | undefined): number | null {
  const [from, to] = [centreOf(myLocator ?? ''), swissCentreOf(name)];
  return from && to && kmBetween(from, to) > NEAR_KM ? bearingBetween(from, to) : null;
}

/** The awards that count once in a log, in the order of the rules. */
export function goalsOf(card: Scorecard): Goal[] {
  const onceInLog = awardsOf(card).filter(({ band }) => !band);
  return [...groupBy(onceInLog, ({ name }) => name)].map(([name, awards]) => ({
    name,
    bonus: bonusOf(awards),
    isMultiplier: awards.some(({ worth }) => worth === 'multiplier'),
    isWorked: awards.every((award) => card.earned.has(awardKey(award))),
    bearing: bearingTo(name, card.rules.entry.station.locator),
  }));
}

/** The awards that count again on each band. */
export function bandGridOf(card: Scorecard): BandGrid {
  const perBand = awardsOf(card).filter(({ band }) => band);
  const bandsOf = (awards: Award[]) => awards.flatMap(({ band }) => band ?? []);
  return {
    bands: BANDS.filter((band) => card.rules.bands.includes(band) || bandsOf(perBand).includes(band)),
    rows: [...groupBy(perBand, ({ name }) => name)]
      .map(([name, awards]) => ({
        name,
        workedOn: bandsOf(awards.filter((award) => card.earned.has(awardKey(award)))),
      }))
      .sort((a, b) => compareText(a.name, b.name)),
  };
}

/** `+1250`, or `×` for a multiplier. It reads the same in every language. */
export const worthOf = ({ bonus, isMultiplier }: Goal): string =>
  [bonus > 0 && `+${bonus}`, isMultiplier && '×'].filter(Boolean).join(' ');
