import { countValues, groupBy } from '../../lib/lists';
import { memoizeByObject } from '../../lib/memoize';
import { isNearMiss } from '../../radio/call-sign';
import { modeClass } from '../../radio/mode';
import { searchIn } from './crowds';
import { agreesOn, type CheckedField, copiedIn, miscopyIn, sentIn, shareSerials } from './exchange';
import { type CrossCheckLog, type CrossCheckQso, type CrossCheckStation, join, trueTime } from './model';

interface Candidate {
  contact: CrossCheckQso;
  other: CrossCheckQso;
  rank: number;
}

/** Above any gap in time, so that each step outweighs all those after it. */
const RANK_STEP = 2 ** 36;

/** How far apart two contacts are; null where they cannot be one QSO. An unreadable time or band rules nothing out. */
export function gapBetween(a: CrossCheckQso, b: CrossCheckQso, toleranceMs: number): number | null {
  if (a.band !== b.band && a.band !== null && b.band !== null) return null;
  const first = trueTime(a);
  const second = trueTime(b);
  if (first === null || second === null) return toleranceMs + 1;
  const gap = Math.abs(first - second);
  return gap <= toleranceMs ? gap : null;
}

const rankOf = (a: CrossCheckQso, b: CrossCheckQso, gap: number): number =>
  gap + (modeClass(a.qso.mode) === modeClass(b.qso.mode) ? 0 : RANK_STEP);

function joinBest(candidates: Candidate[]): void {
  for (const { contact, other } of candidates.sort((a, b) => a.rank - b.rank)) {
    if (!contact.partner && !other.partner) join(contact, other);
  }
}

/** Two stations that have each other in their logs more than once. */
function pairRepeats(ours: readonly CrossCheckQso[], theirs: readonly CrossCheckQso[], toleranceMs: number): void {
  const candidates: Candidate[] = [];
  for (const contact of ours) {
    for (const other of theirs) {
      const gap = gapBetween(contact, other, toleranceMs);
      if (gap === null) continue;
      // Both serials outweigh the time. Of two contacts in the same minute, the one whose exchange fits is the other side.
      const misfits = miscopyIn(contact, other) ?? miscopyIn(other, contact);
      const distance = (shareSerials(contact, other) ? 0 : toleranceMs + 1) + gap + (misfits ? 0.5 : 0);
      candidates.push({ contact, other, rank: rankOf(contact, other, distance) });
    }
  }
  joinBest(candidates);
}

const isSeenElsewhere = (station: CrossCheckStation): boolean => station.logs.length > 0 || station.workedBy > 1;

/** Also by the whole calls, because a garbled suffix can hide which part is the base call. */
const isWithin = (edits: number, contact: CrossCheckQso, other: CrossCheckQso): boolean =>
  isNearMiss(contact.worked.call, other.log.owner.call, edits) ||
  (contact.qso.call !== contact.worked.call && isNearMiss(contact.qso.call, other.sender.call, edits));

const IDENTIFYING_FIELDS: CheckedField[] = ['locator', 'serial', 'dok'];

/**
 * How many characters of the other station's call a contact has wrong; null where it is another station's QSO.
 * Many calls are alike, so the exchange has to support it, and the more so when the logged call was on the air too.
 */
function editsIn(contact: CrossCheckQso, other: CrossCheckQso): number | null {
  if (!isWithin(2, contact, other)) return null;
  const edits = isWithin(1, contact, other) ? 1 : 2;
  if (!miscopyIn(contact, other)) return edits;
  if (isSeenElsewhere(contact.worked)) return null;
  const serialsDeny = agreesOn('serial', contact, other) === false && agreesOn('serial', other, contact) === false;
  if (serialsDeny && (edits === 2 || !copiedIn(contact, 'locator'))) return null;
  const resembles =
    IDENTIFYING_FIELDS.some((field) => agreesOn(field, contact, other)) || agreesOn('serial', other, contact);
  const locatorIsClose = isNearMiss(copiedIn(contact, 'locator') ?? '', sentIn(other, 'locator') ?? '', 1);
  return resembles || (edits === 1 && locatorIsClose) ? edits + 2 : null;
}

const sentSerialsIn = memoizeByObject(({ contacts }: CrossCheckLog) =>
  countValues(contacts.map(({ sentSerial }) => sentSerial)),
);

