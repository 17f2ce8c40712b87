import type { Catalog, CatalogFile, FileSet, ReadFile } from "../model/catalog.js";
import { append } from "../model/collections.js";
import { loadRuntime } from "../runtimes/index.js";
import { buildBundle } from "./bundle.js";

/** A catalog whose source is read but whose runtime is not chosen yet, since a review's two sides choose it together. */
export interface FoundCatalog {
  readonly set: FileSet;
  readonly sourceLocale: string;
  readonly sourceKind: Catalog["sourceKind"];
  /** The files that give the source text, as a source reads them. */
  readonly sourceFiles: readonly ReadFile[];
  /** The source locale's own files and the templates, as they are written. */
  readonly ownFiles: readonly ReadFile[];
  /** The dependencies of the manifests above it, nearest first, as `name` and as `name@major`. */
  readonly packages: readonly ReadonlySet<string>[];
}

export async function openCatalog(found: FoundCatalog, runtimeId: string): Promise<Catalog> {
  const { set, sourceLocale, sourceKind, sourceFiles, ownFiles } = found;
  const runtime = await loadRuntime(runtimeId);
  const byLocale = new Map<string, CatalogFile[]>();
  for (const file of set.files) {
    const { locale } = file;
    if (locale !== undefined && locale !== sourceLocale) append(byLocale, locale, file);
  }
  const source = buildBundle(sourceLocale, sourceFiles, runtime);
  const targets = new Map([...byLocale].sort(([one], [other]) => (one < other ? -1 : 1)));
  return { ...set, runtimeId, runtime, sourceLocale, sourceKind, source, targets, ownFiles };
}
