import { isInSwitzerland } from '../../radio/call-sign';
import { CANTONS } from '../../radio/canton';
import { squareOf } from '../../radio/locator';
import type { Qso } from '../../radio/qso';
import type { Award } from '../rules';
import type { SwacCategory } from './categories';

const each = (kind: Award['kind'], worth: Award['worth'], names: readonly string[]): Award[] =>
  names.map((name) => ({ kind, name, worth }));

const SQUARES = each('square', 250, ['JN26', 'JN35', 'JN36', 'JN37', 'JN45', 'JN46', 'JN47', 'JN56']);
const MOUNTAIN_CANTONS = each('canton', 250, ['VS', 'TI', 'UR', 'GR']);
const RARE_SQUARES = each('rare-square', 1000, ['JN35', 'JN56']);
const CANTON_MULTIPLIERS = each('canton', 'multiplier', CANTONS);

export function goalsOf({ cantonsMultiply }: SwacCategory, getsBonuses: boolean): Award[] {
  // Interpretation: the multiplier replaces the canton and rare-square bonuses only.
  const goals = cantonsMultiply
    ? [...SQUARES, ...CANTON_MULTIPLIERS]
    : [...SQUARES, ...MOUNTAIN_CANTONS, ...RARE_SQUARES];
  return getsBonuses ? goals : goals.filter(({ worth }) => worth === 'multiplier');
}

/** Only a station in Switzerland brings an award, and it brings what it declared. */
export const awardsAmong =
  (goals: Award[]) =>
  ({ call, received: { locator = '', canton } }: Qso): Award[] => {
    if (!isInSwitzerland(call)) return [];
    const square = squareOf(locator);
    return [
      ...goals.filter(({ kind, name }) => kind !== 'canton' && name === square),
      ...goals.filter(({ kind, name }) => kind === 'canton' && name === canton),
    ];
  };
