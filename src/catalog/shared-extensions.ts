/** Where formats share an extension, each lays the files out in its own way, and the contents tell which is right. */

import { formatsFor } from "../formats/index.js";
import type { Loader } from "../loader/loader.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { readFiles } from "./documents.js";
import type { FoundCatalog } from "./found-catalog.js";
import { chooseSource } from "./source-locale.js";
import type { Survey } from "./survey.js";

/** The file that speaks for a set: one of its source, which is read anyway, else its smallest. */
function chooseWitness(set: FileSet): CatalogFile | undefined {
  if (formatsFor(set.pattern).length < 2) return undefined;
  const bySize = set.files.toSorted((one, other) => one.ref.size - other.ref.size);
  return [...chooseSource(set, undefined).files, ...bySize].find(({ ref }) => ref.size > 0) ?? bySize[0];
}

/** The sets whose files are in the set's format. In a review, a catalog of the base keeps the format that it had. */
export async function withProperFormats(
  { snapshot, sets }: Survey,
  earlier: readonly FoundCatalog[],
  loader: Loader,
): Promise<FileSet[]> {
  const formerly = new Map(earlier.flatMap(({ set }) => set.files.map(({ ref }) => [ref.path, set.format] as const)));
  const witnesses = sets.map(chooseWitness);
  const read = await readFiles(
    snapshot,
    witnesses.filter((file) => file !== undefined),
    loader,
  );
  return sets.filter(({ format }, index) => {
    const witness = witnesses[index];
    if (!witness) return true;
    const former = formerly.get(witness.ref.path);
    if (former) return former === format;
    return read([witness])[0]?.document.signedFormat === (format.signature ? format.id : undefined);
  });
}
