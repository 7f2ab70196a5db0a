// Small things that should outlive a reload. localStorage is instant, but loses its last writes in a crash: no QSO depends on it.

export function writeLocal(name: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(`hilltop.${name}`);
    else localStorage.setItem(`hilltop.${name}`, JSON.stringify(value));
  } catch {
    // Storage is full or switched off, which the database reports.
  }
}

export function readLocal<Value>(name: string): Value | undefined {
  try {
    return JSON.parse(localStorage.getItem(`hilltop.${name}`) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}
