import { agreeOnSyntax } from "../catalog/detect-runtime.js";
import { catalogOf, type Draft, detectionOf } from "../catalog/draft.js";
import { type Catalog, entriesIn } from "../model/catalog.js";

export interface MatchedCatalogs {
  readonly base: readonly Catalog[];
  readonly head: readonly Catalog[];
  /** The base catalog that each head catalog continues, if any. */
  readonly predecessors: ReadonlyMap<Catalog, Catalog>;
}

/** Only the last part of each, which is what stays when a file is split into namespaces. */
function keysOf({ sourceFiles }: Draft): Set<string> {
  return new Set(entriesIn(sourceFiles).map(({ key }) => key.slice(key.lastIndexOf(".") + 1)));
}

/** By pattern, and then, for catalogs that moved, by the source keys that they share. */
function predecessorsOf(base: readonly Draft[], head: readonly Draft[]): Map<Draft, Draft> {
  const unmatched = new Map(base.map((draft) => [draft.set.pattern, draft]));
  const predecessors = new Map<Draft, Draft>();
  for (const draft of head) {
    const same = unmatched.get(draft.set.pattern);
    if (same && unmatched.delete(draft.set.pattern)) predecessors.set(draft, same);
  }
  const gone = [...unmatched.values()].map((draft) => ({ draft, keys: keysOf(draft) }));
  const overlaps = head
    .filter((draft) => !predecessors.has(draft))
    .flatMap((draft) => {
      const keys = [...keysOf(draft)];
      return gone.map((old) => {
        const shared = keys.filter((key) => old.keys.has(key)).length;
        return {
          draft,
          old: old.draft,
          share: shared / Math.max(1, keys.length, old.keys.size),
          isLikely: shared * 2 >= old.keys.size,
        };
      });
    })
    .filter(({ isLikely, share }) => isLikely && share > 0)
    .sort((one, other) => other.share - one.share);
  for (const { draft, old } of overlaps) {
    if (!predecessors.has(draft) && unmatched.delete(old.set.pattern)) predecessors.set(draft, old);
  }
  return predecessors;
}

/** The catalogs of both sides, each in a syntax that it agrees on with its counterpart. */
export async function matchCatalogs(
  baseDrafts: readonly Draft[],
  headDrafts: readonly Draft[],
): Promise<MatchedCatalogs> {
  const earlier = predecessorsOf(baseDrafts, headDrafts);
  const base = new Map<Draft, Catalog>();
  const head: Catalog[] = [];
  const predecessors = new Map<Catalog, Catalog>();
  for (const draft of headDrafts) {
    const old = earlier.get(draft);
    const detection = detectionOf(draft);
    const before = old ? detectionOf(old) : detection;
    // A change to a settings file such as `l10n.yaml` does change how the messages are read.
    const isResettled = old !== undefined && old.set.syntax !== draft.set.syntax;
    const [baseSyntax, headSyntax] = isResettled ? [before.id, detection.id] : agreeOnSyntax(before, detection);
    const catalog = await catalogOf(draft, headSyntax);
    head.push(catalog);
    if (!old) continue;
    const predecessor = await catalogOf(old, baseSyntax);
    base.set(old, predecessor);
    predecessors.set(catalog, predecessor);
  }
  const all = baseDrafts.map((draft) => base.get(draft) ?? catalogOf(draft, detectionOf(draft).id));
  return { base: await Promise.all(all), head, predecessors };
}
