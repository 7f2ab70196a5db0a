import { maxBy } from '../../lib/lists';
import { baseCall, parseCall } from '../../radio/call-sign';
import { modeClass } from '../../radio/mode';
import { clockOf, MINUTE } from '../../radio/time';
import { awardKey } from '../../scoring/scorecard';
import { error, type Finding, note } from '../../texts/finding';
import { miscopyIn, shareSerials } from './exchange';
import { type CrossCheckLog, type CrossCheckQso, type Match, trueTime } from './model';
import { gapBetween } from './pairing';

function setMatch(contact: CrossCheckQso, match: Match, reason: Finding | null = null): void {
  contact.match = match;
  contact.reason = reason;
}

/** A missed `/P` is harmless, but not a prefix or call area that claims a bonus or multiplier which was never there. */
function claimsFalseAward({ qso, log }: CrossCheckQso, right: string): boolean {
  const [logged, used] = [parseCall(qso.call), parseCall(right)];
  if (logged.guestPrefix === used.guestPrefix && logged.areaDigit === used.areaDigit) return false;
  const due = log.rules.awards({ ...qso, call: right }).map(awardKey);
  return log.rules.awards(qso).some((award) => !due.includes(awardKey(award)));
}

function hasCallRight(contact: CrossCheckQso, partner: CrossCheckQso): boolean {
  const right = partner.sender.call;
  if (contact.qso.call === right || contact.worked.call === partner.log.ownFaults.call) return true;
  if (contact.worked === partner.log.owner) return !claimsFalseAward(contact, right);
  return contact.qso.call.replace(/\W/g, '') === right.replace(/\W/g, '');
}

/** Each side is judged on what it copied. */
function classifyPaired(contact: CrossCheckQso, partner: CrossCheckQso): void {
  const miscopy = miscopyIn(contact, partner);
  if (!hasCallRight(contact, partner))
    setMatch(contact, 'busted-call', error('busted-call', { right: partner.sender.call }));
  else if (contact.timeFault === 'own')
    setMatch(contact, 'not-in-log', error('time-mistyped', { time: clockOf(trueTime(partner) ?? 0) }));
  else if (contact.timeFault === 'clock')
    setMatch(contact, 'not-in-log', error('logged-apart', { minutes: minutesApart(contact, partner) }));
  else if (miscopy) {
    const { field, logged, sent } = miscopy;
    setMatch(contact, 'busted-exchange', error(`busted-${field}`, { logged, sent }));
  } else setMatch(contact, 'confirmed');
}

/** A log for 2 m says nothing about 70 cm, nor one for a phone class about CW. */
function covers(log: CrossCheckLog, { qso }: CrossCheckQso): boolean {
  const wanted = modeClass(qso.mode);
  const hasMode =
    log.rules.modes.some((mode) => modeClass(mode) === wanted) ||
    log.qsos.some(({ mode }) => modeClass(mode) === wanted);
  return hasMode && (qso.band === null || log.bands.includes(qso.band));
}

function classifyUnpaired(contact: CrossCheckQso): void {
  const { worked, log } = contact;
  const otherLogs = worked.workedBy - (log.isListener ? 0 : 1);
  const theirs = worked.logs.find((candidate) => covers(candidate, contact));
  if (theirs) {
    setMatch(contact, 'not-in-log', error('not-in-log'));
    if (!contact.copyOf) theirs.missingQsos++;
  } else setMatch(contact, worked.logs.length > 0 || otherLogs > 0 ? 'no-log' : 'unique');
}

/** The QSO that a listener heard, in the log of the station heard. Any number of listeners may report the same one. */
function heardQso(contact: CrossCheckQso, toleranceMs: number): CrossCheckQso | null {
  const counterStation = baseCall(contact.qso.counterStation ?? '');
  const candidates = contact.worked.logs
    .flatMap(({ contacts }) => contacts)
    .filter((other) => [other.worked.call, other.partner?.log.owner.call].includes(counterStation));
  return maxBy(candidates, (other) => -(gapBetween(contact, other, toleranceMs) ?? Infinity)) ?? null;
}

/** Settles the great majority at once: paired, with the call and the exchange exactly right. */
export function confirmIfPlain(contact: CrossCheckQso): boolean {
  const { qso, partner } = contact;
  if (!partner || qso.call !== partner.sender.call) return false;
  if (miscopyIn(contact, partner)) return false;
  setMatch(contact, 'confirmed');
  return true;
}

export function classify(contact: CrossCheckQso, toleranceMs: number): void {
  if (contact.log.isListener) contact.partner = heardQso(contact, toleranceMs);
  else if (contact.copyOf) {
    contact.partner = contact.copyOf.partner;
    contact.timeFault = contact.copyOf.timeFault;
  }
  if (contact.partner) classifyPaired(contact, contact.partner);
  else classifyUnpaired(contact);
}

export function minutesApart(a: CrossCheckQso, b: CrossCheckQso): number {
  const [first, second] = [trueTime(a), trueTime(b)];
  return first === null || second === null ? 0 : Math.round(Math.abs(first - second) / MINUTE);
}

/** The contact to show beside this one: its partner, or what the other log has at another time or on another band. */
export function counterpartOf(contact: CrossCheckQso): CrossCheckQso | undefined {
  if (contact.partner) return contact.partner;
  const spare = contact.answers.filter(({ partner }) => !partner);
  return contact.match === 'not-in-log' ? maxBy(spare, (other) => -minutesApart(contact, other)) : undefined;
}

/** What is worth knowing about a QSO and costs nothing. */
export function remarksOn(contact: CrossCheckQso): Finding[] {
  const { qso, partner, match, log } = contact;
  if (match === 'unique') return [note('unique-call')];
  if (!partner) {
    const other = counterpartOf(contact);
    if (!other) return [];
    const isSameBand = other.qso.band === qso.band;
    return [
      isSameBand ? note('logged-apart', { minutes: minutesApart(contact, other) }) : note('logged-on-other-band'),
      ...(shareSerials(contact, other) ? [note('serials-agree')] : []),
    ];
  }
  const remarks = [];
  if (contact.timeFault === 'unclear') remarks.push(note('time-unclear', { minutes: minutesApart(contact, partner) }));
  const [logged, sent, right] = [qso.received.report, partner.qso.sent.report, partner.sender.call];
  if (qso.call !== right && match !== 'busted-call' && contact.worked === partner.log.owner)
    remarks.push(note('call-differs', { right }));
  // A listener logs its own report.
  if (logged && sent && logged !== sent && !log.isListener) remarks.push(note('report-differs', { logged, sent }));
  return remarks;
}
