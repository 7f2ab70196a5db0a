import { yearOf } from '../../radio/time';
import { phrase } from '../../texts/catalogue';
import { defineContest } from '../define-contest';
import type { RuleSet } from '../rule-set';
import { CATEGORIES, categoryOfSeries, seriesOf, sideOf } from './categories';
import { EDITIONS, type Edition, editionCovering, editionOfYear, SITE } from './editions';
import { night, swacRules } from './rules';

const covering = (series: string, edition: Edition) => editionCovering(categoryOfSeries(series).number, edition);

const ruleSet = (edition: Edition): RuleSet => ({
  id: `swac-${edition.year}`,
  name: `SwAC ${edition.year}`,
  sourceUrl: `https://${SITE}`,
  needsCountries: false,
  session: (series, day) => night(covering(series, edition), series, day),
  categories(series, station) {
    const { number, name, lowPowerWatts } = categoryOfSeries(series);
    return (station ? [sideOf(station)] : ['HB', 'EC']).map((side) => ({
      id: `${number}${side}`,
      label: phrase('category.named', { name: `${number}${side} · ${name}` }),
      powerClasses: lowPowerWatts ? ['HP', 'LP'] : [],
    }));
  },
  apply: (entry) => swacRules(covering(entry.series, edition), entry),
});

export const swac = defineContest({
  id: 'swac',
  name: 'Swiss Activity Contest',
  series: CATEGORIES.map(seriesOf),
  editions: EDITIONS.map(ruleSet),
  editionIdOn: (series, day) => `swac-${covering(series, editionOfYear(yearOf(day))).year}`,
});
