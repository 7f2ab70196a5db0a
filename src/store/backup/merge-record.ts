import { distinct, groupBy } from '../../lib/lists';
import { canonicalJson, type Fields, isSame, keysOf } from '../../lib/values';
import { changedFields, hasFields, isDerived, isLatestOnly, pathTo, stampOf, valueAt } from '../edits';
import { type Change, type Conflict, type Edits, isLive, type Stored } from '../records';

export type FieldConflict = Pick<Conflict, 'id' | 'path' | 'kept' | 'lost'>;

const stampsOf = (record: Stored, path: string): string[] => record.edits?.[path] ?? [];

const lastStamp = (record: Stored, path: string): string => stampsOf(record, path).at(-1) ?? '';

function joinedEdits(one: Edits = {}, other: Edits = {}): Edits {
  return Object.fromEntries(
    keysOf(one, other).map((path) => {
      const stamps = distinct([...(one[path] ?? []), ...(other[path] ?? [])]).sort();
      return [path, isLatestOnly(path) ? stamps.slice(-1) : stamps];
    }),
  );
}

/** Whether one version's value of a field replaces the other's. Both devices come to the same answer. */
function isLater(one: Stored, other: Stored, path: string): boolean {
  if (lastStamp(one, path) !== lastStamp(other, path)) return lastStamp(one, path) > lastStamp(other, path);
  // Format 1 did not mark the time of sending, and no QSO that is logged elsewhere takes that mark away.
  if (path === 'sentAs' && !(valueAt(one, path) && valueAt(other, path))) return Boolean(valueAt(one, path));
  if (one.changedAt !== other.changedAt) return one.changedAt > other.changedAt;
  // An undone restore leaves a deleted copy with the same time.
  if (path === 'isDeleted') return isLive(one);
  return (canonicalJson(valueAt(one, path)) ?? '') > (canonicalJson(valueAt(other, path)) ?? '');
}

/** The later version was made without knowing of the earlier one's value. */
function isConflict(later: Stored, earlier: Stored, path: string): boolean {
  if (isLatestOnly(path) || path === 'isDeleted') return false;
  const replaced = lastStamp(earlier, path);
  return replaced === lastStamp(later, path) || (replaced !== '' && !stampsOf(later, path).includes(replaced));
}

/** The last edit of a version that the other one does not know of. */
const unknownEdit = (version: Stored, other: Stored): string | undefined =>
  Object.keys(version.edits ?? {})
    .filter((path) => !isLatestOnly(path) && !stampsOf(other, path).includes(lastStamp(version, path)))
    .map((path) => lastStamp(version, path))
    .sort()
    .at(-1);

/** Two versions of a record, merged field by field. Where both changed a field, the later edit wins. */
export function mergeRecord<Item extends Stored>(
  mine: Item,
  theirs: Item,
): { merged: Item; conflicts: FieldConflict[] } {
  const conflicts: FieldConflict[] = [];

  function mergeValue(path: string, a: unknown, b: unknown): unknown {
    if (isDerived(path, a, b) || isSame(a, b)) return a;
    if (hasFields(path, a, b)) {
      const group = mergeGroup(path, Object(a), Object(b));
      return Object.keys(group).length > 0 || (a && b) ? group : undefined;
    }
    const [later, earlier] = isLater(theirs, mine, path) ? [theirs, mine] : [mine, theirs];
    const [kept, lost] = later === mine ? [a, b] : [b, a];
    if (isConflict(later, earlier, path)) {
      conflicts.push({ id: `${mine.id} ${path} ${lastStamp(earlier, path)}`, path, kept, lost });
    }
    return kept;
  }

  function mergeGroup(parent: string, a: Fields, b: Fields): Fields {
    const fields = keysOf(a, b).map((key) => [key, mergeValue(pathTo(parent, key), a[key], b[key])]);
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  }

  const edits = joinedEdits(mine.edits, theirs.edits);
  const merged = {
    ...mergeGroup('', Object(mine), Object(theirs)),
    changedAt: Math.max(mine.changedAt, theirs.changedAt),
    ...(Object.keys(edits).length > 0 && { edits }),
  } as Item;
  // An edit of something that the other device has deleted is stored, but nobody would see it.
  const unseen =
    isLive(mine) === isLive(theirs) ? undefined : isLive(mine) ? unknownEdit(mine, theirs) : unknownEdit(theirs, mine);
  if (merged.isDeleted && unseen)
    conflicts.push({ id: `${mine.id} isDeleted ${unseen}`, path: 'isDeleted', kept: true });
  return { merged, conflicts };
}

/** Format 1 stamped no fields, but its history says when each was changed. Gives the way to add those stamps to a record. */
export function stampsFromHistory(changes: readonly Change[] = []): <Item extends Stored>(record: Item) => Item {
  const steps = changes
    .filter((change) => isLive(change) && !change.isStamped)
    .flatMap(({ id: changeId, madeAt, changedAt, isUndone, qsos, log }) =>
      [...qsos, ...(log ? [log] : [])].flatMap(({ id, before, after }) => [
        // One earlier, so that an edit that is stamped in the same instant counts as later.
        { id, stamp: stampOf(madeAt - 1, changeId), fields: changedFields(before, after) },
        ...(changedAt > madeAt + 1 || isUndone
          ? [
              {
                id,
                stamp: stampOf(changedAt - 1, changeId),
                fields: isUndone ? changedFields(after, before) : changedFields(before, after),
              },
            ]
          : []),
      ]),
    );
  const byRecord = groupBy(steps, ({ id }) => id);
  return (record) => {
    const own = byRecord.get(record.id)?.toSorted((a, b) => (a.stamp < b.stamp ? -1 : 1));
    if (!own) return record;
    const values = own.flatMap(({ stamp, fields }) => fields.map(([path, value]) => ({ path, value, stamp })));
    const edits = [...groupBy(values, ({ path }) => path)].map(([path, edits]) => {
      // A restore of format 1 took over steps that it had not applied.
      const last = edits.findLastIndex(({ value }) => record.edits?.[path] || isSame(value, valueAt(record, path)));
      return [path, edits.slice(0, last + 1).map(({ stamp }) => stamp)];
    });
    return {
      ...record,
      edits: joinedEdits(record.edits, Object.fromEntries(edits.filter(([, stamps]) => stamps?.length))),
    };
  };
}
