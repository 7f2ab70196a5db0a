import type { Ranking } from '../ranking';

/** A station may enter several classes, with a log for each. */
export const schwabenRanking: Ranking = { oneLogPer: 'category' };
