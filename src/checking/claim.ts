import type { Award, ScoredQso } from '../contests/rules';
import { distinct, groupBy, maxBy, sumOf } from '../lib/lists';
import type { Qso } from '../radio/qso';
import { bonusOf } from '../scoring/explain';
import { awardKey, type Scorecard } from '../scoring/scorecard';
import { type Phrase, phrase } from '../texts/catalogue';
import { type Finding, isError, note } from '../texts/finding';
import { onlyPossibleCanton } from './advice';

/** One step from the claimed score to the calculated one. */
export interface ClaimDifference {
  points: number;
  reason: Phrase | Finding;
  qso?: Qso;
}

/** A way in which a program may have reached its claim: QSO points × multiplier + bonuses. */
interface ClaimHypothesis {
  pointsOf(scoredQso: ScoredQso): number;
  multiplier: number;
  bonuses: Award[];
  total: number;
}

/** Programs round differently and take the globe larger or smaller: by 1 km, or by 0.2 % on a long path. */
function isRounding({ status, km, perKm, points }: ScoredQso, claimed: number): boolean {
  if (status !== 'ok' || km === null || perKm === undefined || claimed === points) return false;
  return Math.abs(claimed - points) <= Math.max(1, Math.ceil(km * 0.002)) * perKm;
}

function isOtherFactor({ km, perKm }: ScoredQso, claimed: number): boolean {
  const factor = km ? Math.round(claimed / km) : 0;
  return km !== null && factor > 0 && factor !== perKm && Math.abs(claimed - factor * km) <= factor;
}

/** Without the bonus, which some programs add to the QSO that earned it. */
function statedPoints(scoredQso: ScoredQso): number {
  const stated = scoredQso.qso.claimedPoints ?? 0;
  const bare = stated - bonusOf(scoredQso.awards);
  return bare === scoredQso.points || isRounding(scoredQso, bare) ? bare : stated;
}

const statesPoints = (card: Scorecard): boolean => card.scoredQsos.some(({ qso }) => qso.claimedPoints);

function waysToCountQsos(card: Scorecard): ClaimHypothesis['pointsOf'][] {
  if (statesPoints(card)) return [statedPoints];
  return [['ok'], ['ok', 'invalid'], ['ok', 'dupe'], ['ok', 'invalid', 'dupe']].map(
    (counted) => (scoredQso) => (counted.includes(scoredQso.status) ? card.rules.points(scoredQso.qso).points : 0),
  );
}

/** A program may have known the canton, and left it out of the file. */
const withLikelyCanton = (qso: Qso): Qso => ({
  ...qso,
  received: { ...qso.received, canton: onlyPossibleCanton(qso) ?? qso.received.canton },
});

/** The awards that only invalid QSOs would have brought. */
function lostAwards({ scoredQsos, rules, earned }: Scorecard): Award[] {
  const awards = scoredQsos.flatMap(({ status, qso }) =>
    status === 'invalid' ? rules.awards(withLikelyCanton(qso)) : [],
  );
  return [...groupBy(awards, awardKey)].flatMap(([key, [award]]) => (earned.has(key) ? [] : award));
}

const isBonus = ({ worth }: Award): boolean => worth !== 'multiplier';

/** A program knows a kind of bonus or it does not. All of them come first. */
function waysToCountBonuses(bonuses: Award[]): Award[][] {
  const ways = [bonuses];
  for (const unknown of distinct(bonuses.map(({ kind }) => kind))) {
    ways.push(...ways.map((way) => way.filter(({ kind }) => kind !== unknown)));
  }
  return ways;
}

