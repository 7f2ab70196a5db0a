const MOST_REMEMBERED = 50_000;

/** Caches a pure function of a text. A contest repeats the same few calls and locators many thousand times. */
export function remember<Result>(compute: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      result = compute(text);
      known.set(text, result);
    }
    return result;
  };
}
