import { MINUTE } from '../../radio/time';
import { pairSlippedClocks, setClocks } from './clocks';
import { type SentLog, type Sheet, sheetsOf } from './lines';
import { findCallFaults, findExchangeFaults } from './own-faults';
import { pairExactCalls, pairNearMisses } from './pairing';
import { judge } from './verdicts';

/** Holds the logs of one session against each other. The sheets come back in the order of the logs. */
export function crossCheck(logs: readonly SentLog[], toleranceMinutes: number): Sheet[] {
  const toleranceMs = toleranceMinutes * MINUTE;
  const sheets = sheetsOf(logs);
  setClocks(sheets, toleranceMs);
  pairExactCalls(sheets, toleranceMs);
  findExchangeFaults(sheets);
  const leftOver = sheets.flatMap(({ isListener, lines }) =>
    isListener ? [] : lines.filter(({ partner, twin }) => !partner && !twin),
  );
  pairNearMisses(leftOver, toleranceMs);
  pairSlippedClocks(leftOver, toleranceMs);
  findCallFaults(sheets);
  for (const { lines } of sheets) for (const line of lines) judge(line, toleranceMs);
  return sheets;
}
