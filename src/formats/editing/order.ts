import { append } from "../../model/collections.js";

/**
 * Where new items go among those of a file: each after the one that comes last before it in the source. The result
 * maps an index of `ranks`, or -1 for the front, to the items that follow it. Both lists hold places in the source;
 * an item that the source lacks has none, and stays in front if it is there, as a header does.
 */
export function placeByRank<Item extends { readonly rank: number }>(
  ranks: readonly (number | undefined)[],
  items: readonly Item[],
): Map<number, Item[]> {
  const ranked = ranks.flatMap((rank, index) => (rank === undefined ? [] : { rank, index }));
  let after = (ranked[0]?.index ?? ranks.length) - 1;
  ranked.sort((one, other) => other.rank - one.rank || other.index - one.index);
  const places = new Map<number, Item[]>();
  for (const item of items.toSorted((one, other) => one.rank - other.rank)) {
    for (let next = ranked.at(-1); next && next.rank <= item.rank; next = ranked.at(-1)) {
      after = next.index;
      ranked.pop();
    }
    append(places, after, item);
  }
  return places;
}
