/**
 * Whether `items` fits `pattern`, in which `star` stands for any run of items. It backtracks to the last star
 * only, so it takes at most pattern × input steps whatever a config holds.
 */
export function fits<Part>(
  pattern: ArrayLike<Part>,
  items: ArrayLike<string>,
  star: Part,
  same: (part: Part, item: string) => boolean,
): boolean {
  let [at, item, starAt, starItem] = [0, 0, -1, 0];
  while (item < items.length) {
    const part = pattern[at];
    if (part === star) [starAt, starItem] = [at++, item];
    else if (part !== undefined && same(part, items[item] as string)) [at, item] = [at + 1, item + 1];
    else if (starAt === -1) return false;
    else [at, item] = [starAt + 1, ++starItem];
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}

/** `*` matches any run of characters; everything else matches itself. */
export function matchesWildcard(pattern: string, text: string): boolean {
  return fits(pattern, text, "*", (part, item) => part === item);
}

/** Whole path segments: `*` stays inside one, and `**` stands for any number of them. */
export function matchesSegments(pattern: readonly string[], segments: readonly string[]): boolean {
  return fits(pattern, segments, "**", matchesWildcard);
}
