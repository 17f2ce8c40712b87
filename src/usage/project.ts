import type { Config } from "../config/config.js";
import type { Catalog } from "../model/catalog.js";
import type { FileRef } from "../model/snapshot.js";
import { indexCatalog } from "./catalog-keys.js";
import { isReadByScripts } from "./catalog-users.js";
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

export async function loadProject(
  tree: SourceTree,
  catalogs: readonly Catalog[],
  config: Config,
  decisions: Decisions,
): Promise<Project> {
  const catalogPaths = new Set(catalogs.flatMap(({ files }) => files.map(({ ref }) => ref.path)));
  const sources = await linkSources(tree, await loadSources(tree, catalogPaths, config), config.functions);
  const indexes = new Map(
    catalogs
      .filter(isReadByScripts)
      .map((catalog) => [catalog, indexCatalog(catalog)] as const)
      .filter(([, { keys }]) => keys.length === 0 || !keys.every(isAppMetadata)),
  );
  const unlistedPaths = tree.files.map(({ path }) => path).filter((path) => !catalogPaths.has(path));
  const packages = groupByPackage(sources, [...indexes.keys()], unlistedPaths);
  return { files: tree.files, sources, packages, indexes, decisions };
}
