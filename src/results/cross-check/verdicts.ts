import { baseCall, parseCall } from '../../radio/call-sign';
import { error, type Finding, note } from '../../radio/finding';
import { bestBy } from '../../radio/lists';
import { modeClass } from '../../radio/mode';
import { MINUTE } from '../../radio/time';
import { awardKey } from '../../scoring/scorecard';
import { miscopyIn, shareSerials } from './exchange';
import { answersTo, type Line, type Match, type Sheet, trueTime } from './lines';
import { gapBetween } from './pairing';

function settle(line: Line, match: Match, reason: Finding | null = null): void {
  line.match = match;
  line.reason = reason;
}

/** A missed `/P` is harmless, but not a prefix or call area that claims a bonus or multiplier which was never there. */
function claimsFalseAward({ qso, sheet }: Line, right: string): boolean {
  const [logged, used] = [parseCall(qso.call), parseCall(right)];
  if (logged.guestPrefix === used.guestPrefix && logged.areaDigit === used.areaDigit) return false;
  const due = sheet.log.rules.awards({ ...qso, call: right }).map(awardKey);
  return sheet.log.rules.awards(qso).some((award) => !due.includes(awardKey(award)));
}

function hasCallRight(line: Line, partner: Line): boolean {
  const right = partner.sender.call;
  if (line.qso.call === right || line.worked.call === partner.sheet.ownFaults.call) return true;
  if (line.worked === partner.sheet.owner) return !claimsFalseAward(line, right);
  return line.qso.call.replace(/\W/g, '') === right.replace(/\W/g, '');
}

/** Each side is judged on what it copied. */
function judgeCopy(line: Line, partner: Line): void {
  const miscopy = miscopyIn(line, partner);
  if (!hasCallRight(line, partner)) settle(line, 'busted-call', error('busted-call', { right: partner.sender.call }));
  else if (miscopy) {
    const { field, logged, sent } = miscopy;
    settle(line, 'busted-exchange', error(`busted-${field}`, { logged, sent }));
  } else settle(line, 'confirmed');
}

/** A log for 2 m says nothing about 70 cm, nor one for a phone class about CW. */
function speaksFor({ log }: Sheet, { qso }: Line): boolean {
  const wanted = modeClass(qso.mode);
  const hasMode =
    log.rules.modes.some((mode) => modeClass(mode) === wanted) ||
    log.qsos.some(({ mode }) => modeClass(mode) === wanted);
  return hasMode && (qso.band === null || log.bands.includes(qso.band));
}

function judgeUnanswered(line: Line): void {
  const { worked, sheet } = line;
  const otherLogs = worked.workedBy - (sheet.isListener ? 0 : 1);
  const theirs = worked.sheets.find((candidate) => speaksFor(candidate, line));
  if (theirs) {
    settle(line, 'not-in-log', error('not-in-log'));
    if (!line.twin) theirs.missingQsos++;
  } else settle(line, worked.sheets.length > 0 || otherLogs > 0 ? 'no-log' : 'unique');
}

/** The QSO that a listener heard, in the log of the station heard. Any number of listeners may report the same one. */
function overheard(line: Line, toleranceMs: number): Line | null {
  const counterStation = baseCall(line.qso.counterStation ?? '');
  const candidates = line.worked.sheets
    .flatMap(({ lines }) => lines)
    .filter((other) => [other.worked.call, other.partner?.sheet.owner.call].includes(counterStation));
  return bestBy(candidates, (other) => -(gapBetween(line, other, toleranceMs) ?? Infinity)) ?? null;
}

/** Settles the great majority at once: paired, with the call and the exchange exactly right. */
export function confirmIfPlain(line: Line): boolean {
  const { qso, partner } = line;
  if (!partner || qso.call !== partner.sender.call) return false;
  const { locator, canton, dok } = qso.received;
  const { sender, sentSerial } = partner;
  const isIdentical =
    locator === sender.locator && canton === sender.canton && dok === sender.dok && line.receivedSerial === sentSerial;
  if (isIdentical || !miscopyIn(line, partner)) line.match = 'confirmed';
  return line.match === 'confirmed';
}

export function judge(line: Line, toleranceMs: number): void {
  if (line.sheet.isListener) line.partner = overheard(line, toleranceMs);
  else if (line.twin) line.partner = line.twin.partner;
  if (line.partner) judgeCopy(line, line.partner);
  else judgeUnanswered(line);
}

function minutesApart(a: Line, b: Line): number {
  const [first, second] = [trueTime(a), trueTime(b)];
  return first === null || second === null ? 0 : Math.round(Math.abs(first - second) / MINUTE);
}

/** The line to show beside this one: its partner, or what the other log has at another time or on another band. */
export function counterpartOf(line: Line): Line | undefined {
  if (line.partner) return line.partner;
  const spare = answersTo(line).filter(({ partner }) => !partner);
  return line.match === 'not-in-log' ? bestBy(spare, (other) => -minutesApart(line, other)) : undefined;
}

/** What is worth knowing about a QSO and costs nothing. */
export function remarksOn(line: Line): Finding[] {
  const { qso, partner, match, sheet } = line;
  if (match === 'unique') return [note('unique-call')];
  if (!partner) {
    const other = counterpartOf(line);
    if (!other) return [];
    const isSameBand = other.qso.band === qso.band;
    return [
      isSameBand ? note('logged-apart', { minutes: minutesApart(line, other) }) : note('logged-on-other-band'),
      ...(shareSerials(line, other) ? [note('serials-agree')] : []),
    ];
  }
  const remarks = [];
  const [logged, sent, right] = [qso.received.report, partner.sentReport, partner.sender.call];
  if (qso.call !== right && match !== 'busted-call' && line.worked === partner.sheet.owner)
    remarks.push(note('call-differs', { right }));
  // A listener logs its own report.
  if (logged && sent && logged !== sent && !sheet.isListener) remarks.push(note('report-differs', { logged, sent }));
  return remarks;
}
