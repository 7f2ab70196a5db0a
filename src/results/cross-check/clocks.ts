import { countWhile, groupBy, maxBy, mostCommon, sumOf } from '../../lib/lists';
import { memoizeByObject } from '../../lib/memoize';
import { HOUR, MINUTE } from '../../radio/time';
import { shareSerials } from './exchange';
import { type CrossCheckLog, type CrossCheckQso, join, trueTime } from './model';

interface ClockError {
  log: CrossCheckLog;
  hours: number;
  weight: number;
}

/** Null where two contacts are on different bands, or not a whole number of hours apart. */
function hoursBetween(contact: CrossCheckQso, answer: CrossCheckQso, toleranceMs: number): number | null {
  const [ours, theirs] = [trueTime(contact), trueTime(answer)];
  if (ours === null || theirs === null || answer.qso.band !== contact.qso.band) return null;
  if (Math.abs(ours - theirs) <= toleranceMs) return 0;
  const hours = Math.round((ours - theirs) / HOUR);
  return Math.abs(ours - theirs - hours * HOUR) <= toleranceMs ? hours : null;
}

/** By how many whole hours a contact is ahead of the nearest answer that fits at all; null where none does. */
function hoursAheadOf(contact: CrossCheckQso, toleranceMs: number): number | null {
  let nearest: number | null = null;
  for (const answer of contact.answers) {
    const hours = hoursBetween(contact, answer, toleranceMs);
    if (hours !== null && (nearest === null || Math.abs(hours) < Math.abs(nearest))) nearest = hours;
  }
  return nearest;
}

/** How many more QSOs lie inside the session once the clock is put right. */
function broughtInside({ rules, contacts }: CrossCheckLog, hours: number): number {
  const { startsAt, endsAt } = rules.session;
  const inside = (time: number) => Number(time >= startsAt && time < endsAt);
  return sumOf(contacts, ({ qso }) => (qso.time === null ? 0 : inside(qso.time - hours * HOUR) - inside(qso.time)));
}

const isProvedBySerials = (contact: CrossCheckQso): boolean =>
  contact.answers.some((answer) => shareSerials(contact, answer));

/** Two QSOs that follow each other closely may be logged in the other order. */
const SLACK_WITHIN_LOG = 2 * MINUTE;

/** By band. Both serials are listed, because a log may turn out to have them swapped. */
const inSerialOrder = memoizeByObject(({ contacts }: CrossCheckLog) => {
  const timed = contacts.filter(({ qso }) => qso.time !== null);
  const sortedBy = (field: 'sentSerial' | 'receivedSerial') =>
    groupBy(
      timed.filter((contact) => contact[field]).sort((a, b) => Number(a[field]) - Number(b[field])),
      ({ qso }) => qso.band,
    );
  return { sentSerial: sortedBy('sentSerial'), receivedSerial: sortedBy('receivedSerial') };
});

/**
 * The times of the QSOs with the next lower and the next higher serial on the band, since the file may be sorted by
 * time. The first and the last QSO have the start and the end of the session beside them.
 */
function timesAround(contact: CrossCheckQso): [before: number, after: number] {
  const { log, qso } = contact;
  const field = log.ownFaults.serials === 'swapped' ? 'receivedSerial' : 'sentSerial';
  const others = inSerialOrder(log)[field].get(qso.band) ?? [];
  const placeOf = (serial: number) => countWhile(others, (other) => Number(other[field]) < serial);
  const own = Number(contact[field]);
  const lower = others[placeOf(own) - 1];
  // Where a serial was sent twice, its first QSO counts.
  const before = lower && others[placeOf(Number(lower[field]))];
  const after = others[placeOf(own + 1)];
  const { startsAt, endsAt } = log.rules.session;
  return [(before && trueTime(before)) ?? startsAt, (after && trueTime(after)) ?? endsAt];
}

/** Whether a contact's time is out of order in its own log, where the other side's time would be in order. */
function breaksOrder(contact: CrossCheckQso, answer: CrossCheckQso, toleranceMs: number): boolean {
  const [before, after] = timesAround(contact);
  const fits = (time: number | null, slack: number) => time !== null && time >= before - slack && time <= after + slack;
  return !fits(trueTime(contact), SLACK_WITHIN_LOG) && fits(trueTime(answer), toleranceMs);
}

/** Of the two sides of a QSO, the one that mistyped the time, if that can be told. */
function sideWithWrongTime(a: CrossCheckQso, b: CrossCheckQso, toleranceMs: number): CrossCheckQso | null {
  const aBreaksOrder = breaksOrder(a, b, toleranceMs);
  if (aBreaksOrder === breaksOrder(b, a, toleranceMs)) return null;
  return aBreaksOrder ? a : b;
}

const isTypingError = (contact: CrossCheckQso, toleranceMs: number): boolean =>
  contact.answers.some((answer) => shareSerials(contact, answer) && sideWithWrongTime(contact, answer, toleranceMs));

