import type { Ranking } from '../ranking';

/** The category is the band. */
export const distanceRanking: Ranking = { oneLogPer: 'category', comesBandByBand: true, hasNoSchedule: true };
