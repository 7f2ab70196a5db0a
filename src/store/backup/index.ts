import { editionById, loadContestsOf, loadKmContests } from '../../contests';
import { dayOf, type Instant } from '../../radio/time';
import { error, FileRejectedError } from '../../texts/finding';
import { type Batch, type Conflict, isLive, revised, type StoredLog, TABLE_NAMES, type Undo } from '../records';
import { read, save, storageProblem, writeBackCleared } from '../storage';
import { reloadChanges } from '../tabs';
import { backupTime, readBackup, writeBackup } from './file';
import { mergeBackup, reversalOf } from './merge';
import { changesByLog, countMerged, isBehind, type LogChanges, type MergeCounts } from './outcome';

/** About the longest text that a browser can hold. */
const LIMIT_MB = 500;

export interface Restored extends MergeCounts {
  madeAt: Instant;
  changedLogs: LogChanges[];
  /** Whether this device holds work on a log that the backup lacks. */
  isBackupBehind: boolean;
  undo: Undo;
}

async function readEverything(): Promise<Batch> {
  await writeBackCleared();
  return Object.fromEntries(await Promise.all(TABLE_NAMES.map(async (name) => [name, await read(name)])));
}

async function saveAndShow(batch: Batch): Promise<void> {
  await save(batch);
  await reloadChanges(null);
}

/** Everything, including what is deleted and what could not be stored. */
export async function makeBackup(): Promise<{ name: string; text: string; logs: StoredLog[] }> {
  const [records, now] = [await readEverything(), Date.now()];
  return {
    name: `hilltop-backup-${dayOf(now)}.json`,
    text: writeBackup(records, now),
    logs: records.logs ?? [],
  };
}

/** Merges a backup into what is here, in one transaction. Throws a `FileRejectedError`, and then nothing has changed. */
export async function restoreBackup(file: File): Promise<Restored> {
  if (file.size > LIMIT_MB * 1e6)
    throw new FileRejectedError(error('backup-too-large', { file: file.name, limit: LIMIT_MB }));
  const text = await file.text().catch(() => {
    throw new FileRejectedError(error('backup-damaged', { file: file.name }));
  });
  await loadKmContests();
  const backup = readBackup(file.name, text);
  // A log's copy of its rules may be in a format of a later release.
  await loadContestsOf(backup.logs ?? []);
  if (backup.logs?.some(({ rules }) => !editionById(rules)))
    throw new FileRejectedError(error('backup-newer', { file: file.name }));
  const here = await readEverything();
  // Without a full view of what is here, an old record could replace a newer one.
  if (storageProblem.peek()) throw new FileRejectedError(error('backup-no-storage', { file: file.name }));
  const written = mergeBackup(here, backup);
  await saveAndShow(written);
  return {
    ...countMerged(here, written),
    madeAt: backupTime(text),
    changedLogs: changesByLog(here, written),
    isBackupBehind: isBehind(backup, here),
    undo: () => saveAndShow(reversalOf(here, written)),
  };
}

export const listConflicts = async (): Promise<Conflict[]> => (await read('conflicts')).filter(isLive);

export const dismissConflicts = (conflicts: Conflict[]): Promise<void> =>
  saveAndShow({ conflicts: conflicts.map((conflict) => revised(conflict, { isDeleted: true })) });
