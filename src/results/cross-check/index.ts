import { MINUTE } from '../../radio/time';
import { classify, confirmIfPlain } from './classify';
import { pairMistypedTimes, pairOffsetClocks, pairSlippedClocks, setClocks } from './clocks';
import { linkLogs } from './link';
import type { CrossCheckLog, CrossCheckQso, SentLog } from './model';
import { findCallFaults, findExchangeFaults } from './own-faults';
import { pairExactCalls, pairNearMisses } from './pairing';

/** Compares the logs of one session with each other. They come back in the same order. */
export function crossCheckLogs(sentLogs: readonly SentLog[], toleranceMinutes: number): CrossCheckLog[] {
  const toleranceMs = toleranceMinutes * MINUTE;
  const logs = linkLogs(sentLogs, toleranceMs);
  pairExactCalls(logs, toleranceMs);
  pairExactCalls(setClocks(logs, toleranceMs), toleranceMs);

  const open: CrossCheckQso[] = [];
  for (const { contacts } of logs) for (const contact of contacts) if (!confirmIfPlain(contact)) open.push(contact);
  findExchangeFaults(open.filter(({ partner }) => partner));

  const unpaired = open.filter(({ partner, copyOf, log }) => !partner && !copyOf && !log.isListener);
  pairNearMisses(unpaired, toleranceMs);
  pairSlippedClocks(unpaired, toleranceMs);
  pairOffsetClocks(unpaired, toleranceMs);
  pairMistypedTimes(unpaired, toleranceMs);
  findCallFaults(unpaired.filter(({ partner }) => partner));

  for (const contact of open) classify(contact, toleranceMs);
  return logs;
}
