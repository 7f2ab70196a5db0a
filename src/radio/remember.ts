const MOST_REMEMBERED = 50_000;

/** Much quicker than a `Map` with many thousand texts, because it compares its keys without reading them. */
export const dictionary = <Value>(): Record<string | number, Value | undefined> => Object.create(null);

/** Caches a pure function of one value. A contest repeats the same few calls and locators many thousand times. */
export function remember<Result, Key extends string | number = string>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  let known = dictionary<Result>();
  let size = 0;
  let lastKey: Key | undefined;
  let lastResult: Result | undefined;
  return (key) => {
    // Most questions come several times in a row, and comparing is much cheaper than looking up.
    if (key === lastKey && lastResult !== undefined) return lastResult;
    let result: Result | undefined = known[key];
    if (result === undefined) {
      if (size++ >= MOST_REMEMBERED) [known, size] = [dictionary(), 0];
      result = compute(key);
      known[key] = result;
    }
    lastKey = key;
    lastResult = result;
    return result;
  };
}

/** The one copy of a text that keeps coming back. It saves memory, and is found in a map without being read again. */
export const shared = remember((text) => text);
