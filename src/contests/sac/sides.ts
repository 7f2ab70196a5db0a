import { countryOf, isAtSeaOrInTheAir } from '../../radio/country';
import type { Qso } from '../../radio/qso';
import { yearOf } from '../../radio/time';
import { error, note, warning } from '../../texts/finding';
import type { Check } from '../checks';
import type { Award, ContestEntry } from '../rules';
import { excludedIn, type SacEdition } from './editions';
import { COMMON_CALL_AREAS, COMMON_COUNTRIES, callAreaOf, isScandinavian } from './scandinavia';

/** The rules come in two halves: Scandinavia works the world, and the world works Scandinavia. */
export interface SideRules {
  worksOtherSide: Check;
  points(qso: Qso): number;
  multiplierKind: Award['kind'];
  multiplierOf(call: string): string | null | undefined;
  commonMultipliers: string[];
}

/** Interpretation: a station at sea has no entity, and so gives no multiplier. Its prefix says which side it is on. */
export const hasEntity: Check = ({ call }) => (isAtSeaOrInTheAir(call) ? note('no-entity') : undefined);

export const hasUnknownPrefix = (call: string): boolean => call !== '' && !countryOf(call) && !isAtSeaOrInTheAir(call);

/** Interpretation: continents are those of the DXCC list. An unknown prefix gets Europe's points, which are the lower. */
const isInEurope = (call: string): boolean => countryOf(call)?.continent === 'EU' || hasUnknownPrefix(call);

function scandinavianSide(edition: SacEdition, { day }: ContestEntry): SideRules {
  const excludedCountries = excludedIn(edition, yearOf(day));
  return {
    worksOtherSide({ call }) {
      if (isScandinavian(call)) return error('both-scandinavian');
      if (hasUnknownPrefix(call)) return warning('prefix-unknown');
      return excludedCountries.includes(countryOf(call)?.prefix ?? '') ? error('country-excluded') : undefined;
    },
    points: ({ call }) => (isInEurope(call) ? 2 : 3),
    multiplierKind: 'country',
    multiplierOf: (call) => countryOf(call)?.prefix,
    commonMultipliers: COMMON_COUNTRIES,
  };
}

function worldSide({ station }: ContestEntry): SideRules {
  const lowBandPoints = !station.call || isInEurope(station.call) ? 1 : 3;
  return {
    worksOtherSide: ({ call }) => (call && !isScandinavian(call) ? error('not-scandinavian') : undefined),
    points: ({ band }) => (band === '80m' || band === '40m' ? lowBandPoints : 1),
    multiplierKind: 'call-area',
    multiplierOf: (call) => (isAtSeaOrInTheAir(call) ? null : callAreaOf(call)),
    commonMultipliers: COMMON_CALL_AREAS,
  };
}

export const sideOf = (edition: SacEdition, entry: ContestEntry): SideRules =>
  isScandinavian(entry.station.call) ? scandinavianSide(edition, entry) : worldSide(entry);
