import type { Contest } from '../contest';
import { CATEGORIES } from './classes';
import { contestDay, SERIES_ID, SITE, usualDay, YEAR } from './slots';

const NAME = 'Schwabencontest';
const EDITION_ID = `schwaben-${YEAR}`;

export const schwaben: Contest = {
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
      session: contestDay,
      categories: () => CATEGORIES,
    },
  ],
  defaultEditionId: () => EDITION_ID,
  loadRules: async () => (await import('./rules')).schwabenRules,
  loadChecking: () => import('./checking'),
};
