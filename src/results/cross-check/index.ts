import { MINUTE } from '../../radio/time';
import { pairSlippedClocks, setClocks } from './clocks';
import type { Line, SentLog, Sheet } from './lines';
import { findCallFaults, findExchangeFaults } from './own-faults';
import { pairExactCalls, pairNearMisses } from './pairing';
import { sheetsOf } from './sheets';
import { confirmIfPlain, judge } from './verdicts';

/** Holds the logs of one session against each other. The sheets come back in the order of the logs. */
export function crossCheck(logs: readonly SentLog[], toleranceMinutes: number): Sheet[] {
  const toleranceMs = toleranceMinutes * MINUTE;
  const sheets = sheetsOf(logs);
  pairExactCalls(sheets, toleranceMs);
  pairExactCalls(setClocks(sheets, toleranceMs), toleranceMs);

  const open: Line[] = [];
  for (const { lines } of sheets) for (const line of lines) if (!confirmIfPlain(line)) open.push(line);
  findExchangeFaults(open.filter(({ partner }) => partner));

  const unpaired = open.filter(({ partner, twin, sheet }) => !partner && !twin && !sheet.isListener);
  pairNearMisses(unpaired, toleranceMs);
  pairSlippedClocks(unpaired, toleranceMs);
  findCallFaults(unpaired.filter(({ partner }) => partner));

  for (const line of open) judge(line, toleranceMs);
  return sheets;
}
