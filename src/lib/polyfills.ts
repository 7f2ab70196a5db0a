// The array methods that came after Safari 15.4 and Chrome 100. The page and the worker import this first.

const METHODS = {
  toSorted<Item>(this: Item[], compare?: (a: Item, b: Item) => number): Item[] {
    return [...this].sort(compare);
  },
  toReversed<Item>(this: Item[]): Item[] {
    return [...this].reverse();
  },
  toSpliced<Item>(this: Item[], ...splice: [start: number, count: number, ...items: Item[]]): Item[] {
    const copy = [...this];
    copy.splice(...splice);
    return copy;
  },
  with<Item>(this: Item[], index: number, item: Item): Item[] {
    const copy = [...this];
    copy[index < 0 ? copy.length + index : index] = item;
    return copy;
  },
};

for (const [name, value] of Object.entries(METHODS)) {
  if (!(name in Array.prototype))
    Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true });
}

export {};
