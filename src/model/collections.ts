/** Adds a value to the list under a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The value under a key, which `create` makes the first time. */
export function obtain<Key, Value>(
  values: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  let value = values.get(key);
  if (value === undefined) {
    value = create();
    values.set(key, value);
  }
  return value;
}

/** `lists.flat()`, which V8 does an item at a time and many times as slowly. */
export function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  let all: Item[] = [];
  // A call takes only so many arguments.
  for (let at = 0; at < lists.length; at += 10_000) all = all.concat(...lists.slice(at, at + 10_000));
  return all;
}

/** The one value that all the items are, or `undefined` if there are none or they differ. */
export function sole<Item>(items: Iterable<Item>): Item | undefined {
  const distinct = [...new Set(items)];
  return distinct.length === 1 ? distinct[0] : undefined;
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** Runs of items within both bounds. An item that is too large for any batch gets one of its own. */
export function inBatches<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
  mostSize: number,
  mostItems = Infinity,
): Item[][] {
  const batches: Item[][] = [];
  let size = 0;
  for (const item of items) {
    const last = batches.at(-1);
    size += sizeOf(item);
    if (last && last.length < mostItems && size <= mostSize) {
      last.push(item);
    } else {
      batches.push([item]);
      size = sizeOf(item);
    }
  }
  return batches;
}

/** A function that calls `create` the first time, and gives the same value ever after. */
export function once<Value extends object | boolean>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}

/** Runs of neighbouring items that have the same value. */
export function splitWhereChanging<Item>(items: readonly Item[], valueFor: (item: Item) => string): Item[][] {
  const runs: Item[][] = [];
  let last: string | undefined;
  for (const item of items) {
    const value = valueFor(item);
    if (value === last) runs.at(-1)?.push(item);
    else runs.push([item]);
    last = value;
  }
  return runs;
}

/** In a sorted list, the index of the first item that `isBefore` does not hold for, or else its length. */
export function lowerBound<Item>(sorted: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}
