import { sumOf } from '../../lib/lists';
import { dayOf, type Instant } from '../../radio/time';
import { error, FileRejectedError } from '../../texts/finding';
import { lastChangeIn } from '../logs';
import { type Batch, COLLECTIONS, isLive, type Stored, TABLE_NAMES, type Undo } from '../records';
import { read, save, storageProblem } from '../storage';
import { reloadChanges } from '../tabs';
import { readBackup, writeBackup } from './file';
import { recordsToTake, reversalOf, withHistory } from './merge';

/** About the longest text that a browser can hold. */
const LIMIT_MB = 500;

export interface Restored {
  logs: number;
  qsos: number;
  others: number;
  undo: Undo;
}

const readEverything = async (): Promise<Batch> =>
  Object.fromEntries(await Promise.all(TABLE_NAMES.map(async (name) => [name, await read(name)])));

async function saveAndShow(batch: Batch): Promise<void> {
  await save(batch);
  await reloadChanges(null);
}

/** Everything, including what is deleted and what could not be stored. */
export async function makeBackup(): Promise<{ name: string; text: string; holdsUpTo: Instant }> {
  const [records, now] = [await readEverything(), Date.now()];
  return {
    name: `hilltop-backup-${dayOf(now)}.json`,
    text: writeBackup(records, now),
    holdsUpTo: lastChangeIn(records.logs ?? []),
  };
}

/** Merges a backup into what is here, in one transaction. Throws a `FileRejectedError`, and then nothing has changed. */
export async function restoreBackup(file: File): Promise<Restored> {
  if (file.size > LIMIT_MB * 1e6)
    throw new FileRejectedError(error('backup-too-large', { file: file.name, limit: LIMIT_MB }));
  const text = await file.text().catch(() => {
    throw new FileRejectedError(error('backup-damaged', { file: file.name }));
  });
  const backup = readBackup(file.name, text);
  const here = await readEverything();
  // Without a full view of what is here, an old record could replace a newer one.
  if (storageProblem.peek()) throw new FileRejectedError(error('backup-no-storage', { file: file.name }));
  const taken = recordsToTake(here, backup);
  const written = withHistory(here, taken);
  await saveAndShow(written);
  const count = (records: Stored[] = []) => records.filter(isLive).length;
  return {
    logs: count(taken.logs),
    qsos: count(taken.qsos),
    others: count(taken.settings) + sumOf(COLLECTIONS, (name) => count(taken[name])),
    undo: () => saveAndShow(reversalOf(here, written)),
  };
}
