import type { Rules } from '../contests/rules';
import type { Band } from '../radio/band';
import { type Qso, serialNumber } from '../radio/qso';
import type { StoredLog } from './records';

export type Serials = NonNullable<StoredLog['lastSerials']>;

export function highestSerials(one: Serials = {}, other: Serials = {}): Serials {
  const highest = { ...one };
  for (const key of Object.keys(other) as (keyof Serials)[]) highest[key] = Math.max(one[key] ?? 0, other[key] ?? 0);
  return highest;
}

/** Counts for the whole log and for each band alike, because the category may change. */
export function serialsSentIn(qsos: readonly Qso[]): Serials {
  const highest: Serials = {};
  for (const { sent, band } of qsos) {
    const serial = serialNumber(sent.serial);
    if (serial === null) continue;
    highest.all = Math.max(highest.all ?? 0, serial);
    if (band) highest[band] = Math.max(highest[band] ?? 0, serial);
  }
  return highest;
}

/** Null where the log sends no serials. */
export function serialAfter(last: Serials, rules: Rules, log: StoredLog, band: Band | null): number | null {
  if (rules.sentSerials === 'optional' && !log.sendsSerials) return null;
  return (last[rules.sentSerials === 'per-band' && band ? band : 'all'] ?? 0) + 1;
}
