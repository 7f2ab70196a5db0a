import { isNearMiss } from '../../radio/call-sign';
import { groupBy } from '../../radio/lists';
import { modeClass } from '../../radio/mode';
import { agreesOn, type CheckedField, copiedIn, miscopyIn, sentIn, shareSerials } from './exchange';
import { answersTo, join, type Line, linesFrom, type Party, type Sheet, trueTime } from './lines';

interface Candidate {
  line: Line;
  other: Line;
  rank: number;
}

/** Above any gap in time, so that each step outweighs all those after it. */
const RANK_STEP = 2 ** 36;

/** How far apart two lines are; null where they cannot be one QSO. An unreadable time or band rules nothing out. */
export function gapBetween(a: Line, b: Line, toleranceMs: number): number | null {
  if (a.band !== b.band && a.band !== null && b.band !== null) return null;
  const first = trueTime(a);
  const second = trueTime(b);
  if (first === null || second === null) return toleranceMs + 1;
  const gap = Math.abs(first - second);
  return gap <= toleranceMs ? gap : null;
}

const rankOf = (a: Line, b: Line, gap: number): number =>
  gap + (modeClass(a.qso.mode) === modeClass(b.qso.mode) ? 0 : RANK_STEP);

function joinBest(candidates: Candidate[]): void {
  for (const { line, other } of candidates.sort((a, b) => a.rank - b.rank)) {
    if (!line.partner && !other.partner) join(line, other);
  }
}

/** Two stations that have each other in their logs more than once. */
function pairRepeats(ours: readonly Line[], theirs: readonly Line[], toleranceMs: number): void {
  const candidates: Candidate[] = [];
  for (const line of ours) {
    for (const other of theirs) {
      const gap = gapBetween(line, other, toleranceMs);
      // Of two lines in the same minute, the one whose exchange fits is the other side.
      const misfits = gap !== null && (miscopyIn(line, other) ?? miscopyIn(other, line));
      if (gap !== null) candidates.push({ line, other, rank: rankOf(line, other, gap) + (misfits ? 0.5 : 0) });
    }
  }
  joinBest(candidates);
}

const isSeenElsewhere = (party: Party): boolean => party.sheets.length > 0 || party.workedBy > 1;

/** Also by the whole calls, because a garbled suffix can hide which part is the base call. */
const isWithin = (edits: number, line: Line, other: Line): boolean =>
  isNearMiss(line.worked.call, other.sheet.owner.call, edits) ||
  (line.qso.call !== line.worked.call && isNearMiss(line.qso.call, other.sender.call, edits));

const TELLING_FIELDS: CheckedField[] = ['locator', 'serial', 'dok'];

/**
 * How many characters of the other station's call a line has wrong; null where it is another station's QSO.
 * Many calls are alike, so the exchange has to speak for it, and the more so when the logged call was on the air too.
 */
function editsIn(line: Line, other: Line): number | null {
  if (!isWithin(2, line, other)) return null;
  const edits = isWithin(1, line, other) ? 1 : 2;
  if (!miscopyIn(line, other)) return edits;
  if (isSeenElsewhere(line.worked)) return null;
  const serialsDeny = agreesOn('serial', line, other) === false && agreesOn('serial', other, line) === false;
  if (serialsDeny && (edits === 2 || !copiedIn(line, 'locator'))) return null;
  const resembles = TELLING_FIELDS.some((field) => agreesOn(field, line, other)) || agreesOn('serial', other, line);
  const locatorIsClose = isNearMiss(copiedIn(line, 'locator') ?? '', sentIn(other, 'locator') ?? '', 1);
  return resembles || (edits === 1 && locatorIsClose) ? edits + 2 : null;
}

const sentItsSerialOnce = ({ sheet, sentSerial }: Line): boolean =>
  sheet.lines.filter((line) => line.sentSerial === sentSerial).length === 1;

/** Each station gives a serial to one partner only, so two that fit prove a QSO, however wrong the call is. */
const isProvedByExchange = (line: Line, other: Line): boolean =>
  shareSerials(line, other) &&
  !miscopyIn(line, other) &&
  !miscopyIn(other, line) &&
  [line, other].every(sentItsSerialOnce);

/** One side has the call right. */
function nearMisses(unpaired: Line[], toleranceMs: number): Candidate[] {
  const callers = groupBy(
    unpaired.filter(({ worked, sheet }) => worked.sheets.length > 0 && worked !== sheet.owner),
    ({ worked }) => worked,
  );
  const candidates: Candidate[] = [];
  for (const line of unpaired) {
    for (const other of callers.get(line.sheet.owner) ?? []) {
      const gap = line.worked === other.sheet.owner ? null : gapBetween(line, other, toleranceMs);
      if (gap === null) continue;
      const doubt = isProvedByExchange(line, other) ? 0 : editsIn(line, other);
      if (doubt !== null) candidates.push({ line, other, rank: rankOf(line, other, gap) + doubt * 2 * RANK_STEP });
    }
  }
  return candidates;
}

/** Both sides have the call wrong, and only the exchange shows that they worked each other. */
function doubleMisses(unpaired: Line[], toleranceMs: number): Candidate[] {
  const keyOf = (line: Line, valueIn: typeof sentIn) =>
    (line.sheet.log.rules.exchange.includes('locator') && valueIn(line, 'locator')) ||
    valueIn(line, 'dok') ||
    valueIn(line, 'serial');
  const strays = unpaired.filter((line) => !line.partner && !isSeenElsewhere(line.worked));
  const byExchange = groupBy(strays, (line) => `${keyOf(line, sentIn)} ${keyOf(line, copiedIn)}`);
  return strays.flatMap((line) =>
    (byExchange.get(`${keyOf(line, copiedIn)} ${keyOf(line, sentIn)}`) ?? []).flatMap((other) => {
      const gap = other.sheet.owner === line.sheet.owner ? null : gapBetween(line, other, toleranceMs);
      const fits = gap !== null && editsIn(line, other) !== null && editsIn(other, line) !== null;
      return fits ? { line, other, rank: rankOf(line, other, gap) } : [];
    }),
  );
}

/** Pairs the QSOs whose calls agree one to one: the same mode class first, then the nearest in time. */
export function pairExactCalls(sheets: readonly Sheet[], toleranceMs: number): void {
  for (const { lines } of sheets) {
    for (const line of lines) {
      const { answer } = line;
      // Only the first line of a chain is answered back, so each chain is taken once.
      if (line.partner || answer?.answer !== line) continue;
      if (line.again || answer.again) pairRepeats(linesFrom(line), answersTo(line), toleranceMs);
      else if (gapBetween(line, answer, toleranceMs) !== null) join(line, answer);
    }
  }
}

/** Pairs what is left over where a call is wrong by one or two characters, or the exchange leaves no doubt. */
export function pairNearMisses(unpaired: Line[], toleranceMs: number): void {
  joinBest(nearMisses(unpaired, toleranceMs));
  joinBest(doubleMisses(unpaired, toleranceMs));
}
