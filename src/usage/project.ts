import type { Config } from "../config/config.js";
import type { Catalog } from "../model/catalog.js";
import type { FileRef } from "../model/snapshot.js";
import { loadLibraries } from "../runtimes/index.js";
import { indexCatalog } from "./catalog-keys.js";
import { isReadByScripts, ownLanguage } from "./catalog-users.js";
import { isAppMetadata } from "./conventions.js";
import type { Decisions } from "./decisions.js";
import type { KeyIndex } from "./key-index.js";
import { type LinkedSources, linkSources } from "./link-sources.js";
import { loadSources, type SourceTree } from "./load-sources.js";
import { type CodePackage, groupByPackage } from "./packages.js";

/** The code of one tree, linked and set beside its catalogs. */
export interface Project {
  readonly files: readonly FileRef[];
  readonly sources: LinkedSources;
  readonly packages: readonly CodePackage[];
  /** The keys of each catalog that the code reads. */
  readonly indexes: ReadonlyMap<Catalog, KeyIndex>;
  readonly decisions: Decisions;
}

function pathsIn(catalogs: readonly Catalog[]): Set<string> {
  return new Set(catalogs.flatMap(({ files }) => files.map(({ ref }) => ref.path)));
}

/** Reads and links the code that may use those catalogs. */
export async function readSources(
  tree: SourceTree,
  catalogs: readonly Catalog[],
  config: Config,
): Promise<LinkedSources> {
  const ownLanguages = new Set(catalogs.flatMap((catalog) => ownLanguage(catalog) ?? []));
  const libraries = await loadLibraries();
  const sources = await loadSources(tree, { catalogPaths: pathsIn(catalogs), ownLanguages, libraries }, config);
  return linkSources(tree, sources, libraries, config.functions);
}

export async function loadProject(
  tree: SourceTree,
  catalogs: readonly Catalog[],
  config: Config,
  decisions: Decisions,
): Promise<Project> {
  const sources = await readSources(tree, catalogs, config);
  const languages = new Set(sources.uses.flatMap(({ file }) => file.ownLanguage ?? []));
  const indexes = new Map(
    catalogs
      .filter((catalog) => isReadByScripts(catalog) || languages.has(ownLanguage(catalog) ?? ""))
      .map((catalog) => [catalog, indexCatalog(catalog, sources.uses, decisions)] as const)
      .filter(([, { keys }]) => keys.length === 0 || !keys.every(isAppMetadata)),
  );
  const catalogPaths = pathsIn(catalogs);
  const unlistedPaths = tree.files.map(({ path }) => path).filter((path) => !catalogPaths.has(path));
  const packages = groupByPackage(sources, [...indexes.keys()], unlistedPaths);
  return { files: tree.files, sources, packages, indexes, decisions };
}
