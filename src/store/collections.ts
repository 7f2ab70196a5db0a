import { edited } from './edits';
import { type CollectionName, isLive, RESULTS_DECISIONS, type Stored, type Undo } from './records';
import { read, save } from './storage';

/** A plain collection beside the logs. Items are JSON values or hold a Uint8Array, and travel in the backup. */
export interface Collection<Item> {
  all(): Promise<(Item & Stored)[]>;
  put(items: (Item & { id: string })[]): Promise<void>;
  remove(ids: string[]): Promise<Undo>;
}

/** Decisions are merged field by field on restoring, so their edits are stamped. The other items are merged whole. */
async function nextVersions(name: CollectionName, items: { id: string }[]): Promise<Stored[]> {
  const versions = items.map((item) => ({ ...item, changedAt: Date.now() }));
  if (name !== RESULTS_DECISIONS) return versions;
  const known = new Map((await read(name)).map((record) => [record.id, record]));
  return versions.map((next) => edited(known.get(next.id) ?? { id: next.id, changedAt: 0 }, next));
}

export function collection<Item>(name: CollectionName): Collection<Item> {
  const all = async () => (await read(name)).filter(isLive) as (Item & Stored)[];
  const put = async (items: { id: string }[]) => save({ [name]: await nextVersions(name, items) });
  return {
    all,
    put,
    async remove(ids) {
      const chosen = new Set(ids);
      const removed = (await all()).filter(({ id }) => chosen.has(id));
      // Only the mark stays, because an item may be a large file.
      await put(ids.map((id) => ({ id, isDeleted: true })));
      return () => put(removed);
    },
  };
}
