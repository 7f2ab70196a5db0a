import { isNotOwnCall } from '../contests/checks';
import type { Award, Review, Rules, ScoredQso, SequenceRule } from '../contests/rules';
import { distanceKm } from '../radio/locator';
import { myLocator } from '../radio/log';
import { byTime, type Qso } from '../radio/qso';
import { type Finding, isError } from '../texts/finding';

export interface Totals {
  validQsos: number;
  qsoPoints: number;
  multipliers: number;
  bonus: number;
}

export const awardKey = ({ kind, name, band }: Award): string => `${kind} ${name} ${band ?? ''}`;

function addToTotals(totals: Totals, points: number, awards: readonly Award[]): Totals {
  totals.validQsos++;
  totals.qsoPoints += points;
  for (const { worth } of awards) {
    if (worth === 'multiplier') totals.multipliers++;
    else totals.bonus += worth;
  }
  return totals;
}

/** The one scorer: the preview, the live score, the export, the checker and the results all ask a scorecard. */
export class Scorecard {
  readonly rules: Rules;
  /** In time order, then file order. Void QSOs have none. */
  readonly scoredQsos: ScoredQso[] = [];
  readonly totals: Totals = { validQsos: 0, qsoPoints: 0, multipliers: 0, bonus: 0 };
  /** By `awardKey`. */
  readonly earned = new Map<string, Award>();
  private readonly counted = new Map<string, Qso>();
  private readonly sequenceRule: SequenceRule | undefined;
  private readonly removed: ReadonlyMap<Qso, Finding> | undefined;
  private reviewed: Review | undefined;
  private byQso: Map<Qso, ScoredQso> | undefined;

  /** `removed` holds the QSOs that a cross-check took away, each with the reason. */
  constructor(rules: Rules, qsos: readonly Qso[], removed?: ReadonlyMap<Qso, Finding>) {
    this.rules = rules;
    this.removed = removed;
    this.sequenceRule = rules.sequenceRule?.();
    for (const qso of qsos.filter(({ isVoid }) => !isVoid).sort(byTime)) this.record(qso);
  }

  get review(): Review {
    this.reviewed ??= this.rules.review(this.scoredQsos);
    return this.reviewed;
  }

  get score(): number {
    return this.scoreOf(this.totals);
  }

  /** What the QSO points are multiplied by; null where the rules have no multipliers. */
  get multiplier(): number | null {
    return this.multiplierOf(this.totals);
  }

  /** The log's findings, then those of each QSO. An error on an invalid QSO says what it costs. */
  get findings(): Finding[] {
    const ofQsos = this.scoredQsos.flatMap(({ qso, status, findings }) =>
      findings.map((finding) =>
        status === 'invalid' && isError(finding)
          ? { ...finding, qso, cost: this.gainIfValid(qso) }
          : { ...finding, qso },
      ),
    );
    return [...this.review.findings, ...ofQsos];
  }

  scoredQsoFor(qso: Qso): ScoredQso | undefined {
    this.byQso ??= new Map(this.scoredQsos.map((scoredQso) => [scoredQso.qso, scoredQso]));
    return this.byQso.get(qso);
  }

  /** The valid QSO that makes this one a duplicate. */
  originalOf(qso: Qso): Qso | undefined {
    return this.counted.get(this.rules.dupeKey(qso));
  }

  /** The awards that a QSO would be the first to earn. */
  newAwards(qso: Qso): readonly Award[] {
    const awards = this.rules.awards(qso);
    return awards.length === 0 ? awards : awards.filter((award) => !this.earned.has(awardKey(award)));
  }

  /** What logging this QSO would give. */
  preview(qso: Qso): ScoredQso {
    if (this.comesLast(qso)) return this.scoreQso(qso, this.rules.dupeKey(qso));
    return new Scorecard(
      this.rules,
      this.qsos().filter((earlier) => byTime(earlier, qso) <= 0),
    ).preview(qso);
  }

  /** The scorecard with one more QSO. One that comes last is added in place, so a long log costs no more than a short one. */
  with(qso: Qso): Scorecard {
    if (qso.isVoid) return this;
    if (!this.comesLast(qso)) return new Scorecard(this.rules, [...this.qsos(), qso], this.removed);
    this.record(qso);
    return this;
  }

  /** What an invalid QSO would add to the score once fixed, as far as its logged values tell. */
  gainIfValid(qso: Qso): number {
    if (this.originalOf(qso)) return 0;
    return (
      this.scoreOf(addToTotals({ ...this.totals }, this.rules.points(qso).points, this.newAwards(qso))) - this.score
    );
  }

  private qsos(): Qso[] {
    return this.scoredQsos.map(({ qso }) => qso);
  }

  private multiplierOf({ multipliers }: Totals): number | null {
    return this.rules.minMultiplier === null ? null : Math.max(this.rules.minMultiplier, multipliers);
  }

  private scoreOf(totals: Totals): number {
    return Math.max(0, (totals.qsoPoints - this.review.penalty) * (this.multiplierOf(totals) ?? 1) + totals.bonus);
  }

  private comesLast(qso: Qso): boolean {
    const last = this.scoredQsos.at(-1);
    return !last || byTime(last.qso, qso) <= 0;
  }

  private scoreQso(qso: Qso, dupeKey: string): ScoredQso {
    const km = distanceKm(myLocator(this.rules.entry.station, qso), qso.received.locator);
    const awards = this.newAwards(qso);
    const findings = this.rules.check(qso);
    const isListening = this.rules.asks.includes('counterStation');
    const ownCall = isListening ? undefined : isNotOwnCall(qso, this.rules.entry.station);
    if (ownCall) findings.unshift(ownCall);
    if (this.sequenceRule) findings.push(...this.sequenceRule.check(qso, awards.length > 0));
    const original = this.counted.get(dupeKey);
    // A duplicate has nothing left to lose in a cross-check.
    const removalReason = original ? undefined : this.removed?.get(qso);
    if (removalReason) findings.push(removalReason);
    const isWelcome = original && this.rules.isWelcomeDupe?.(qso, original);
    if (findings.some(isError))
      return { qso, status: 'invalid', km, points: 0, awards: [], findings, repeats: isWelcome ? undefined : original };
    if (original) return { qso, status: 'dupe', km, points: 0, awards: [], findings, original, isWelcome };
    const { points, perKm } = this.rules.points(qso);
    return { qso, status: 'ok', km, points, perKm, awards, findings };
  }

  private record(qso: Qso): void {
    const dupeKey = this.rules.dupeKey(qso);
    const scoredQso = this.scoreQso(qso, dupeKey);
    this.scoredQsos.push(scoredQso);
    this.byQso?.set(qso, scoredQso);
    this.sequenceRule?.record(scoredQso);
    this.reviewed = undefined;
    if (scoredQso.status !== 'ok') return;
    this.counted.set(dupeKey, qso);
    for (const award of scoredQso.awards) this.earned.set(awardKey(award), award);
    addToTotals(this.totals, scoredQso.points, scoredQso.awards);
  }
}