/** A file does not say how its claim was reached, so take the simplest hypothesis that comes nearest to it. */
function likeliestHypothesis(card: Scorecard, claimed: number): ClaimHypothesis | undefined {
  const earned = [...card.earned.values()];
  const least = card.rules.minMultiplier;
  const hypotheses = waysToCountQsos(card).flatMap((pointsOf) => {
    const points = sumOf(card.scoredQsos, pointsOf);
    return [earned, [...earned, ...lostAwards(card)]].flatMap((awards) =>
      waysToCountBonuses(awards.filter(isBonus)).flatMap((bonuses) => {
        const counted = Math.max(least ?? 1, awards.filter((award) => !isBonus(award)).length);
        const implied = (claimed - bonusOf(bonuses)) / points;
        const multipliers =
          least === null ? [1] : [counted, ...(Number.isInteger(implied) && implied > 0 ? [implied] : [])];
        return multipliers.map((multiplier) => ({
          pointsOf,
          multiplier,
          bonuses,
          total: points * multiplier + bonusOf(bonuses),
          isImplied: multiplier !== counted,
        }));
      }),
    );
  });
  return maxBy(hypotheses, ({ total, isImplied }) => -Math.abs(total - claimed) - (isImplied ? 0.5 : 0));
}

function reasonFor(scoredQso: ScoredQso, claimed: number): ClaimDifference['reason'] {
  if (scoredQso.status === 'dupe') return phrase('claim.dupe');
  return scoredQso.findings.find(isError) ?? phrase('claim.points', { claimed, points: scoredQso.points });
}

function qsoLines({ scoredQsos }: Scorecard, { pointsOf, multiplier }: ClaimHypothesis): ClaimDifference[] {
  const gain = (scoredQso: ScoredQso) => (scoredQso.points - pointsOf(scoredQso)) * multiplier;
  const byCause = groupBy(
    scoredQsos.filter((scoredQso) => gain(scoredQso) !== 0),
    (scoredQso) => {
      if (isRounding(scoredQso, pointsOf(scoredQso))) return 'claim.rounding';
      return scoredQso.status === 'ok' && isOtherFactor(scoredQso, pointsOf(scoredQso)) ? 'claim.factor' : 'own';
    },
  );
  return [...byCause].flatMap(([cause, group]): ClaimDifference[] =>
    cause === 'own'
      ? group.map((scoredQso) => ({
          points: gain(scoredQso),
          reason: reasonFor(scoredQso, pointsOf(scoredQso)),
          qso: scoredQso.qso,
        }))
      : [{ points: sumOf(group, gain), reason: phrase(cause, { count: group.length }) }],
  );
}

function wholeLogLines(card: Scorecard, { bonuses, multiplier: claimed }: ClaimHypothesis): ClaimDifference[] {
  const { qsoPoints } = card.totals;
  const multiplier = card.multiplier ?? 1;
  const unclaimed = [...card.earned.values()].filter((award) => isBonus(award) && !bonuses.includes(award));
  const lost = bonuses.filter((award) => !card.earned.has(awardKey(award)));
  return [
    ...unclaimed.map((award) => ({ points: bonusOf([award]), reason: phrase('claim.bonus', { name: award.name }) })),
    ...lost.map((award) => ({ points: -bonusOf([award]), reason: phrase('claim.bonus-lost', { name: award.name }) })),
    { points: (multiplier - claimed) * qsoPoints, reason: phrase('claim.multiplier', { claimed, multiplier }) },
    { points: -Math.min(qsoPoints, card.review.penalty) * multiplier, reason: phrase('claim.penalty') },
  ];
}

/** The difference between a claim and the calculated score, the largest step first. The lines always add up to it. */
export function explainClaim(card: Scorecard, claimed: number): ClaimDifference[] {
  const hypothesis = claimed === card.score ? undefined : likeliestHypothesis(card, claimed);
  const lines = hypothesis ? [...qsoLines(card, hypothesis), ...wholeLogLines(card, hypothesis)] : [];
  const rest = card.score - claimed - sumOf(lines, ({ points }) => points);
  return [
    ...lines.sort((a, b) => Math.abs(b.points) - Math.abs(a.points)),
    { points: rest, reason: phrase('claim.rest') },
  ].filter(({ points }) => points !== 0);
}

export function claimRemarks(card: Scorecard, claimed: number | undefined): Finding[] {
  const count = card.scoredQsos.filter(
    (scoredQso) => scoredQso.qso.claimedPoints && isRounding(scoredQso, statedPoints(scoredQso)),
  ).length;
  return [
    ...(claimed === undefined || claimed === card.score ? [] : [note('claim-differs', { claimed, score: card.score })]),
    ...(count === 0 ? [] : [note('distance-rounding', { count })]),
  ];
}
