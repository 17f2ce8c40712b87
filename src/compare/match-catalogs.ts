import { detectRuntime, whoseRuntime } from "../catalog/detect-runtime.js";
import { type FoundCatalog, openCatalog } from "../catalog/found-catalog.js";
import { chooseReading } from "../catalog/reading.js";
import { type Catalog, entriesIn } from "../model/catalog.js";
import type { CatalogReading } from "../model/evidence.js";

export interface MatchedCatalogs {
  readonly base: readonly Catalog[];
  readonly head: readonly Catalog[];
  /** The base catalog that each head catalog continues, if any. */
  readonly predecessors: ReadonlyMap<Catalog, Catalog>;
}

/** Only the last part of each, which is what stays when a file is split into namespaces. */
function leafKeys({ sourceFiles }: FoundCatalog): Set<string> {
  return new Set(entriesIn(sourceFiles).map(({ key }) => key.slice(key.lastIndexOf(".") + 1)));
}

/** By pattern, and then, for catalogs that moved, by the source keys that they share. */
function findPredecessors(
  base: readonly FoundCatalog[],
  head: readonly FoundCatalog[],
): Map<FoundCatalog, FoundCatalog> {
  const unmatched = new Map(base.map((candidate) => [candidate.set.pattern, candidate]));
  const predecessors = new Map<FoundCatalog, FoundCatalog>();
  for (const candidate of head) {
    const same = unmatched.get(candidate.set.pattern);
    if (same && unmatched.delete(candidate.set.pattern)) predecessors.set(candidate, same);
  }
  const gone = [...unmatched.values()].map((candidate) => ({ candidate, keys: leafKeys(candidate) }));
  const overlaps = head
    .filter((candidate) => !predecessors.has(candidate))
    .flatMap((candidate) => {
      const keys = [...leafKeys(candidate)];
      return gone.map((old) => {
        const shared = keys.filter((key) => old.keys.has(key)).length;
        return {
          candidate,
          old: old.candidate,
          share: shared / Math.max(1, keys.length, old.keys.size),
          isLikely: shared * 2 >= old.keys.size,
        };
      });
    })
    .filter(({ isLikely, share }) => isLikely && share > 0)
    .sort((one, other) => other.share - one.share);
  for (const { candidate, old } of overlaps) {
    if (!predecessors.has(candidate) && unmatched.delete(old.set.pattern)) predecessors.set(candidate, old);
  }
  return predecessors;
}

/** How the two sides of one catalog are read. */
async function agreeOnReadings(
  base: FoundCatalog,
  head: FoundCatalog,
): Promise<[base: CatalogReading, head: CatalogReading]> {
  const [before, after] = [detectRuntime(base), detectRuntime(head)];
  // A change to a runtime's settings file does change how the messages are read.
  const whose = base.set.prescribedRuntime === head.set.prescribedRuntime ? whoseRuntime(before, after) : "own";
  // Only the base has shipped, so a source message that the change breaks cannot put the reading in doubt.
  const reading = await chooseReading(base, whose === "head" ? after : before);
  if (whose !== "own") return [reading, reading];
  const own = await chooseReading({ ...head, sourceFiles: [] }, after);
  return [reading, own];
}

/** The catalogs of both sides, each read in a way that it agrees on with its counterpart. */
export async function matchCatalogs(
  baseFound: readonly FoundCatalog[],
  headFound: readonly FoundCatalog[],
): Promise<MatchedCatalogs> {
  const earlier = findPredecessors(baseFound, headFound);
  const base = new Map<FoundCatalog, Catalog>();
  const head: Catalog[] = [];
  const predecessors = new Map<Catalog, Catalog>();
  for (const found of headFound) {
    const old = earlier.get(found);
    const [before, after] = old ? await agreeOnReadings(old, found) : [undefined, await chooseReading(found)];
    const catalog = await openCatalog(found, after);
    head.push(catalog);
    if (!old || !before) continue;
    const predecessor = await openCatalog(old, before);
    base.set(old, predecessor);
    predecessors.set(catalog, predecessor);
  }
  const all = baseFound.map(async (found) => base.get(found) ?? openCatalog(found, await chooseReading(found)));
  return { base: await Promise.all(all), head, predecessors };
}
