import { distinct } from '../radio/lists';
import { type Change, newId, type Patch, revised, type Stored } from './records';

const fieldsOf = <Whole>(...parts: Partial<Whole>[]): (keyof Whole)[] =>
  distinct(parts.flatMap((part) => Object.keys(part))) as (keyof Whole)[];

export const patchedFields = <Whole>({ before, after }: Patch<Whole>): (keyof Whole)[] => fieldsOf(before, after);

/** Null where the two say the same. */
export function patchBetween<Whole extends Stored>(old: Whole, next: Whole): Patch<Whole> | null {
  const patch: Patch<Whole> = { id: old.id, before: {}, after: {} };
  for (const field of fieldsOf<Whole>(old, next)) {
    if (field === 'changedAt' || JSON.stringify(old[field]) === JSON.stringify(next[field])) continue;
    patch.before[field] = old[field];
    patch.after[field] = next[field];
  }
  return patchedFields(patch).length > 0 ? patch : null;
}

/** Sets the patch's fields as they were on one side of it, and leaves later changes to other fields alone. */
export function patched<Whole extends Stored>(record: Whole, patch: Patch<Whole>, side: 'before' | 'after'): Whole {
  const next = revised(record, patch[side]);
  for (const field of patchedFields(patch)) if (patch[side][field] === undefined) delete next[field];
  return next;
}

export const newChange = (logId: string, what: Pick<Change, 'kind' | 'qsos' | 'log'>): Change => ({
  ...what,
  id: newId(),
  logId,
  madeAt: Date.now(),
  changedAt: Date.now(),
});
