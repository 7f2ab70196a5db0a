import { yearOf } from '../../radio/time';
import { defineContest } from '../define-contest';
import { CATEGORIES, isOpenTo } from './categories';
import { EDITIONS, editionOfYear, idOf, SITE, seriesOf, weekend } from './editions';
import { sacRules } from './rules';

export const sac = defineContest({
  id: 'sac',
  name: 'Scandinavian Activity Contest',
  series: [seriesOf('CW'), seriesOf('SSB')],
  editions: EDITIONS.map((edition) => ({
    id: idOf(edition),
    name: `SAC ${edition.year}`,
    sourceUrl: `https://${SITE}`,
    needsCountries: true,
    session: (series, day) => weekend(edition, series, day),
    categories: (_, station) => CATEGORIES.filter((category) => isOpenTo(category, edition, station)),
    apply: (entry) => sacRules(edition, entry),
  })),
  editionIdOn: (_, day) => idOf(editionOfYear(yearOf(day))),
});
