// Comparing every QSO with every other is right for the few that two stations have with each other. For thousands it
// would take hours, so these functions choose which are compared.

import { countWhile, groupBy } from '../../lib/lists';
import { modeClass } from '../../radio/mode';
import { type CrossCheckQso, trueTime } from './model';

/** More than two stations can have with each other on all bands and modes. */
const MAX_COMPARED = 100;

/** How many of a crowd are compared on each side of a contact's time, and how many with its serials. */
const MAX_NEIGHBOURS = 20;

export const isCrowd = (contacts: readonly CrossCheckQso[]): boolean => contacts.length > MAX_COMPARED;

/** An unreadable time comes first. */
const timeOf = (contact: CrossCheckQso): number => trueTime(contact) ?? 0;

const inTimeOrder = (contacts: readonly CrossCheckQso[]): CrossCheckQso[] =>
  contacts.toSorted((a, b) => timeOf(a) - timeOf(b));

const hasSerials = ({ sentSerial, receivedSerial }: CrossCheckQso): boolean =>
  sentSerial !== null && receivedSerial !== null;

type Key = (contact: CrossCheckQso) => string;
type Keys = [ours: Key, theirs: Key];

const bandIn: Key = ({ qso }) => `${qso.band}`;
const bandAndMode: Key = ({ qso }) => `${qso.band} ${modeClass(qso.mode)}`;
const serialsIn: Key = ({ qso, sentSerial, receivedSerial }) => `${qso.band} ${sentSerial} ${receivedSerial}`;
/** As the other station should have logged them. */
const serialsDue: Key = ({ qso, sentSerial, receivedSerial }) => `${qso.band} ${receivedSerial} ${sentSerial}`;

/** Makes contacts each other's only answer where they have the same key, the earliest first. */
function answerInOrder(
  ours: CrossCheckQso[],
  theirs: CrossCheckQso[],
  [ourKey, theirKey]: Keys,
  maxGapMs: number,
): void {
  const isOpen = ({ answers }: CrossCheckQso) => answers.length === 0;
  const stacks = groupBy(theirs.filter(isOpen).reverse(), theirKey);
  for (const contact of ours.filter(isOpen)) {
    const stack: CrossCheckQso[] = stacks.get(ourKey(contact)) ?? [];
    let answer = stack.pop();
    while (answer && timeOf(answer) < timeOf(contact) - maxGapMs) answer = stack.pop();
    if (!answer) continue;
    if (timeOf(answer) > timeOf(contact) + maxGapMs) stack.push(answer);
    else [contact.answers, answer.answers] = [[answer], [contact]];
  }
}

/** Leaves each contact of two stations with countless repeats at most one answer. */
export function lineUp(first: readonly CrossCheckQso[], second: readonly CrossCheckQso[], toleranceMs: number): void {
  const [ours, theirs] = [inTimeOrder(first), inTimeOrder(second)];
  for (const contact of [...ours, ...theirs]) contact.answers = [];
  const numbered = ours.filter(hasSerials);
  answerInOrder(numbered, theirs, [serialsDue, serialsIn], toleranceMs);
  // The same serials at another time show a wrong clock.
  answerInOrder(numbered, theirs, [serialsDue, serialsIn], Infinity);
  answerInOrder(ours, theirs, [bandAndMode, bandAndMode], toleranceMs);
  answerInOrder(ours, theirs, [bandIn, bandIn], toleranceMs);
}

/** Finds those of some contacts that may be the other side of a contact: all of a few, and the likeliest of a crowd. */
export function searchIn(contacts: readonly CrossCheckQso[]): (contact: CrossCheckQso) => readonly CrossCheckQso[] {
  if (!isCrowd(contacts)) return () => contacts;
  const byTime = inTimeOrder(contacts);
  const bySerials = groupBy(contacts.filter(hasSerials), serialsIn);
  return (contact) => {
    const at = countWhile(byTime, (other) => timeOf(other) < timeOf(contact));
    return [
      ...(bySerials.get(serialsDue(contact))?.slice(0, MAX_NEIGHBOURS) ?? []),
      ...byTime.slice(Math.max(0, at - MAX_NEIGHBOURS), at + MAX_NEIGHBOURS),
    ];
  };
}
