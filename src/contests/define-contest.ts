import type { Day } from '../radio/time';
import type { Contest } from './rule-set';

interface Definition extends Omit<Contest, 'defaultEdition'> {
  editionIdOn(series: string, day: Day): string;
}

export function defineContest({ editionIdOn, ...contest }: Definition): Contest {
  return {
    ...contest,
    defaultEdition(series, day) {
      const id = editionIdOn(series, day);
      const edition = contest.editions.find((edition) => edition.id === id);
      if (!edition) throw new Error(`${contest.name} has no edition for ${day}`);
      return edition;
    },
  };
}
