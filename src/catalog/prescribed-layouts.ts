import { formatOf } from "../formats/index.js";
import type { FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { PrescribedLayout } from "../model/runtime.js";
import type { FileRef } from "../model/snapshot.js";
import { RUNTIMES } from "../runtimes/index.js";
import { matchesSegments } from "../text/wildcard.js";

const LAYOUTS = RUNTIMES.flatMap(({ layouts = [] }) => layouts);

function layoutFor({ path }: FileRef): PrescribedLayout | undefined {
  const format = formatOf(path);
  return format && LAYOUTS.find(({ formats }) => formats.includes(format));
}

/** The sets among `refs` that are laid out as their platform prescribes. `isWanted` is asked only about its formats. */
export function findPrescribedSets(refs: readonly FileRef[], isWanted: (path: string) => boolean): FileSet[] {
  const wanted = refs.filter((ref) => layoutFor(ref) && isWanted(ref.path));
  return [...groupBy(wanted, layoutFor)].flatMap(([layout, own]) => layout?.findSets(own) ?? []);
}

/** A configured pattern in a platform's own layout also takes in the files that go with it, such as the base. */
export function matchPrescribedSets(pattern: string, refs: readonly FileRef[]): FileSet[] {
  const widened = LAYOUTS.map((layout) => layout.widen?.(pattern)).find(Boolean);
  if (!widened) return [];
  const wildcards = widened.replace(/-?\{locale\}|\{namespace\}/g, "*").split("/");
  return findPrescribedSets(refs, (path) => matchesSegments(wildcards, path.split("/")));
}
