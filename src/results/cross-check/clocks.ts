import { groupBy, maxBy, mostCommon, sumOf } from '../../lib/lists';
import { HOUR } from '../../radio/time';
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

/**
 * A log may be off for a stretch only, as when it was begun in local time.
 * Two leftover QSOs that are off by the same hours, with both serials right, show that.
 */
export function pairSlippedClocks(unpaired: readonly CrossCheckQso[], toleranceMs: number): void {
  const slips = unpaired.flatMap((contact) => {
    if (contact.partner) return [];
    const answer = contact.answers.find((other) => !other.partner && shareSerials(contact, other));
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
