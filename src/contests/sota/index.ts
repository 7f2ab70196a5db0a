import { DAY, type Day, midnightOf } from '../../radio/time';
import { phrase } from '../../texts/catalogue';
import type { Contest } from '../contest';
import type { Session } from '../session';

const ID = 'sota';
const NAME = 'SOTA';

function utcDay(series: string, day: Day): Session {
  const startsAt = midnightOf(day);
  return { series, day, startsAt, endsAt: startsAt + DAY, deadline: null, slots: [], isOpenEnded: true };
}

/** Summits on the Air is no contest. Without an own summit, its log is a plain or a chaser's log. */
export const sota: Contest = {
  id: ID,
  name: 'Summits on the Air',
  series: [{ id: ID, name: NAME, hasFreeDate: true, isAnyDay: true, isFollowedByDefault: () => false, days: () => [] }],
  editions: [
    {
      id: ID,
      name: NAME,
      sourceUrl: 'https://www.sota.org.uk',
      session: utcDay,
      categories: () => [{ id: NAME, label: phrase('category.named', { name: NAME }), powerClasses: [] }],
    },
  ],
  defaultEditionId: () => ID,
  async loadRules() {
    const { sotaRules } = await import('./rules');
    return (entry) => sotaRules(entry, utcDay(ID, entry.day));
  },
  loadChecking: () => import('./checking'),
};
