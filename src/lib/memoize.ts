const MAX_CACHED = 50_000;

/** Caches a pure function of one value. A contest repeats the same few calls and locators many thousand times. */
export function memoize<Result, Key extends string | number = string>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const cache = new Map<Key, Result>();
  return (key) => {
    let result = cache.get(key);
    if (result === undefined) {
      if (cache.size >= MAX_CACHED) cache.clear();
      result = compute(key);
      cache.set(key, result);
    }
    return result;
  };
}
