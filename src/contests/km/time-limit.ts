// A section such as 6H: so many hours of operating, in at most two periods. Each band is an entry with its own clock.
import type { Band } from '../../radio/band';
import type { Qso } from '../../radio/qso';
import { clockOf, HOUR, type Instant, MINUTE } from '../../radio/time';
import { phrase } from '../../texts/catalogue';
import { error } from '../../texts/finding';
import type { OperatingTime, ScoredQso, SequenceRule } from '../rules';
import type { Section } from './series';

type TimeLimit = NonNullable<Section['timeLimit']>;

/** After this long without a QSO the operator may be resting, and is told when that becomes the pause. */
const RESTING_AFTER = 15 * MINUTE;

/** A file holds no seconds, and has to score what the screen showed. */
const minuteOf = (time: Instant): Instant => Math.floor(time / MINUTE) * MINUTE;

class Periods {
  readonly limit: TimeLimit;
  first: Instant | undefined;
  last: Instant | undefined;
  pause = 0;

  constructor(limit: TimeLimit) {
    this.limit = limit;
  }

  /** The first gap that is long enough is the pause. */
  pauseBefore(time: Instant): number {
    const gap = minuteOf(time) - (this.last ?? Infinity);
    return this.pause || (gap >= this.limit.pauseHours * HOUR ? gap : 0);
  }

  /** Interpretation: a QSO counts while the time since the first QSO, less the pause, is under the limit. */
  leftAt(time: Instant): number {
    const used = this.first === undefined ? 0 : minuteOf(time) - this.first - this.pauseBefore(time);
    return this.limit.hours * HOUR - used;
  }

  add(time: Instant): void {
    this.pause = this.pauseBefore(time);
    this.first ??= minuteOf(time);
    this.last = minuteOf(time);
  }
}

export interface TimeLimits {
  on(band: Band | null): TimeLimit | undefined;
  /** Interpretation: every QSO inside the contest is operating time, also a duplicate or one with a fault. */
  isOperating(qso: Qso): qso is Qso & { time: Instant };
}

export function timeLimitRule({ on, isOperating }: TimeLimits): SequenceRule {
  const byBand = new Map<Band | null, Periods>();
  return {
    check(qso) {
      const periods = byBand.get(qso.band);
      const isLate = periods && isOperating(qso) && periods.leftAt(qso.time) <= 0;
      return isLate ? [error('over-time-limit', { hours: periods.limit.hours })] : [];
    },
    record({ qso }) {
      const limit = on(qso.band);
      if (!limit || !isOperating(qso)) return;
      const periods = byBand.get(qso.band) ?? new Periods(limit);
      byBand.set(qso.band, periods);
      periods.add(qso.time);
    },
  };
}

export function operatingTime(
  { on, isOperating }: TimeLimits,
  scoredQsos: readonly ScoredQso[],
  band: Band,
  now: Instant,
): OperatingTime | undefined {
  const limit = on(band);
  if (!limit) return undefined;
  const periods = new Periods(limit);
  for (const { qso } of scoredQsos) if (qso.band === band && isOperating(qso) && qso.time <= now) periods.add(qso.time);
  const { last, pause } = periods;
  const left = Math.max(0, periods.leftAt(now));
  const { hours, pauseHours } = limit;
  if (last === undefined) return { left, state: phrase('clock.not-started') };
  if (pause > 0 || periods.leftAt(last) <= 0) {
    return { left, state: left > 0 ? phrase('clock.second-period') : phrase('clock.used-up', { hours }) };
  }
  if (periods.pauseBefore(now) > 0) return { left, state: phrase('clock.paused') };
  const isResting = left === 0 || now - last >= RESTING_AFTER;
  const time = clockOf(last + pauseHours * HOUR);
  return {
    left,
    state: isResting ? phrase('clock.pause-from', { time }) : phrase('clock.first-period', { pauseHours }),
  };
}
