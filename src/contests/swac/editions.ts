import type { Mode } from '../../radio/mode';
import type { Sending } from '../rule-set';

export interface Edition {
  year: number;
  /** The categories run from 1 to this one. */
  lastCategory: number;
  digitalModes: Mode[] | 'any';
  needsCanton: boolean;
  swissQsoNeededIn: 'every log' | 'EC logs';
  /** Reading: 2020 and 2021 say that a Swiss call abroad gets no bonus, 2024 that it gives none. */
  swissAbroadGetsBonuses: boolean;
  limitsPowerAndHb3: boolean;
  ranksSections: boolean;
  sendTo: Sending['to'];
  deadlineDays: number;
}

export const SITE = 'www.uska.ch';

const OF_2020: Edition = {
  year: 2020,
  lastCategory: 5,
  digitalModes: 'any',
  needsCanton: false,
  swissQsoNeededIn: 'every log',
  swissAbroadGetsBonuses: false,
  limitsPowerAndHb3: false,
  ranksSections: true,
  sendTo: { by: 'upload', url: `https://${SITE}` },
  deadlineDays: 3,
};

const OF_2021: Edition = {
  ...OF_2020,
  year: 2021,
  lastCategory: 7,
  needsCanton: true,
  swissQsoNeededIn: 'EC logs',
  limitsPowerAndHb3: true,
  sendTo: { by: 'mail', address: 'swac@uska.ch' },
  deadlineDays: 7,
};

const OF_2024: Edition = {
  ...OF_2021,
  year: 2024,
  lastCategory: 4,
  digitalModes: ['RTTY', 'PSK'],
  swissAbroadGetsBonuses: true,
  ranksSections: false,
};

export const EDITIONS = [OF_2020, OF_2021, OF_2024];

export const NEWEST_YEAR = Math.max(...EDITIONS.map(({ year }) => year));

export const editionOfYear = (year: number): Edition =>
  EDITIONS.filter((edition) => edition.year <= year).at(-1) ?? OF_2020;

/** A category that an edition lacks is scored by the one edition that has them all. */
export const editionCovering = (categoryNumber: number, wanted: Edition): Edition =>
  categoryNumber <= wanted.lastCategory ? wanted : OF_2021;
