import type { Ranking } from '../ranking';
import type { Entry } from '../rule-set';
import { type Edition, editionOfYear } from './editions';

const FIRST_YEAR_OF_SWISS_PLAQUES = 2021;

const editionOf = ({ rules }: Entry): Edition => editionOfYear(Number(rules.replace(/\D/g, '')));

export const swacRanking: Ranking = {
  oneLogPer: 'session',
  annual: {
    ranksSections: (entry) => editionOf(entry).ranksSections,
    prize(place, entry) {
      const canWinPlaque = entry.category.endsWith('HB') || editionOf(entry).year < FIRST_YEAR_OF_SWISS_PLAQUES;
      if (place === 1 && canWinPlaque) return 'plaque';
      return place <= 3 ? 'diploma' : null;
    },
  },
};
