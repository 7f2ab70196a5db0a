const MOST_REMEMBERED = 50_000;

/** Caches a pure function of one value. A contest repeats the same few calls and locators many thousand times. */
export function remember<Result, Key = string>(compute: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  let lastKey: Key | undefined;
  let lastResult: Result | undefined;
  return (key) => {
    // Most questions come several times in a row, and comparing is much cheaper than looking up.
    if (key === lastKey && lastResult !== undefined) return lastResult;
    let result = known.get(key);
    if (result === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      result = compute(key);
      known.set(key, result);
    }
    lastKey = key;
    lastResult = result;
    return result;
  };
}

/** The one copy of a text that keeps coming back. It saves memory, and is found in a map without being read again. */
export const shared = remember((text) => text);
