/** Where users see the key of a text that the source locale lacks, a project may keep next to nothing in that locale's table. */

import { extensionOf } from "../layouts/paths.js";
import { type CatalogFile, entriesIn, type FileSet, type ReadFile, withEntries } from "../model/catalog.js";
import { hasNaturalKeys } from "./originals.js";
import { standInsFor } from "./source-files.js";

/** A full translation is seldom this many times the size of its source, whatever its script and encoding. */
const SIZE_RATIO = 3;
/** Elsewhere keys are seldom their own text, so it takes more to be worth reading the translations early. */
const SIZE_RATIO_ELSEWHERE = 10;
/** Enough for `{}` with a line break in it and after it, and too few for an entry. */
const EMPTY_FILE_BYTES = 6;

/** The translations whose size suggests that their source file is a stub. Only they need to be read to tell. */
export function findOversized({ format, files }: FileSet, sources: readonly CatalogFile[]): CatalogFile[] {
  // A bilingual file names its own source texts.
  if (format.originals !== undefined) return [];
  // In any format, a source with no entry at all shows that the keys are the text.
  const isEmpty = sources.length > 0 && sources.every(({ ref }) => ref.size <= EMPTY_FILE_BYTES);
  const ratio = format.fallsBackToKey || isEmpty ? SIZE_RATIO : SIZE_RATIO_ELSEWHERE;
  const kindOf = (file: CatalogFile): string => `${file.namespace}${extensionOf(file.ref.path)}`;
  const sizes = new Map(sources.map((file) => [kindOf(file), file.ref.size]));
  return files.filter((file) => file.ref.size > ratio * (sizes.get(kindOf(file)) ?? 0));
}

/** Source files made of the keys of those translations that are mostly their own text, and mostly not in `own`. */
export function standInsBesideStubs(own: readonly ReadFile[], oversized: readonly ReadFile[]): ReadFile[] {
  if (oversized.length === 0) return [];
  const known = new Set(own.flatMap((file) => entriesIn([file]).map(({ key }) => `${file.namespace}\0${key}`)));
  const unsourced = oversized.flatMap((file) => {
    const { entries } = file.document;
    const others = entries.filter(({ key }) => !known.has(`${file.namespace}\0${key}`));
    return hasNaturalKeys(file) && others.length * 2 > entries.length ? withEntries(file, others) : [];
  });
  return standInsFor(unsourced);
}
