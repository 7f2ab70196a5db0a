import type { Mode } from '../../radio/mode';
import { DAY, type Day, HOUR, type Instant, midnightOf, nthWeekday, SATURDAY, yearOf } from '../../radio/time';
import type { Series } from '../contest';
import { defineEdition, type EditionYears, editionInForce } from '../contest';
import type { Sending } from '../rules';
import type { Session } from '../session';

export type Part = Extract<'CW' | 'SSB', Mode>;

interface Values {
  /** The nth Saturday of a month always starts its nth full weekend. */
  weekends: Record<Part, [nth: number, month: number]>;
  /** DXCC entities that count nothing, and may not enter. */
  excluded?: { since: number; countries: string[] };
  /** The first year of the Low Band category, and of each overlay. */
  lowBandSince: number;
  overlaysSince: Record<string, number>;
  penalisesClaimedDupes: boolean;
  takesListeners: boolean;
  forbidsClusterToSingleOps: boolean;
  sendTo: Sending['to'];
  deadline(endsAt: Instant, year: number): Instant;
}

export type SacEdition = Values & EditionYears;

export const SITE = 'www.sactest.net';

const OF_2009 = defineEdition<Values>(2009, {
  weekends: { CW: [3, 9], SSB: [4, 9] },
  lowBandSince: Infinity,
  overlaysSince: {},
  penalisesClaimedDupes: true,
  takesListeners: true,
  forbidsClusterToSingleOps: true,
  // The address changed every year, so the user supplies it.
  sendTo: { by: 'mail', address: '' },
  deadline: (_, year) => midnightOf(`${year}-10-31`) + DAY,
});

const OF_2024 = defineEdition<Values>(
  2024,
  {
    weekends: { CW: [3, 9], SSB: [2, 10] },
    excluded: { since: 2024, countries: ['UA', 'UA2', 'UA9', 'R1FJ', 'EU'] },
    lowBandSince: 2014,
    overlaysSince: { ROOKIE: 2020, 'TB-WIRES': 2020, 'WIRE-ONLY': 2020, CLASSIC: 2026 },
    penalisesClaimedDupes: false,
    takesListeners: false,
    forbidsClusterToSingleOps: false,
    sendTo: { by: 'upload', url: `https://${SITE}` },
    deadline: (endsAt, year) => endsAt + (year >= 2024 ? 5 : year >= 2014 ? 7 : 14) * DAY,
  },
  { firstYear: 2011 },
);

export const EDITIONS = [OF_2009, OF_2024] as const;

export const NEWEST_YEAR = Math.max(...EDITIONS.map(({ year }) => year));

export const CANCELLED_YEARS = [2022];

export const overlaysIn = ({ overlaysSince }: SacEdition, year: number): string[] =>
  Object.entries(overlaysSince).flatMap(([overlay, since]) => (year >= since ? overlay : []));

export const excludedIn = ({ excluded }: SacEdition, year: number): string[] =>
  excluded && year >= excluded.since ? excluded.countries : [];

export const idOf = ({ year }: SacEdition): string => `sac-${year}`;

export const editionOfYear = (year: number): SacEdition => editionInForce(EDITIONS, year);

export const editionWithId = (id: string | undefined): SacEdition | undefined =>
  EDITIONS.find((edition) => idOf(edition) === id);

export const partOf = (series: string): Part => (series === 'sac-cw' ? 'CW' : 'SSB');

export const seriesOf = (part: Part, edition?: SacEdition): Series => ({
  id: `sac-${part.toLowerCase()}`,
  name: `SAC ${part}`,
  hasFreeDate: false,
  isFollowedByDefault: () => false,
  days(year) {
    const [nth, month] = (edition ?? editionOfYear(year)).weekends[part];
    return [nthWeekday(year, month, SATURDAY, nth)];
  },
});

/** Saturday 12:00 UTC to Sunday 11:59. */
export function weekend(edition: SacEdition, series: string, day: Day): Session {
  const startsAt = midnightOf(day) + 12 * HOUR;
  const endsAt = startsAt + DAY;
  return { series, day, startsAt, endsAt, deadline: edition.deadline(endsAt, yearOf(day)), slots: [] };
}