function findClockError(log: CrossCheckLog, toleranceMs: number): ClockError | null {
  const votes: { contact: CrossCheckQso; hours: number }[] = [];
  let onTime = 0;
  for (const contact of log.contacts) {
    const hours = hoursAheadOf(contact, toleranceMs);
    if (hours === 0) onTime++;
    else if (hours !== null) votes.push({ contact, hours });
  }
  const hours = mostCommon(votes.map((vote) => vote.hours));
  const others = votes.filter((vote) => vote.hours === hours);
  if (hours === undefined || others.length * 2 <= votes.length + onTime) return null;
  if (others.length === 1 && others.some(({ contact }) => isTypingError(contact, toleranceMs))) return null;
  const gain = broughtInside(log, hours);
  // A single QSO an hour apart may be chance, unless there is other evidence.
  const isProved = others.length > 1 || gain > 0 || others.some(({ contact }) => isProvedBySerials(contact));
  return isProved ? { log, hours, weight: others.length - onTime + gain } : null;
}

function isMostlyUnpaired({ contacts }: CrossCheckLog): boolean {
  const paired = contacts.filter(({ partner }) => partner).length;
  return (
    paired * 2 < contacts.length &&
    contacts.filter(({ partner, answers }) => answers.length > 0 && !partner).length > paired
  );
}

/** Finds the logs whose clock is off by whole hours, and undoes the pairs that they have made by chance. */
export function setClocks(logs: readonly CrossCheckLog[], toleranceMs: number): CrossCheckLog[] {
  let clockErrors = logs.filter(isMostlyUnpaired).flatMap((log) => findClockError(log, toleranceMs) ?? []);
  // A wrong clock makes its partners look wrong too, so the clearest case is settled before the others are asked again.
  while (clockErrors.length > 0) {
    const clearest = maxBy(clockErrors, ({ weight }) => weight);
    const now = clearest && findClockError(clearest.log, toleranceMs);
    clockErrors = clockErrors.filter((other) => other !== clearest);
    if (now && now.weight < clearest.weight) clockErrors.push(now);
    else if (now) now.log.hoursAhead = now.hours;
  }
  const corrected = logs.flatMap((log) => (log.hoursAhead === 0 ? [] : log.owner.logs));
  for (const contact of corrected.flatMap(({ contacts }) => contacts)) {
    if (contact.partner) contact.partner.partner = null;
    contact.partner = null;
  }
  return corrected;
}

/** For a contact that is still unpaired: the unpaired answer on its band that has both serials the same. */
function answerBySerials(contact: CrossCheckQso): CrossCheckQso | undefined {
  if (contact.partner) return undefined;
  return contact.answers.find(
    (other) => !other.partner && other.qso.band === contact.qso.band && shareSerials(contact, other),
  );
}

/**
 * A log may be off for a stretch only, as when it was begun in local time.
 * Two leftover QSOs that are off by the same hours, with both serials right, show that.
 */
export function pairSlippedClocks(unpaired: readonly CrossCheckQso[], toleranceMs: number): void {
  const slips = unpaired.flatMap((contact) => {
    const answer = answerBySerials(contact);
    const hours = answer && hoursBetween(contact, answer, toleranceMs);
    return answer && hours ? { contact, answer, hours } : [];
  });
  const stretches = [...groupBy(slips, ({ contact }) => contact.log).values()].flatMap((ofLog) => [
    ...groupBy(ofLog, ({ hours }) => hours).values(),
  ]);
  for (const stretch of stretches.sort((a, b) => b.length - a.length)) {
    const open = stretch.filter(({ contact, answer }) => !contact.partner && !answer.partner);
    if (open.length < 2) continue;
    for (const { contact, answer } of open) if (!answer.partner) join(contact, answer);
    stretch[0].contact.log.slip ??= { hours: Math.abs(stretch[0].hours), count: open.length };
  }
}

const MIN_STATIONS_FOR_OFFSET = 3;

/** A clock that is off by less than whole hours shows in most QSOs of its log. Its partners keep these QSOs. */
export function pairOffsetClocks(unpaired: readonly CrossCheckQso[], toleranceMs: number): void {
  for (const [log, contacts] of groupBy(unpaired, (contact) => contact.log)) {
    const offsets = contacts.flatMap((contact) => {
      const answer = answerBySerials(contact);
      const [ours, theirs] = [trueTime(contact), answer ? trueTime(answer) : null];
      return answer && ours !== null && theirs !== null ? { contact, answer, ms: ours - theirs } : [];
    });
    const median = offsets.toSorted((a, b) => a.ms - b.ms)[offsets.length >> 1]?.ms ?? 0;
    const alike = offsets.filter(({ ms }) => Math.abs(ms - median) <= toleranceMs);
    if (new Set(alike.map(({ contact }) => contact.worked)).size < MIN_STATIONS_FOR_OFFSET) continue;
    if (alike.length <= log.contacts.filter(({ partner }) => partner).length) continue;
    log.minutesOff = Math.round(Math.abs(median) / MINUTE);
    for (const { contact, answer } of alike) {
      if (answer.partner) continue;
      contact.timeFault = 'clock';
      join(contact, answer);
    }
  }
}

/**
 * Pairs what is left where calls and serials agree and only the time does not. If neither log is out of order,
 * a difference of whole hours still counts as a typing error. For any other difference the tolerance holds.
 */
export function pairMistypedTimes(unpaired: readonly CrossCheckQso[], toleranceMs: number): void {
  for (const contact of unpaired) {
    const answer = answerBySerials(contact);
    if (!answer) continue;
    const wrong = sideWithWrongTime(contact, answer, toleranceMs);
    if (wrong) wrong.timeFault = 'own';
    else if (hoursBetween(contact, answer, toleranceMs)) contact.timeFault = answer.timeFault = 'unclear';
    else continue;
    join(contact, answer);
  }
}
