const MAX_CACHED = 50_000;

/** Caches a pure function of one value. A contest repeats the same few calls and locators many thousand times. */
export function memoize<Result, Key extends string | number = string>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  // With many thousand short texts as keys, an object is several times as fast as a Map.
  let cache: Partial<Record<Key, Result>> = Object.create(null);
  let size = 0;
  return (key) => {
    let result: Result | undefined = cache[key];
    if (result === undefined) {
      if (size++ >= MAX_CACHED) [cache, size] = [Object.create(null), 0];
      result = compute(key);
      cache[key] = result;
    }
    return result;
  };
}

/** The same for an object that does not change. The result is kept as long as the object is. */
export function memoizeByObject<Key extends object, Result extends object>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const cache = new WeakMap<Key, Result>();
  return (key) => {
    const result = cache.get(key) ?? compute(key);
    cache.set(key, result);
    return result;
  };
}
