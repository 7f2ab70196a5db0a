import type { Mode } from '../../radio/mode';
import { defineEdition, type EditionYears, editionInForce } from '../contest';
import type { ContestEntry, Sending } from '../rules';

interface Values {
  /** The categories run from 1 to this one. */
  lastCategory: number;
  digitalModes: Mode[] | 'any';
  needsCanton: boolean;
  swissQsoNeededIn: 'every log' | 'EC logs';
  /** Interpretation: 2020 and 2021 say that a Swiss call abroad gets no bonus, 2024 that it gives none. */
  swissAbroadGetsBonuses: boolean;
  limitsPowerAndHb3: boolean;
  ranksSections: boolean;
  sendTo: Sending['to'];
  deadlineDays: number;
}

export type SwacEdition = Values & EditionYears;

export const SITE = 'www.uska.ch';

const OF_2020 = defineEdition<Values>(2020, {
  lastCategory: 5,
  digitalModes: 'any',
  needsCanton: false,
  swissQsoNeededIn: 'every log',
  swissAbroadGetsBonuses: false,
  limitsPowerAndHb3: false,
  ranksSections: true,
  sendTo: { by: 'upload', url: `https://${SITE}` },
  deadlineDays: 3,
});

const OF_2021 = defineEdition<Values>(2021, {
  ...OF_2020,
  lastCategory: 7,
  needsCanton: true,
  swissQsoNeededIn: 'EC logs',
  limitsPowerAndHb3: true,
  sendTo: { by: 'mail', address: 'swac@uska.ch' },
  deadlineDays: 7,
});

const OF_2024 = defineEdition<Values>(2024, {
  ...OF_2021,
  lastCategory: 4,
  digitalModes: ['RTTY', 'PSK'],
  swissAbroadGetsBonuses: true,
  ranksSections: false,
});

export const EDITIONS = [OF_2020, OF_2021, OF_2024] as const;

export const NEWEST_YEAR = Math.max(...EDITIONS.map(({ year }) => year));

export const idOf = ({ year }: SwacEdition): string => `swac-${year}`;

export const editionOfYear = (year: number): SwacEdition => editionInForce(EDITIONS, year);

export const editionOf = ({ rules }: ContestEntry): SwacEdition =>
  EDITIONS.find((edition) => idOf(edition) === rules) ?? OF_2020;

/** A category that an edition lacks is scored by the one edition that has them all. */
export const editionCovering = (categoryNumber: number, wanted: SwacEdition): SwacEdition =>
  categoryNumber <= wanted.lastCategory ? wanted : OF_2021;
