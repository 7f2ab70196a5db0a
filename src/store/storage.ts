import { type ReadonlySignal, signal } from '@preact/signals';
import { createQueue } from '../lib/queue';
import { commit, problemOf, type StorageProblem, tablesIn, withDatabase, withTimeout } from './database';
import { type Batch, type Stored, TABLE_NAMES, type TableName, type Tables } from './records';
import { tellOtherTabs } from './tabs';

const RETRY_MS = 3000;

const problem = signal<StorageProblem | null>(null);
const failedIds = signal<ReadonlySet<string>>(new Set());

export const storageProblem: ReadonlySignal<StorageProblem | null> = problem;

/** The records that could not be stored so far. They exist only as long as this page is open. */
export const unsavedIds: ReadonlySignal<ReadonlySet<string>> = failedIds;

const waiting = new Map(TABLE_NAMES.map((name) => [name, new Map<string, Stored>()]));
const enqueue = createQueue();
let retry: ReturnType<typeof setTimeout> | undefined;

export const unsavedIn = <Name extends TableName>(name: Name): Tables[Name][] =>
  [...(waiting.get(name)?.values() ?? [])] as Tables[Name][];

const allUnsaved = (): Batch => Object.fromEntries(TABLE_NAMES.map((name) => [name, unsavedIn(name)]));

const warnBeforeClosing = (event: Event): void => event.preventDefault();

function showUnsaved(): void {
  const ids = tablesIn(allUnsaved()).flatMap(([, records]) => records.map(({ id }) => id));
  if (ids.length > 0 || failedIds.peek().size > 0) failedIds.value = new Set(ids);
  if (ids.length > 0) addEventListener('beforeunload', warnBeforeClosing);
  else removeEventListener('beforeunload', warnBeforeClosing);
}

export function showStorageProblem(cause: unknown): void {
  problem.value = problemOf(cause);
}

/** To be called for whatever has been committed. */
export function confirmSaved(batch: Batch): void {
  for (const [name, records] of tablesIn(batch)) {
    const table = waiting.get(name);
    for (const record of records) if (table?.get(record.id) === record) table.delete(record.id);
  }
  tellOtherTabs(batch);
  if (!problem.peek()) return;
  showUnsaved();
  if (failedIds.peek().size === 0) problem.value = null;
}

async function writeWaiting(): Promise<void> {
  clearTimeout(retry);
  const batch = allUnsaved();
  if (tablesIn(batch).length === 0) return;
  try {
    await commit(batch);
    confirmSaved(batch);
  } catch (cause) {
    showStorageProblem(cause);
    showUnsaved();
    retry = setTimeout(() => enqueue(writeWaiting), RETRY_MS);
  }
}

/** Never rejects: what cannot be stored stays in memory, where reads find it, and is tried again until it is stored. */
export async function save(batch: Batch): Promise<void> {
  for (const [name, records] of tablesIn(batch))
    for (const record of records) waiting.get(name)?.set(record.id, record);
  const written = enqueue(writeWaiting);
  // Storage that is known to be out of order must not hold up the operator.
  if (!problem.peek()) await withTimeout(written).catch(showStorageProblem);
  if (problem.peek()) showUnsaved();
}

/** An indexed field and the value that it must have. */
type IndexFilter<Name extends TableName> = [field: keyof Tables[Name] & string, value: string];

/** Stored and unsaved records, deleted ones included. Where storage fails, that is reported and the unsaved ones remain. */
export async function read<Name extends TableName>(name: Name, match?: IndexFilter<Name>): Promise<Tables[Name][]> {
  const unsavedBefore = unsavedIn(name);
  const stored = await withDatabase((database) => {
    const table = database.table<Tables[Name]>(name);
    return (match ? table.where(match[0]).equals(match[1]) : table).toArray();
  }).catch((cause): Tables[Name][] => {
    showStorageProblem(cause);
    return [];
  });
  // A record that was saved during the read may have been too late for it.
  const unsaved = [...unsavedBefore, ...unsavedIn(name)];
  if (unsaved.length === 0) return stored;
  const latest = new Map([...stored, ...unsaved].map((record) => [record.id, record]));
  return [...latest.values()].filter((record) => !match || record[match[0]] === match[1]);
}
