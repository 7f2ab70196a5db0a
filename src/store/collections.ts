import { type CollectionName, isLive, type Stored, type Undo } from './records';
import { read, save } from './storage';

/** A plain collection beside the logs. Items are JSON values or hold a Uint8Array, and travel in the backup. */
export interface Collection<Item> {
  all(): Promise<(Item & Stored)[]>;
  put(items: (Item & { id: string })[]): Promise<void>;
  remove(ids: string[]): Promise<Undo>;
}

export function collection<Item>(name: CollectionName): Collection<Item> {
  const all = async () => (await read(name)).filter(isLive) as (Item & Stored)[];
  const put = (items: { id: string }[]) => save({ [name]: items.map((item) => ({ ...item, changedAt: Date.now() })) });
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
