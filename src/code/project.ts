import type { Catalog } from "../model/catalog.js";
import type { FileRef } from "../model/snapshot.js";
import type { Decisions } from "../usage/decisions.js";
import { type Audience, audiencesOf, isForScripts } from "./keys/audience.js";
import { indexCatalog } from "./keys/catalog-keys.js";
import { isAppMetadata } from "./keys/conventions.js";
import type { KeyIndex } from "./keys/key-index.js";
import { findUses } from "./link/lookups.js";
import { type LibraryOptions, libraryOptions } from "./link/options.js";
import type { Sources } from "./load-sources.js";
import { isAuxiliary } from "./source-files.js";

/** One side's code, linked and matched to its catalogs. */
export interface Project {
  readonly files: readonly FileRef[];
  readonly sources: Sources;
  readonly audiences: readonly (Audience & { readonly options: LibraryOptions })[];
  /** Of the catalogs that JavaScript reads. */
  readonly indexes: ReadonlyMap<Catalog, KeyIndex>;
  readonly decisions: Decisions;
}

const ENGLISH_FILE = /(^|[/.])en([-_][A-Z]{2})?(\/[^/]+)?\.(json5?|ya?ml|[jt]s)$/;

export function catalogPaths(catalogs: readonly Catalog[]): Set<string> {
  return new Set(catalogs.flatMap(({ files }) => files.map(({ ref }) => ref.path)));
}

export function linkProject(
  { files, catalogs }: { readonly files: readonly FileRef[]; readonly catalogs: readonly Catalog[] },
  sources: Sources,
  functions: readonly string[],
  decisions: Decisions,
): Project {
  const indexes = new Map(
    catalogs
      .filter(isForScripts)
      .map((catalog) => [catalog, indexCatalog(catalog)] as const)
      .filter(([, { keys }]) => keys.length === 0 || !keys.every(isAppMetadata)),
  );
  const listed = catalogPaths(catalogs);
  const strays = files.filter(({ path }) => ENGLISH_FILE.test(path) && !listed.has(path) && !isAuxiliary(path));
  const homesOfStrays = new Set(strays.map(({ path }) => sources.packages.of(path)));
  const audiences = audiencesOf(sources, findUses(sources, functions), [...indexes.keys()]).map((audience) => ({
    ...audience,
    options: libraryOptions(
      sources,
      ({ path }) => sources.packages.of(path) === audience.home,
      homesOfStrays.has(audience.home),
    ),
  }));
  return { files, sources, audiences, indexes, decisions };
}
