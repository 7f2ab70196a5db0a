import { type ReadonlySignal, signal } from '@preact/signals';
import { createQueue } from '../lib/queue';
import {
  clearingSuspected,
  commit,
  problemOf,
  type StorageProblem,
  tablesIn,
  withDatabase,
  withTimeout,
} from './database';
import { type Batch, RESULTS_FILES, type Stored, TABLE_NAMES, type TableName, type Tables } from './records';
import { reloadChanges, tellOtherTabs } from './tabs';

const RETRY_MS = 3000;

const problem = signal<StorageProblem | null>(null);
const cleared = signal(false);
const failedIds = signal<ReadonlySet<string>>(new Set());

export const storageProblem: ReadonlySignal<StorageProblem | null> = problem;

/** Whether the site's data was cleared while this page was open. */
export const wasCleared: ReadonlySignal<boolean> = cleared;

/** The records that could not be stored so far. They exist only as long as this page is open. */
export const unsavedIds: ReadonlySignal<ReadonlySet<string>> = failedIds;

const waiting = new Map(TABLE_NAMES.map((name) => [name, new Map<string, Stored>()]));
/** What this page has read or written, to write it back if the site's data is cleared. The manager's files are too large. */
const seen = new Map<TableName, Map<string, Stored>>(
  TABLE_NAMES.filter((name) => name !== RESULTS_FILES).map((name) => [name, new Map<string, Stored>()]),
);
/** The logs of which `seen` holds all QSOs. */
const wholeLogs = new Set<string>();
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

function remember(name: TableName, records: Stored[]): void {
  const table = seen.get(name);
  for (const record of records) table?.set(record.id, record);
}

/** To be called for whatever has been committed. */
export function confirmSaved(batch: Batch): void {
  for (const [name, records] of tablesIn(batch)) {
    remember(name, records);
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
  const stored = await withDatabase(async (database) => {
    const table = database.table<Tables[Name]>(name);
    const records = await (match ? table.where(match[0]).equals(match[1]) : table).toArray();
    remember(name, records);
    if (name === 'qsos') for (const id of match ? [match[1]] : (seen.get('logs')?.keys() ?? [])) wholeLogs.add(id);
    return records;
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

/** Nothing is ever removed from the database, so a record that was seen there and is gone was cleared from outside. */
async function findCleared(): Promise<Batch> {
  const lost: Record<string, Stored[]> = {};
  for (const [name, table] of seen) {
    const ids = [...table.keys()];
    if (ids.length === 0) continue;
    const stored = new Set(await withDatabase((database) => database.table(name).toCollection().primaryKeys()));
    lost[name] = ids.flatMap((id) => (stored.has(id) || waiting.get(name)?.has(id) ? [] : (table.get(id) ?? [])));
  }
  // A log without its QSOs would look complete and empty.
  return { ...lost, logs: lost.logs?.filter(({ id }) => wholeLogs.has(id)) } as Batch;
}

/** Writes back what this page holds, if the site's data was cleared. */
export async function writeBackCleared(): Promise<void> {
  // Storage that fails is reported by the next read or write.
  const lost = await findCleared().catch(() => ({}));
  if (tablesIn(lost).length === 0) return;
  cleared.value = true;
  await save(lost);
  await reloadChanges(null);
}

clearingSuspected.subscribe((count) => count > 0 && void writeBackCleared());
