import { type ReadonlySignal, signal } from '@preact/signals';
import { commit, inTime, type Trouble, tablesIn, troubleOf } from './database';
import { queue } from './queue';
import { type Batch, type Stored, TABLE_NAMES, type TableName, type Tables } from './records';
import { tellOtherTabs } from './tabs';

const RETRY_MS = 3000;

const trouble = signal<Trouble | null>(null);
const failedIds = signal<ReadonlySet<string>>(new Set());

export const storageTrouble: ReadonlySignal<Trouble | null> = trouble;

/** The records that storage has refused so far. They exist only as long as this page is open. */
export const unsavedIds: ReadonlySignal<ReadonlySet<string>> = failedIds;

const waiting = new Map(TABLE_NAMES.map((name) => [name, new Map<string, Stored>()]));
const inTurn = queue();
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

export function reportTrouble(cause: unknown): void {
  trouble.value = troubleOf(cause);
}

/** To be called for whatever has been committed. */
export function confirmSaved(batch: Batch): void {
  for (const [name, records] of tablesIn(batch)) {
    const table = waiting.get(name);
    for (const record of records) if (table?.get(record.id) === record) table.delete(record.id);
  }
  tellOtherTabs(batch);
  if (!trouble.peek()) return;
  showUnsaved();
  if (failedIds.peek().size === 0) trouble.value = null;
}

async function writeWaiting(): Promise<void> {
  clearTimeout(retry);
  const batch = allUnsaved();
  if (tablesIn(batch).length === 0) return;
  try {
    await commit(batch);
    confirmSaved(batch);
  } catch (cause) {
    reportTrouble(cause);
    showUnsaved();
    retry = setTimeout(() => inTurn(writeWaiting), RETRY_MS);
  }
}

/** Never rejects: what storage refuses stays in memory, where reads find it, and is tried again until it is stored. */
export async function save(batch: Batch): Promise<void> {
  for (const [name, records] of tablesIn(batch))
    for (const record of records) waiting.get(name)?.set(record.id, record);
  const written = inTurn(writeWaiting);
  // Storage that is known to be out of order must not hold up the operator.
  if (!trouble.peek()) await inTime(written).catch(reportTrouble);
  if (trouble.peek()) showUnsaved();
}
