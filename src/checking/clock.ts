// Why QSOs lie outside their session: local time, a wrong date, a date not advanced at midnight, or no fault of the
// clock at all. A diagnosis needs evidence, because its fix changes times that the other stations have logged too.

import { seriesById } from '../contests';
import { isMistypedDay } from '../contests/recognising';
import { type Session, timeNear } from '../contests/session';
import { distinct, groupBy, maxBy } from '../lib/lists';
import { type Qso, serialNumber } from '../radio/qso';
import { DAY, type Day, dayOf, HOUR, type Instant, MINUTE, midnightOf, swissOffset, yearOf } from '../radio/time';
import { Scorecard } from '../scoring/scorecard';
import type { FindingCode } from '../texts/catalogue';
import { error, type Finding, note, warning } from '../texts/finding';
import { isDuring, matchesBandAndMode } from './sessions';

/** Moves the QSOs from `first` to `last`, both included, by whole days. */
export interface DateChange {
  first: Instant;
  last: Instant;
  days: number;
  count: number;
}

type TimedQso = Qso & { time: Instant };

/** What the rules say about a QSO at the wrong time. */
export const TIME_FAULTS: FindingCode[] = ['outside-session', 'outside-slot', 'between-slots'];

const DATE_FAULTS: FindingCode[] = ['date-wrong', 'date-not-advanced', 'date-unscheduled'];

/** A QSO this near to its session may simply have been early or late. */
const JUST_OUTSIDE = 15 * MINUTE;

/** A log that jumps back by more than this has passed midnight. */
const MIN_MIDNIGHT_JUMP = 6 * HOUR;

/** In a log this short, local time may well put only the last QSO outside. */
const MAX_SHORT_LOG = 8;

const TIME_ZONES = Array.from({ length: 14 }, (_, index) => [-index - 1, index + 1]).flat();

const hasTime = (qso: Qso): qso is TimedQso => qso.time !== null;

export const shifted = <Some extends Qso>(qsos: readonly Some[], hours: number): Some[] =>
  qsos.map((qso) => (hasTime(qso) ? { ...qso, time: qso.time + hours * HOUR } : qso));

export const isRedated = (qso: Qso, { first, last }: DateChange): qso is TimedQso =>
  hasTime(qso) && qso.time >= first && qso.time <= last;

export const redated = <Some extends Qso>(qsos: readonly Some[], change: DateChange): Some[] =>
  qsos.map((qso) => (isRedated(qso, change) ? { ...qso, time: qso.time + change.days * DAY } : qso));

export function dateChangeOf({ code, values: { first, last, days, count } }: Finding): DateChange | undefined {
  if (!DATE_FAULTS.includes(code)) return undefined;
  return { first: Number(first), last: Number(last), days: Number(days), count: Number(count) };
}

export function hoursToShift({ code, values }: Finding): number | undefined {
  if (code === 'clock-ahead' || code === 'times-may-be-local') return -Number(values.hours);
  return code === 'clock-behind' ? Number(values.hours) : undefined;
}

function isOnTime(session: Session, qso: TimedQso, shift = 0): boolean {
  const time = qso.time + shift;
  if (session.slots.length === 0) return isDuring(session, time);
  return session.slots.some(
    (slot) => isDuring(slot, time) && matchesBandAndMode({ bands: [slot.band], modes: slot.modes }, qso),
  );
}

const isFarOutside = (session: Session, qso: TimedQso, margin = JUST_OUTSIDE): boolean =>
  [0, -margin, margin].every((shift) => !isOnTime(session, qso, shift));

const countMissed = (session: Session, qsos: TimedQso[], shift = 0): number =>
  qsos.filter((qso) => !isOnTime(session, qso, shift)).length;

const daysToSession = (session: Session, { time }: TimedQso): number => (timeNear(session, time % DAY) - time) / DAY;

const localShift = (session: Session): number => -swissOffset(session.startsAt);

/** Programs sort a file by its wrong times, so the sent serials tell the order where each QSO has its own. */
function inLoggedOrder(qsos: TimedQso[]): TimedQso[] {
  const serials = distinct(qsos.flatMap(({ sent }) => serialNumber(sent.serial) ?? []));
  const place = ({ sent, source }: Qso) => (serials.length === qsos.length ? Number(sent.serial) : (source?.line ?? 0));
  return qsos.toSorted((a, b) => place(a) - place(b));
}

