/** Catalogs that a runtime's own config file names. */

import { isForeignFolder } from "../layouts/folders.js";
import type { Loader } from "../loader/loader.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { DeclaredSets } from "../model/project.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { RUNTIMES } from "../runtimes/index.js";
import { readFiles } from "./documents.js";

/** Each project costs a pass over the tree. Beyond this many for one runtime, catalogs are detected as usual. */
const MOST_PROJECTS = 100;

const KINDS = RUNTIMES.flatMap(({ projectFiles }) => projectFiles ?? []);

export function isProjectFile(path: string): boolean {
  return KINDS.some(({ pattern }) => pattern.test(path));
}

/** `files` are those of the tree that the config does not ignore. */
export async function readDeclaredSets(
  snapshot: Snapshot,
  files: readonly FileRef[],
  loader: Loader,
): Promise<Required<DeclaredSets>> {
  const projects = KINDS.flatMap((kind) => {
    const own = files
      .filter(({ path }) => kind.pattern.test(path))
      .map((ref): CatalogFile => ({ ref, locale: undefined, namespace: "" }));
    return [...groupBy(own, ({ ref }) => ref.path.replace(kind.pattern, ""))]
      .filter(([folder]) => !folder.split("/").some(isForeignFolder))
      .slice(0, MOST_PROJECTS)
      .map(([folder, settings]) => ({ kind, folder, settings }));
  });
  if (projects.length === 0) return { sets: [], unloaded: [], notes: [] };
  const read = await readFiles(
    snapshot,
    projects.flatMap(({ settings }) => settings),
    loader,
  );
  const found = projects.map(({ kind, folder, settings }) => {
    const documents = new Map(read(settings).map(({ ref, document }) => [ref.path.slice(folder.length), document]));
    return kind.findSets(folder, documents, files);
  });
  // Several apps may share one folder of messages.
  const sets = [...new Map(found.flatMap(({ sets }) => sets).map((set) => [set.pattern, set])).values()];
  return {
    sets,
    unloaded: found.flatMap(({ unloaded = [] }) => unloaded),
    notes: found.flatMap(({ notes = [] }) => notes),
  };
}

/** A set that the config names is still read as its runtime's settings say, unless the config says otherwise. */
export function withDeclaredSettings(set: FileSet, declared: readonly FileSet[]): FileSet {
  const refs = new Set(set.files.map(({ ref }) => ref));
  const same = declared.find(({ files }) => files.some(({ ref }) => refs.has(ref)));
  if (!same) return set;
  const { prescribedRuntime, runtimeOptions } = same;
  const files = set.files.map((file) => ({ ...file, dialect: same.files[0]?.dialect }));
  return {
    ...set,
    files,
    prescribedRuntime,
    runtimeOptions,
    sourceLocale: set.configured?.sourceLocale ?? same.sourceLocale,
  };
}
