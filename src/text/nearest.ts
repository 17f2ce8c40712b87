import { createRequire } from "node:module";

/** The candidate with the fewest edits from `name`, if one is within `mostEdits`. Case is ignored. */
export function nearest(name: string, candidates: Iterable<string>, mostEdits: number): string | undefined {
  // Most scans never get here, and loading the package takes as long as checking a locale.
  const levenshtein: typeof import("fastest-levenshtein") = createRequire(import.meta.url)("fastest-levenshtein");
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let fewest = mostEdits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= fewest) continue;
    const edits = levenshtein.distance(wanted, candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}