function dateValues(qsos: TimedQso[], days: number) {
  const times = qsos.map(({ time }) => time).sort((a, b) => a - b);
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  return { first, last, days, count: qsos.length, from: dayOf(first), to: dayOf(first + days * DAY) };
}

const clockFinding = (shift: number): Finding =>
  error(shift < 0 ? 'clock-ahead' : 'clock-behind', { hours: Math.abs(shift) / HOUR });

/** One stray time says little about a long log, and a few minutes say nothing. */
function suggestsLocalTime(session: Session, qsos: TimedQso[], outside: TimedQso[]): boolean {
  if (outside.length > 1) return outside.some((qso) => isFarOutside(session, qso));
  return (
    qsos.length <= (outside[0] === qsos.at(-1) ? MAX_SHORT_LOG : 3) &&
    outside.some((qso) => isFarOutside(session, qso) && isFarOutside(session, qso, 2 * JUST_OUTSIDE))
  );
}

function swissLocalTime(session: Session, qsos: TimedQso[], outside: TimedQso[]): Finding | undefined {
  const shift = localShift(session);
  const missed = countMissed(session, qsos, shift);
  const explains =
    missed * 4 <= outside.length && TIME_ZONES.every((hours) => countMissed(session, qsos, hours * HOUR) >= missed);
  return explains && suggestsLocalTime(session, qsos, outside) ? clockFinding(shift) : undefined;
}

/** Any other time zone has to fit better than all the rest. */
function otherTimeZone(session: Session, qsos: TimedQso[], outside: TimedQso[]): Finding | undefined {
  const far = outside.filter((qso) => isFarOutside(session, qso));
  if (far.length < 3 && far.length * 2 < qsos.length) return undefined;
  const [best, next] = TIME_ZONES.map((hours) => ({ hours, missed: countMissed(session, qsos, hours * HOUR) })).sort(
    (a, b) => a.missed - b.missed,
  );
  const isClear = best && best.missed * 4 <= outside.length && best.missed !== next?.missed;
  return isClear ? clockFinding(best.hours * HOUR) : undefined;
}

/** One wrong digit in the day counts only where no other slip leads to a session. */
function isLikelySlip(logged: Day, { series, day }: Session): boolean {
  if (isMistypedDay(logged, day)) return true;
  const isOneDigitOff = [...logged].filter((digit, at) => digit !== day[at]).length === 1;
  const scheduled = seriesById(series).days(yearOf(logged));
  return isOneDigitOff && !scheduled.some((other) => isMistypedDay(logged, other));
}

/** The whole log has another date, and its times of day fit the session. */
function wrongDate(session: Session, qsos: TimedQso[], statedDay: Day | undefined): Finding | undefined {
  const local = localShift(session);
  const fitting = (days: number) =>
    qsos.length - Math.min(countMissed(session, qsos, days * DAY), countMissed(session, qsos, days * DAY + local));
  const days = maxBy(distinct(qsos.map((qso) => daysToSession(session, qso))), fitting);
  if (!days || fitting(days) * 3 < qsos.length * 2 || !qsos.some((qso) => isFarOutside(session, qso))) return undefined;
  const logged = dayOf(midnightOf(session.day) - days * DAY);
  const values = dateValues(qsos, days);
  return statedDay === session.day || isLikelySlip(logged, session)
    ? error('date-wrong', values)
    : error('date-unscheduled', values);
}

/** Some QSOs have another date than those logged around them, and fit between them once they have that date. */
function strayDates(session: Session, qsos: TimedQso[], outside: TimedQso[]): Finding[] {
  const ordered = inLoggedOrder(qsos);
  const onTime = ordered.map((qso) => (isOnTime(session, qso) ? qso.time : null));
  const movable = outside.filter((qso) => isOnTime(session, qso, daysToSession(session, qso) * DAY));
  return [...groupBy(movable, (qso) => daysToSession(session, qso))].flatMap(([days, strays]) => {
    const values = dateValues(strays, days);
    const members = new Set(strays);
    const start = ordered.findIndex((qso) => members.has(qso));
    const end = ordered.findLastIndex((qso) => members.has(qso));
    const before = onTime.slice(0, start).findLast((time) => time !== null) ?? undefined;
    const after = onTime.slice(end).find((time) => time !== null) ?? undefined;
    const fitsBetween =
      (before ?? -Infinity) <= values.first + days * DAY && values.last + days * DAY <= (after ?? Infinity);
    const breaksOrder = days > 0 ? onTime.slice(0, end).some(Boolean) : onTime.slice(start).some(Boolean);
    // The evening before or after the contest is in order as it stands. Another month or year is a slip.
    const isSlip = Math.abs(days) > 1 && isMistypedDay(values.from, values.to);
    if (!days || !fitsBetween || !(breaksOrder || isSlip) || !strays.some((qso) => isFarOutside(session, qso)))
      return [];
    return error(days === 1 && values.from === session.day ? 'date-not-advanced' : 'date-wrong', values);
  });
}

