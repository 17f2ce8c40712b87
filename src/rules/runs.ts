import type { Severity } from "./rule.js";

/** Neighbours in a list that have one rule and one severity. */
export interface Run<Item> {
  readonly first: Item;
  readonly items: readonly Item[];
}

/** Where findings are many they come in long runs, so that sorting and counting them by run is far less work. */
export function runsOf<Item extends { readonly rule: string; readonly severity: Severity }>(
  items: readonly Item[],
): Run<Item>[] {
  const runs: Run<Item>[] = [];
  const { length } = items;
  for (let start = 0, end = 1; start < length; start = end++) {
    const first = items[start] as Item;
    const { rule, severity } = first;
    for (; end < length; end++) {
      const item = items[end] as Item;
      if (item.rule !== rule || item.severity !== severity) break;
    }
    runs.push({ first, items: items.slice(start, end) });
  }
  return runs;
}
