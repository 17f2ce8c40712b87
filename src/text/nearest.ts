import { distance } from "fastest-levenshtein";

/** The candidate with the fewest edits from `name`, if one is within `mostEdits`. Case is ignored. */
export function nearest(name: string, candidates: Iterable<string>, mostEdits: number): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let fewest = mostEdits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= fewest) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}
