export function addToGroup<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) addToGroup(groups, keyOf(item), item);
  return groups;
}

/** How often each value that is present occurs. */
export function countValues<Value>(values: Iterable<Value | null | undefined>): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) {
    if (value !== null && value !== undefined && value !== '') counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return counts;
}

/** The most frequent value that is present; the first of them on a tie. */
export const mostCommon = <Value>(values: Iterable<Value | null | undefined>): Value | undefined =>
  maxBy(countValues(values), ([, count]) => count)?.[0];

/** The item that rates highest; the first of them on a tie. */
export function maxBy<Item>(items: Iterable<Item>, rate: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let bestRating = -Infinity;
  for (const item of items) {
    const rating = rate(item);
    if (rating > bestRating) [best, bestRating] = [item, rating];
  }
  return best;
}

export const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

/** Without a count, of all. */
export const sumOfHighest = (values: readonly number[], count?: number): number =>
  sumOf(values.toSorted((a, b) => b - a).slice(0, count), (value) => value);

export const distinct = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** A binary search: how many items pass a test that holds for the start of a list and for nothing after it. */
export function countWhile<Item>(items: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}
