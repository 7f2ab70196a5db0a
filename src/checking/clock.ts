import type { Session } from '../contests/session';
import { maxBy } from '../lib/lists';
import type { Qso } from '../radio/qso';
import { HOUR, swissOffset } from '../radio/time';
import { isDuring, matchesBandAndMode } from './sessions';

/** Every time zone, the nearest first. */
const SHIFTS = Array.from({ length: 14 }, (_, index) => [-index - 1, index + 1]).flat();

export const shifted = (qsos: readonly Qso[], hours: number): Qso[] =>
  qsos.map((qso) => (qso.time === null ? qso : { ...qso, time: qso.time + hours * HOUR }));

function isOnTime(session: Session, qso: Qso, hours: number): boolean {
  const time = (qso.time ?? 0) + hours * HOUR;
  if (session.slots.length === 0) return isDuring(session, time);
  return session.slots.some(
    (slot) => isDuring(slot, time) && matchesBandAndMode({ bands: [slot.band], modes: slot.modes }, qso),
  );
}

/** The whole hours that would bring a log kept in local time into its session; null where the clock looks right. */
export function clockShift(session: Session, qsos: readonly Qso[]): number | null {
  const timed = qsos.filter(({ time }) => time !== null);
  const missed = (hours: number) => timed.filter((qso) => !isOnTime(session, qso, hours)).length;
  const missedNow = missed(0);
  if (missedNow === 0) return null;
  const local = -swissOffset(session.startsAt) / HOUR;
  // A few QSOs after the end may be just that, unless local time explains them; any other shift needs most of the log.
  const candidates = missedNow * 2 > timed.length ? [local, ...SHIFTS] : [local];
  const best = maxBy(candidates, (hours) => -missed(hours)) ?? local;
  return missed(best) * 4 <= missedNow ? best : null;
}