/** Where the rules have no time window, only the order shows it: the times rise, jump back once, and rise again. */
function passedMidnight(session: Session, qsos: TimedQso[]): Finding[] {
  const [first] = qsos;
  if (!first || qsos.some(({ time, band }) => dayOf(time) !== dayOf(first.time) || band !== first.band)) return [];
  const ordered = inLoggedOrder(qsos);
  const fallAt = (qso: TimedQso, at: number) => (ordered[at - 1]?.time ?? 0) - qso.time;
  const at = ordered.findIndex((qso, index) => fallAt(qso, index) > MIN_MIDNIGHT_JUMP);
  if (at < 0 || ordered.filter((qso, index) => fallAt(qso, index) > JUST_OUTSIDE).length > 1) return [];
  const values = dateValues(ordered.slice(at), 1);
  const isClear = values.count > 1 && ordered.slice(0, at).every(({ time }) => time > values.last);
  return isClear && isDuring(session, values.last + DAY) ? [warning('date-not-advanced', values)] : [];
}

function diagnose({ rules: { session }, scoredQsos }: Scorecard, statedDay: Day | undefined): Finding[] {
  const qsos = scoredQsos.map(({ qso }) => qso).filter(hasTime);
  if (!scoredQsos.some(({ findings }) => findings.some(({ code }) => TIME_FAULTS.includes(code)))) {
    return passedMidnight(session, qsos);
  }
  const outside = qsos.filter((qso) => !isOnTime(session, qso));
  const isAllOutside = outside.length === qsos.length;
  const strays = isAllOutside ? [] : strayDates(session, qsos, outside);
  if (strays.length > 0) return strays;
  const found =
    swissLocalTime(session, qsos, outside) ??
    (isAllOutside ? wrongDate(session, qsos, statedDay) : undefined) ??
    otherTimeZone(session, qsos, outside);
  return found ? [found] : [];
}

function withCost(card: Scorecard, finding: Finding): Finding {
  const qsos = card.scoredQsos.map(({ qso }) => qso);
  const change = dateChangeOf(finding);
  const fixed = new Scorecard(card.rules, change ? redated(qsos, change) : shifted(qsos, hoursToShift(finding) ?? 0));
  return { ...finding, cost: Math.max(0, fixed.score - card.score) };
}

/** What is wrong with the log's clock or calendar, each with the points that it costs. */
export const timeFaults = (card: Scorecard, statedDay?: Day): Finding[] =>
  diagnose(card, statedDay).map((finding) => withCost(card, finding));

/**
 * For times that the operator has typed, and can check against the paper. Less evidence will do: one QSO outside the
 * session that an hour's shift explains, or a log that begins just when the local clock shows the start.
 */
export function doubtsOnTypedTimes(card: Scorecard): Finding[] {
  const { session } = card.rules;
  const qsos = card.scoredQsos.map(({ qso }) => qso).filter(hasTime);
  const local = localShift(session);
  const shift = [local, -HOUR, HOUR].find((some) => countMissed(session, qsos, some) === 0);
  if (shift === undefined || qsos.length === 0 || diagnose(card, undefined).length > 0) return [];
  const values = { hours: Math.abs(shift) / HOUR };
  if (countMissed(session, qsos) > 0) {
    return [withCost(card, warning(shift < 0 ? 'clock-ahead' : 'clock-behind', values))];
  }
  const startsLikeLocal =
    shift === local && qsos.some(({ time }) => time + local < session.startsAt + 2 * JUST_OUTSIDE);
  return startsLikeLocal ? [note('times-may-be-local', values)] : [];
}
