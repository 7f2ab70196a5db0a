import { defineContest } from '../define-contest';
import { CATEGORIES } from './classes';
import { SITE, schwabenRules, YEAR } from './rules';
import { contestDay, SERIES_ID, usualDay } from './slots';

const NAME = 'Schwabencontest';
const EDITION_ID = `schwaben-${YEAR}`;

export const schwaben = defineContest({
  id: SERIES_ID,
  name: NAME,
  series: [
    {
      id: SERIES_ID,
      name: NAME,
      hasFreeDate: true,
      isFollowedByDefault: () => false,
      days: (year) => [usualDay(year)],
    },
  ],
  editions: [
    {
      id: EDITION_ID,
      name: `${NAME} ${YEAR}`,
      sourceUrl: `https://${SITE}`,
      needsCountries: false,
      session: contestDay,
      categories: () => CATEGORIES,
      apply: schwabenRules,
    },
  ],
  editionIdOn: () => EDITION_ID,
});
