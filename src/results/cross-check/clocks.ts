import { bestBy, commonest, groupBy, sumOf } from '../../radio/lists';
import { HOUR } from '../../radio/time';
import { shareSerials } from './exchange';
import { answersTo, join, type Line, type Sheet, trueTime } from './lines';

interface Suspicion {
  sheet: Sheet;
  hours: number;
  weight: number;
}

/** Null where two lines are on different bands, or not a whole number of hours apart. */
function hoursBetween(line: Line, answer: Line, toleranceMs: number): number | null {
  const [ours, theirs] = [trueTime(line), trueTime(answer)];
  if (ours === null || theirs === null || answer.band !== line.band) return null;
  if (Math.abs(ours - theirs) <= toleranceMs) return 0;
  const hours = Math.round((ours - theirs) / HOUR);
  return Math.abs(ours - theirs - hours * HOUR) <= toleranceMs ? hours : null;
}

/** By how many whole hours a line is ahead of the nearest answer that fits at all; null where none does. */
function hoursAheadOf(line: Line, toleranceMs: number): number | null {
  let nearest: number | null = null;
  for (const answer of answersTo(line)) {
    const hours = hoursBetween(line, answer, toleranceMs);
    if (hours !== null && (nearest === null || Math.abs(hours) < Math.abs(nearest))) nearest = hours;
  }
  return nearest;
}

/** How many more QSOs lie inside the session once the clock is put right. */
function broughtInside({ log, lines }: Sheet, hours: number): number {
  const { startsAt, endsAt } = log.rules.session;
  const inside = (time: number) => Number(time >= startsAt && time < endsAt);
  return sumOf(lines, ({ qso }) => (qso.time === null ? 0 : inside(qso.time - hours * HOUR) - inside(qso.time)));
}

const isProvedBySerials = (line: Line): boolean => answersTo(line).some((answer) => shareSerials(line, answer));

function suspect(sheet: Sheet, toleranceMs: number): Suspicion | null {
  const votes: { line: Line; hours: number }[] = [];
  let onTime = 0;
  for (const line of sheet.lines) {
    const hours = hoursAheadOf(line, toleranceMs);
    if (hours === 0) onTime++;
    else if (hours !== null) votes.push({ line, hours });
  }
  const hours = commonest(votes.map((vote) => vote.hours));
  const witnesses = votes.filter((vote) => vote.hours === hours);
  if (hours === undefined || witnesses.length * 2 <= votes.length + onTime) return null;
  const gain = broughtInside(sheet, hours);
  // A single QSO an hour apart may be chance, unless something else speaks for it.
  const isProved = witnesses.length > 1 || gain > 0 || witnesses.some(({ line }) => isProvedBySerials(line));
  return isProved ? { sheet, hours, weight: witnesses.length - onTime + gain } : null;
}

const isMostlyUnpaired = ({ lines, joins }: Sheet): boolean =>
  joins * 2 < lines.length && lines.filter(({ partner, answer }) => answer && !partner).length > joins;

/** Finds the logs whose clock is off by whole hours, and undoes the pairs that they have made by chance. */
export function setClocks(sheets: readonly Sheet[], toleranceMs: number): Sheet[] {
  let suspicions = sheets.filter(isMostlyUnpaired).flatMap((sheet) => suspect(sheet, toleranceMs) ?? []);
  // A wrong clock makes its partners look wrong too, so the clearest case is settled before the others are asked again.
  while (suspicions.length > 0) {
    const clearest = bestBy(suspicions, ({ weight }) => weight);
    const now = clearest && suspect(clearest.sheet, toleranceMs);
    suspicions = suspicions.filter((other) => other !== clearest);
    if (now && now.weight < clearest.weight) suspicions.push(now);
    else if (now) now.sheet.hoursAhead = now.hours;
  }
  const corrected = sheets.flatMap((sheet) => (sheet.hoursAhead === 0 ? [] : sheet.owner.sheets));
  for (const line of corrected.flatMap(({ lines }) => lines)) {
    if (line.partner) line.partner.partner = null;
    line.partner = null;
  }
  return corrected;
}

/**
 * A log may be off for a stretch only, as when it was begun in local time.
 * Two leftover QSOs that are off by the same hours, with both serials right, show that.
 */
export function pairSlippedClocks(unpaired: readonly Line[], toleranceMs: number): void {
  const slips = unpaired.flatMap((line) => {
    if (line.partner || !line.answer) return [];
    const answer = answersTo(line).find((other) => !other.partner && shareSerials(line, other));
    const hours = answer && hoursBetween(line, answer, toleranceMs);
    return answer && hours ? { line, answer, hours } : [];
  });
  const stretches = [...groupBy(slips, ({ line }) => line.sheet).values()].flatMap((ofSheet) => [
    ...groupBy(ofSheet, ({ hours }) => hours).values(),
  ]);
  for (const stretch of stretches.sort((a, b) => b.length - a.length)) {
    const open = stretch.filter(({ line, answer }) => !line.partner && !answer.partner);
    if (open.length < 2) continue;
    for (const { line, answer } of open) if (!answer.partner) join(line, answer);
    stretch[0].line.sheet.slip ??= { hours: Math.abs(stretch[0].hours), count: open.length };
  }
}
