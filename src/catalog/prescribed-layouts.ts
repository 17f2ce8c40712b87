import { formatOf } from "../formats/index.js";
import type { FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { FileRef } from "../model/snapshot.js";
import { RUNTIMES } from "../runtimes/index.js";
import { matchesSegments } from "../text/wildcard.js";

const LAYOUTS = RUNTIMES.flatMap(({ layouts = [] }) => layouts);

/** The sets among `refs` that are laid out as their platform prescribes. `isWanted` is asked only about its formats. */
export function findPrescribedSets(refs: readonly FileRef[], isWanted: (path: string) => boolean): FileSet[] {
  const byFormat = groupBy(refs, ({ path }) => formatOf(path));
  return LAYOUTS.flatMap((layout) => {
    const own = layout.formats.flatMap((format) => byFormat.get(format) ?? []).filter(({ path }) => isWanted(path));
    return layout.findSets(
      own.sort((one, other) => (one.path < other.path ? -1 : 1)),
      refs,
    );
  });
}

/** A configured pattern in a platform's own layout also takes in the files that go with it, such as the base. */
export function matchPrescribedSets(pattern: string, refs: readonly FileRef[]): FileSet[] {
  const widened = LAYOUTS.map((layout) => layout.widen?.(pattern)).find(Boolean);
  if (!widened) return [];
  const wildcards = widened.replace(/-?\{locale\}|\{namespace\}/g, "*").split("/");
  return findPrescribedSets(refs, (path) => matchesSegments(wildcards, path.split("/")));
}