const sentItsSerialOnce = ({ log, sentSerial }: CrossCheckQso): boolean =>
  sentSerial !== null && sentSerialsIn(log).get(sentSerial) === 1;

/**
 * A logging program fills in the locator of a known call, so a wrong call of a real station brings a wrong locator.
 * The serials alone must then prove the QSO, and 001 for 001 does not: everybody starts with it.
 */
const isMistakenForAnother = (contact: CrossCheckQso): boolean =>
  isSeenElsewhere(contact.worked) && (contact.sentSerial !== 1 || contact.receivedSerial !== 1);

/** Each station gives a serial to one partner only, so two that fit prove a QSO, however wrong the call is. */
const isProvedByExchange = (contact: CrossCheckQso, other: CrossCheckQso): boolean =>
  shareSerials(contact, other) &&
  (!miscopyIn(contact, other) || isMistakenForAnother(contact)) &&
  !miscopyIn(other, contact) &&
  [contact, other].every(sentItsSerialOnce);

const searchesBy = <Key>(contacts: CrossCheckQso[], keyOf: (contact: CrossCheckQso) => Key) =>
  new Map([...groupBy(contacts, keyOf)].map(([key, alike]) => [key, searchIn(alike)]));

/** One side has the call right. */
function nearMisses(unpaired: CrossCheckQso[], toleranceMs: number): Candidate[] {
  const callers = searchesBy(
    unpaired.filter(({ worked, log }) => worked.logs.length > 0 && worked !== log.owner),
    ({ worked }) => worked,
  );
  const candidates: Candidate[] = [];
  for (const contact of unpaired) {
    for (const other of callers.get(contact.log.owner)?.(contact) ?? []) {
      const gap = contact.worked === other.log.owner ? null : gapBetween(contact, other, toleranceMs);
      if (gap === null) continue;
      const doubt = isProvedByExchange(contact, other) ? 0 : editsIn(contact, other);
      if (doubt !== null)
        candidates.push({ contact, other, rank: rankOf(contact, other, gap) + doubt * 2 * RANK_STEP });
    }
  }
  return candidates;
}

/** Both sides have the call wrong, and only the exchange shows that they worked each other. */
function doubleMisses(unpaired: CrossCheckQso[], toleranceMs: number): Candidate[] {
  const keyOf = (contact: CrossCheckQso, valueIn: typeof sentIn) =>
    (contact.log.rules.exchange.includes('locator') && valueIn(contact, 'locator')) ||
    valueIn(contact, 'dok') ||
    valueIn(contact, 'serial');
  const unmatched = unpaired.filter((contact) => !contact.partner && !isSeenElsewhere(contact.worked));
  const byExchange = searchesBy(unmatched, (contact) => `${keyOf(contact, sentIn)} ${keyOf(contact, copiedIn)}`);
  return unmatched.flatMap((contact) =>
    (byExchange.get(`${keyOf(contact, copiedIn)} ${keyOf(contact, sentIn)}`)?.(contact) ?? []).flatMap((other) => {
      const gap = other.log.owner === contact.log.owner ? null : gapBetween(contact, other, toleranceMs);
      const fits = gap !== null && editsIn(contact, other) !== null && editsIn(other, contact) !== null;
      return fits ? { contact, other, rank: rankOf(contact, other, gap) } : [];
    }),
  );
}

/** Pairs the QSOs whose calls agree one to one: the same mode class first, then the nearest in time. */
export function pairExactCalls(logs: readonly CrossCheckLog[], toleranceMs: number): void {
  for (const { contacts } of logs) {
    for (const contact of contacts) {
      const [answer] = contact.answers;
      // Each pair of stations is taken once, at its first contact.
      if (contact.partner || answer?.answers[0] !== contact) continue;
      if (answer.answers.length > 1 || contact.answers.length > 1)
        pairRepeats(answer.answers, contact.answers, toleranceMs);
      else if (gapBetween(contact, answer, toleranceMs) !== null) join(contact, answer);
    }
  }
}

/** Pairs what is left over where a call is wrong by one or two characters, or the exchange leaves no doubt. */
export function pairNearMisses(unpaired: CrossCheckQso[], toleranceMs: number): void {
  joinBest(nearMisses(unpaired, toleranceMs));
  joinBest(doubleMisses(unpaired, toleranceMs));
}
