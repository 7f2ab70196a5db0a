import { error, Refusal } from '../../radio/finding';
import { sumOf } from '../../radio/lists';
import { dayOf, type Instant } from '../../radio/time';
import { lastChangeIn } from '../logs';
import { read } from '../read';
import { type Batch, isLive, SHELVES, type Stored, TABLE_NAMES, type Undo } from '../records';
import { catchUp } from '../tabs';
import { save, storageTrouble } from '../unsaved';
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
  await catchUp(null);
}

/** Everything, including what is deleted and what storage has refused. */
export async function makeBackup(): Promise<{ name: string; text: string; holdsUpTo: Instant }> {
  const [records, now] = [await readEverything(), Date.now()];
  return {
    name: `hilltop-backup-${dayOf(now)}.json`,
    text: writeBackup(records, now),
    holdsUpTo: lastChangeIn(records.logs ?? []),
  };
}

/** Merges a backup into what is here, in one transaction. Throws a `Refusal`, and then nothing has changed. */
export async function restoreBackup(file: File): Promise<Restored> {
  if (file.size > LIMIT_MB * 1e6) throw new Refusal(error('backup-too-large', { file: file.name, limit: LIMIT_MB }));
  const text = await file.text().catch(() => {
    throw new Refusal(error('backup-damaged', { file: file.name }));
  });
  const backup = readBackup(file.name, text);
  const here = await readEverything();
  // Without a full view of what is here, an old record could replace a newer one.
  if (storageTrouble.peek()) throw new Refusal(error('backup-no-storage', { file: file.name }));
  const taken = recordsToTake(here, backup);
  const written = withHistory(here, taken);
  await saveAndShow(written);
  const count = (records: Stored[] = []) => records.filter(isLive).length;
  return {
    logs: count(taken.logs),
    qsos: count(taken.qsos),
    others: count(taken.settings) + sumOf(SHELVES, (name) => count(taken[name])),
    undo: () => saveAndShow(reversalOf(here, written)),
  };
}
