import type { ScoredQso } from '../contests/rules';
import { maxBy } from '../lib/lists';
import { HOUR, type Instant, MINUTE } from '../radio/time';
import { Scorecard } from '../scoring/scorecard';

export interface Comparison {
  best: Scorecard;
  /** What the best night had when it was as old as tonight is. */
  scoreThen: number;
}

export const validScoredQsos = ({ scoredQsos }: Scorecard): ScoredQso[] =>
  scoredQsos.filter(({ status }) => status === 'ok');

export const longestQso = (card: Scorecard): ScoredQso | undefined =>
  maxBy(validScoredQsos(card), ({ km }) => km ?? -Infinity);

/** The valid QSOs of the sixty minutes that end with this one. */
export const qsosInLastHour = (card: Scorecard, now: Instant): number =>
  validScoredQsos(card).filter(
    ({ qso: { time } }) => time !== null && time < now + MINUTE && time >= now + MINUTE - HOUR,
  ).length;

/** A practice log starts with its first QSO. */
function startOf({ rules, scoredQsos }: Scorecard, now: Instant): Instant {
  return rules.entry.isPractice ? (scoredQsos[0]?.qso.time ?? now) : rules.session.startsAt;
}

/** Tonight against my best other night in this category. Minutes count from each start, so summer time changes nothing. */
export function compareWithBest(tonight: Scorecard, others: Scorecard[], now: Instant): Comparison | null {
  const { series, category, day, isPractice } = tonight.rules.entry;
  const comparable = others.filter(
    ({ rules: { entry }, score }) =>
      entry.series === series && entry.category === category && (isPractice || entry.day !== day) && score > 0,
  );
  const best = maxBy(comparable, ({ score }) => score);
  if (!best) return null;
  const minuteEnd = best.rules.session.startsAt + (now - startOf(tonight, now)) + MINUTE;
  const qsosThen = best.scoredQsos.map(({ qso }) => qso).filter(({ time }) => time !== null && time < minuteEnd);
  return { best, scoreThen: new Scorecard(best.rules, qsosThen).score };
}
