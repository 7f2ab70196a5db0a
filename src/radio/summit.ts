import { maxBy } from '../lib/lists';
import { parseSummit } from './exchange';
import { kmBetween, type Position } from './locator';
import { isAtStationSite, type Station } from './log';
import type { Qso } from './qso';
import { type Day, dayOf } from './time';

/** A row of SOTA's summit list. */
export interface Summit extends Position {
  /** `HB/SZ-025`. */
  reference: string;
  name: string;
  heightM: number;
  points?: number;
  validFrom?: Day;
  validTo?: Day;
}

/** A country or a part of one, with its summits. */
export interface Association {
  /** What its references start with: `HB`. */
  id: string;
  name: string;
  summits: Summit[];
}

export const associationOf = (reference: string): string => reference.split('/')[0] ?? '';

export const isValidOn = ({ validFrom, validTo }: Summit, day: Day): boolean =>
  (validFrom ?? day) <= day && day <= (validTo ?? day);

/** Among those that count on that day. */
export const nearestSummit = (summits: readonly Summit[], position: Position, day: Day): Summit | undefined =>
  maxBy(summits, (summit) => (isValidOn(summit, day) ? -kmBetween(position, summit) : -Infinity));

const adifValue = ({ foreign }: Qso, name: string): string | undefined =>
  foreign?.find((field) => field.format === 'adif' && field.name === name)?.value;

/** The summit that a QSO was made from, as it is written. That of the station does not hold for a QSO from another site. */
export const statedSummitOf = (station: Station, qso: Qso): string | undefined =>
  (adifValue(qso, 'MY_SOTA_REF') ?? qso.mySite?.summit ?? (isAtStationSite(station, qso) && station.summit)) ||
  undefined;

/** The same in its usual spelling. */
export function summitOf(station: Station, qso: Qso): string | undefined {
  const stated = statedSummitOf(station, qso);
  return stated && (parseSummit(stated) ?? stated);
}

/** `HB-SZ-025 2027-06-12`: what SOTA wants a file of its own for. Empty for a QSO from no summit. */
export function activationName(station: Station, qso: Qso): string {
  const summit = summitOf(station, qso);
  return summit && qso.time !== null ? `${summit.replace(/[^\w-]/g, '-')} ${dayOf(qso.time)}` : '';
}

export const isOnMySummit = (station: Station, qso: Qso): boolean =>
  Boolean(qso.theirSummit) && qso.theirSummit === summitOf(station, qso);

/** Repeaters and links over the internet. Satellites are not among them. */
export const isViaRepeater = ({ propagation = '' }: Qso): boolean =>
  ['RPT', 'ECH', 'IRL', 'INTERNET'].includes(propagation);

/** SOTA's mode `OTHER` has no name in ADIF, so it is kept in a field of this name. */
export const OTHER_MODE_FIELD = 'APP_SOTA_MODE';

export const hasOtherMode = (qso: Qso): boolean => !qso.mode && adifValue(qso, OTHER_MODE_FIELD) !== undefined;
