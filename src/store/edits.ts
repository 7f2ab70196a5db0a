import { type Fields, isGroup, isSame, keysOf } from '../lib/values';
import type { Instant } from '../radio/time';
import { type Edits, newId, revised, type Stored } from './records';

// Each record remembers the edits of each of its fields. That is how a restore tells a newer value from a conflict.

/** These follow from other fields, and are never edited. */
const DERIVED_FIELDS = ['changedAt', 'edits', 'lastSerials', 'sent'];

/** Of these only the latest value matters: their earlier edits are forgotten, and they are never a conflict. */
export const isLatestOnly = (path: string): boolean => /^dial$|(^|\/)sentAs$/.test(path);

/** Stamps sort by time. */
export const stampOf = (time: Instant, id: string): string => `${String(time).padStart(15, '0')}.${id}`;

/** `station/locator`. */
export const pathTo = (parent: string, key: string): string => `${parent && `${parent}/`}${encodeURIComponent(key)}`;

/** A log's `sent` is derived, but a QSO's is its exchange. */
export const isDerived = (path: string, a: unknown, b: unknown): boolean =>
  DERIVED_FIELDS.includes(path) && !(path === 'sent' && (isGroup(a) || isGroup(b)));

/** Whether two values are compared field by field, rather than as a whole. */
export const hasFields = (path: string, a: unknown, b: unknown): boolean =>
  !isLatestOnly(path) && [a, b].some(isGroup) && [a, b].every((one) => one === undefined || isGroup(one));

/** The path and the new value of every field that differs. */
export function changedFields(old: object, next: object, parent = ''): [path: string, value: unknown][] {
  return keysOf(old, next).flatMap((key): [string, unknown][] => {
    const [path, was, becomes] = [pathTo(parent, key), (old as Fields)[key], (next as Fields)[key]];
    if (isDerived(path, was, becomes) || isSame(was, becomes)) return [];
    return hasFields(path, was, becomes) ? changedFields(Object(was), Object(becomes), path) : [[path, becomes]];
  });
}

export const valueAt = (record: object, path: string): unknown =>
  path.split('/').reduce<unknown>((value, key) => Object(value)[decodeURIComponent(key)], record);

/** The next version of a record, with a stamp for each field that changed. */
export function edited<Item extends Stored>(old: Stored, next: Item): Item {
  const edits: Edits = { ...old.edits };
  const id = newId().slice(0, 7);
  for (const [path] of changedFields(old, next)) {
    const earlier = edits[path] ?? [];
    // An edit is later than those that it replaces, even when the clock was put back.
    const stamp = stampOf(Math.max(Date.now(), Number.parseInt(earlier.at(-1) ?? '0', 10) + 1), id);
    edits[path] = isLatestOnly(path) ? [stamp] : [...earlier, stamp];
  }
  return revised({ ...next, changedAt: old.changedAt, edits });
}
