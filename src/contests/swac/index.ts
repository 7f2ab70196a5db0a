import { yearOf } from '../../radio/time';
import { phrase } from '../../texts/catalogue';
import type { Contest, Edition } from '../contest';
import { CATEGORIES, categoryOfSeries, groupOf, seriesOf } from './categories';
import { EDITIONS, editionCovering, editionOf, editionOfYear, idOf, SITE, type SwacEdition } from './editions';
import { night, swacRules } from './rules';

const covering = (series: string, edition: SwacEdition) => editionCovering(categoryOfSeries(series).number, edition);

const describeEdition = (edition: SwacEdition): Edition => ({
  id: idOf(edition),
  name: `SwAC ${edition.year}`,
  sourceUrl: `https://${SITE}`,
  session: (series, day) => night(covering(series, edition), series, day),
  categories(series, station) {
    const { number, name, lowPowerWatts } = categoryOfSeries(series);
    return (station ? [groupOf(station)] : ['HB', 'EC']).map((group) => ({
      id: `${number}${group}`,
      label: phrase('category.named', { name: `${number}${group} · ${name}` }),
      powerClasses: lowPowerWatts ? ['HP', 'LP'] : [],
    }));
  },
});

export const swac: Contest = {
  id: 'swac',
  name: 'Swiss Activity Contest',
  series: CATEGORIES.map(seriesOf),
  editions: EDITIONS.map(describeEdition),
  defaultEditionId: (series, day) => idOf(covering(series, editionOfYear(yearOf(day)))),
  // Most users log SwAC, so its rules come with the first screen.
  loadRules: async () => (entry) => swacRules(covering(entry.series, editionOf(entry)), entry),
  loadChecking: () => import('./checking'),
};
