import type { Rules } from '../contests/rules';
import type { Band } from '../radio/band';
import { type Qso, serialNumber } from '../radio/qso';
import { isLive, type StoredLog, type StoredQso } from './records';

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

/** The live QSOs, and a void one for each serial that only a deleted QSO has. A band without a live QSO gets none. */
export function withVoidedSerials(records: readonly StoredQso[]): Qso[] {
  const keyOf = ({ band, sent }: Qso) => `${band} ${serialNumber(sent.serial)}`;
  const live = records.filter(isLive);
  const [given, bands] = [new Set(live.map(keyOf)), new Set(live.map(({ band }) => band))];
  return records.flatMap((qso): Qso[] => {
    if (isLive(qso)) return [qso];
    const { time, band, mode, sent } = qso;
    if (!serialNumber(sent.serial) || !bands.has(band) || given.has(keyOf(qso))) return [];
    given.add(keyOf(qso));
    return [{ time, call: '', band, mode, sent, received: {}, isVoid: true }];
  });
}
