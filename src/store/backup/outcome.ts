// What a restore has done, for the message that follows it.
import { sumOf } from '../../lib/lists';
import { changedFields } from '../edits';
import { type Batch, COLLECTIONS, isLive, type Stored, type StoredLog, type StoredQso } from '../records';
import { byId, mergeBackup } from './merge';

export interface MergeCounts {
  logs: number;
  qsos: number;
  others: number;
  conflicts: number;
}

/** Counts what was added, changed or deleted, and leaves out what changed only in its bookkeeping. */
export function countMerged(here: Batch, written: Batch): MergeCounts {
  const count = (name: keyof Batch) => {
    const known = byId<Stored>(here[name]);
    return (written[name] ?? []).filter((record) => {
      const old = known.get(record.id);
      return old && isLive(old) ? changedFields(old, record).length > 0 : isLive(record);
    }).length;
  };
  return {
    logs: count('logs'),
    qsos: count('qsos'),
    others: count('settings') + sumOf(COLLECTIONS, count),
    conflicts: written.conflicts?.filter(isLive).length ?? 0,
  };
}

/** The QSOs are given by their calls. */
export interface LogChanges extends Record<'added' | 'edited' | 'deleted', string[]> {
  log: StoredLog;
  hasNewDetails: boolean;
}

/** For the logs that were here before. */
export function changesByLog(here: Batch, written: Batch): LogChanges[] {
  const [logs, before, after] = [byId(here.logs), byId(here.qsos), byId(written.qsos)];
  const kindOf = (qso: StoredQso) => {
    const old = before.get(qso.id);
    return !isLive(qso) ? 'deleted' : old && isLive(old) ? 'edited' : 'added';
  };
  return (written.changes ?? []).flatMap((change) => {
    const log = logs.get(change.logId);
    if (!log) return [];
    const qsos = change.qsos.flatMap(({ id }) => after.get(id) ?? []);
    const calls = (kind: string) => qsos.filter((qso) => kindOf(qso) === kind).map(({ call }) => call || '?');
    return {
      log,
      hasNewDetails: Boolean(change.log),
      added: calls('added'),
      edited: calls('edited'),
      deleted: calls('deleted'),
    };
  });
}

/** Whether the device that made the backup would gain something for its logs from one made here. */
export function isBehind(backup: Batch, here: Batch): boolean {
  const { logs, qsos } = countMerged(backup, mergeBackup(backup, here));
  return logs + qsos > 0;
}
