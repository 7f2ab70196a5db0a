import { distanceRanking } from './distance/ranking';
import { contestOf } from './index';
import type { Ranking } from './ranking';
import { sacRanking } from './sac/ranking';
import { schwabenRanking } from './schwaben/ranking';
import { swacRanking } from './swac/ranking';

const RANKINGS: Record<string, Ranking> = {
  swac: swacRanking,
  sac: sacRanking,
  schwaben: schwabenRanking,
  distance: distanceRanking,
};

/** A contest that is not listed is ranked per session and category. */
export const rankingOf = (series: string): Ranking => RANKINGS[contestOf(series).id] ?? { oneLogPer: 'session' };
