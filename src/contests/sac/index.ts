import { yearOf } from '../../radio/time';
import type { Contest } from '../contest';
import { CATEGORIES, isOpenTo } from './categories';
import { EDITIONS, editionOfYear, idOf, SITE, seriesOf, weekend } from './editions';

export const sac: Contest = {
  id: 'sac',
  name: 'Scandinavian Activity Contest',
  series: [seriesOf('CW'), seriesOf('SSB')],
  editions: EDITIONS.map((edition) => ({
    id: idOf(edition),
    name: `SAC ${edition.year}`,
    sourceUrl: `https://${SITE}`,
    session: (series, day) => weekend(edition, series, day),
    categories: (_, station) => CATEGORIES.filter((category) => isOpenTo(category, edition, station)),
  })),
  defaultEditionId: (_, day) => idOf(editionOfYear(yearOf(day))),
  loadRules: async () => (await import('./rules')).sacRules,
  loadChecking: () => import('./checking'),
};
