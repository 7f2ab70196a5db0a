export type Fields = Record<string, unknown>;

/** An exchange or a station, as opposed to a single value or a list. */
export const isGroup = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JSON with sorted keys, so that equal values give the same text. */
export const canonicalJson = (value: unknown): string | undefined =>
  JSON.stringify(value, (_key, part: unknown) =>
    isGroup(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

export const keysOf = (...groups: object[]): string[] => [...new Set(groups.flatMap((group) => Object.keys(group)))];

/** Whether two JSON values are equal. The order of keys does not matter, and an undefined field is an absent one. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  return isGroup(a) && isGroup(b) ? keysOf(a, b).every((key) => isSame(a[key], b[key])) : a === b;
}

/** FNV-1a. It tells a changed character, and is no defence against intent. */
export function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** Sets only what is there, so that a log holds no empty values. */
export function assignPresent<Target extends object>(target: Target, values: Partial<Target>): Target {
  for (const key in values) {
    const value = values[key];
    const isEmpty = value === undefined || value === '' || (Array.isArray(value) && value.length === 0);
    if (!isEmpty) target[key] = value as Target[typeof key];
  }
  return target;
}
