import { bandLabel } from '../../radio/band';
import { phrase } from '../../texts/catalogue';
import type { Contest } from '../contest';
import { distanceRules, ID, NAME, twoDays, VHF_BANDS } from './rules';

export const distance: Contest = {
  id: ID,
  name: NAME,
  series: [{ id: ID, name: NAME, hasFreeDate: true, isFollowedByDefault: () => false, days: () => [] }],
  editions: [
    {
      id: ID,
      name: NAME,
      sourceUrl: null,
      session: twoDays,
      categories: () =>
        VHF_BANDS.map(bandLabel).map((name) => ({
          id: name,
          label: phrase('category.named', { name }),
          powerClasses: [],
        })),
    },
  ],
  defaultEditionId: () => ID,
  loadRules: async () => distanceRules,
  loadChecking: () => import('./checking'),
};
