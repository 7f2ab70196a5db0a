import { read } from './read';
import { isLive, type ShelfName, type Stored, type Undo } from './records';
import { save } from './unsaved';

/** A plain collection beside the logs. Items are JSON values or hold a Uint8Array, and travel in the backup. */
export interface Shelf<Item> {
  all(): Promise<(Item & Stored)[]>;
  put(items: (Item & { id: string })[]): Promise<void>;
  remove(ids: string[]): Promise<Undo>;
}

export function shelf<Item>(name: ShelfName): Shelf<Item> {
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
