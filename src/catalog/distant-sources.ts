/** A source locale that is bundled with the code, while its translations are loaded from another folder. */

import { withoutExtension } from "../layouts/paths.js";
import type { Loader } from "../loader/loader.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { isUnreadable } from "../model/document.js";
import type { Snapshot } from "../model/snapshot.js";
import { sharesKeys } from "./contents.js";
import { readFiles } from "./documents.js";
import { chooseSource } from "./source-locale.js";

/** Two unrelated catalogs share a few keys, such as `cancel`, but not this many. */
const SHARED_KEYS = 0.8;

interface Pairing {
  readonly translations: FileSet;
  readonly source: FileSet;
  /** The largest of the translations' files that the source has a namespace for. There are two, since one may be broken. */
  readonly samples: readonly CatalogFile[];
}

/** A source may be written in a richer format, such as JSON5 for its comments, beside translations that a tool writes. */
function isCompatible(source: FileSet, translations: FileSet): boolean {
  return (
    source.format === translations.format || withoutExtension(source.pattern) === withoutExtension(translations.pattern)
  );
}

function findPairings(sets: readonly FileSet[], sourceLocale: string | undefined): Pairing[] {
  const free = sets.filter(({ configured, format, files }) => !configured && !format.originals && files.length > 0);
  const sourceFilesOf = (set: FileSet): number => chooseSource(set, sourceLocale).files.length;
  const sources = free.filter((set) => sourceFilesOf(set) === set.files.length);
  return free
    .filter((set) => sourceFilesOf(set) === 0)
    .flatMap((translations) =>
      sources.flatMap((source) => {
        const namespaces = new Set(source.files.map(({ namespace }) => namespace));
        const samples = translations.files
          .filter(({ namespace }) => namespaces.has(namespace))
          .sort((one, other) => other.ref.size - one.ref.size)
          .slice(0, 2);
        return samples.length > 0 && isCompatible(source, translations) ? [{ translations, source, samples }] : [];
      }),
    );
}

/** Joins each set that has no source to one that has nothing else, if they have the same keys. */
export async function withDistantSources(
  snapshot: Snapshot,
  sets: readonly FileSet[],
  sourceLocale: string | undefined,
  loader: Loader,
): Promise<FileSet[]> {
  const pairings = findPairings(sets, sourceLocale);
  const wanted = pairings.flatMap(({ source, samples }) => [...source.files, ...samples]);
  const read = await readFiles(snapshot, wanted, loader);
  const joined = new Map(sets.map((set) => [set, set]));
  for (const { translations, source, samples } of pairings) {
    const isFree = joined.has(source) && joined.get(translations) === translations;
    // A source that does not parse tells nothing, and breaking it must not part the two.
    const isBroken = read(source.files).some(({ document }) => isUnreadable(document));
    if (!isFree || !(isBroken || sharesKeys(read(samples), read(source.files), SHARED_KEYS))) continue;
    joined.set(translations, { ...translations, files: [...source.files, ...translations.files] });
    joined.delete(source);
  }
  return [...joined.values()];
}
