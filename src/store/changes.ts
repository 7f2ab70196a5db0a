import { distinct } from '../lib/lists';
import { type Fields, isGroup, isSame } from '../lib/values';
import { edited } from './edits';
import { type Change, newId, type Patch, type Stored } from './records';

const fieldsOf = <Whole>(...parts: Partial<Whole>[]): (keyof Whole)[] =>
  distinct(parts.flatMap((part) => Object.keys(part))) as (keyof Whole)[];

export const patchedFields = <Whole>({ before, after }: Patch<Whole>): (keyof Whole)[] => fieldsOf(before, after);

/** Null where the two say the same. */
export function patchBetween<Whole extends Stored>(old: Whole, next: Whole): Patch<Whole> | null {
  const patch: Patch<Whole> = { id: old.id, before: {}, after: {} };
  for (const field of fieldsOf<Whole>(old, next)) {
    if (field === 'changedAt' || field === 'edits' || isSame(old[field], next[field])) continue;
    patch.before[field] = old[field];
    patch.after[field] = next[field];
  }
  return patchedFields(patch).length > 0 ? patch : null;
}

function moved(current: Fields, from: Fields, to: Fields): Fields {
  const next = { ...current };
  for (const field of fieldsOf(from, to)) {
    const [now, was, becomes] = [current[field], from[field], to[field]];
    if (isSame(was, becomes)) continue;
    if (becomes === undefined) delete next[field];
    else next[field] = isGroup(now) && isGroup(was) && isGroup(becomes) ? moved(now, was, becomes) : becomes;
  }
  return next;
}

/** Sets the patch's fields as they were on one side of it, and leaves later changes to other fields alone. */
export function patched<Whole extends Stored>(record: Whole, patch: Patch<Whole>, side: 'before' | 'after'): Whole {
  return edited(record, moved(Object(record), patch[side === 'after' ? 'before' : 'after'], patch[side]) as Whole);
}

/** A record with those changes that a form made to an older version of it. */
export const withFormChanges = <Whole extends object>(record: Whole, loaded: Whole, form: Whole): Whole =>
  moved(Object(record), Object(loaded), Object(form)) as Whole;

export const newChange = (logId: string, what: Pick<Change, 'kind' | 'qsos' | 'log'>): Change => ({
  ...what,
  id: newId(),
  logId,
  isStamped: true,
  madeAt: Date.now(),
  changedAt: Date.now(),
});
