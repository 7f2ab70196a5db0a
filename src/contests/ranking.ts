import type { Phrase } from '../texts/catalogue';
import type { Entry, Rules } from './rule-set';

export type Prize = 'plaque' | 'diploma';

/** How a contest's logs become results. It is kept apart from the rule set, which every logger loads. */
export interface Ranking {
  /** A station has one entry in each of these; a later log replaces an earlier one. */
  oneLogPer: 'session' | 'category';
  /** Whether a log speaks only for the bands that it holds, whatever else the rules would allow in it. */
  comesBandByBand?: boolean;
  /** Whether the QSOs alone show which logs belong together, because there is no schedule. */
  hasNoSchedule?: boolean;
  /** Set where the sessions of a year are added up. */
  annual?: {
    ranksSections(entry: Entry): boolean;
    prize(place: number, entry: Entry): Prize | null;
  };
  /** The lists within its category that an entry can win, such as its country. */
  winnerLists?(rules: Rules): Phrase[];
}
