import type { Config } from "../config/config.js";
import { ignoredPaths } from "../config/policy.js";
import { isVendored } from "../layouts/folders.js";
import { libraryPattern } from "../layouts/library-files.js";
import { rootOf } from "../layouts/paths.js";
import type { Loader } from "../loader/loader.js";
import type { FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { DeclaredSets } from "../model/project.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { configuredSets } from "./configured.js";
import { discover } from "./discover.js";
import { findMultilingualFiles } from "./multilingual-files.js";
import { readDeclaredSets, withDeclaredSettings } from "./project-files.js";
import { findUnreadSets, noteOnUnreadSets, type UnreadSet } from "./unread-sets.js";

/** What a tree's paths and its runtimes' config files show. Of locale files, only one that may hold every locale is read. */
export interface Survey {
  readonly snapshot: Snapshot;
  /** The whole tree, sorted by path, less the files that are named as a library's translations. */
  readonly files: readonly FileRef[];
  readonly sets: readonly FileSet[];
  readonly unreadSets: readonly UnreadSet[];
  readonly notes: readonly string[];
}

export async function listSorted(snapshot: Snapshot): Promise<FileRef[]> {
  return (await snapshot.list()).toSorted((one, other) => (one.path < other.path ? -1 : 1));
}

function noteOnVendored(patterns: readonly string[]): string[] {
  if (patterns.length === 0) return [];
  const names = listed([...new Set(patterns)].map((pattern) => quote(pattern)));
  return [`The translations of libraries that were copied into the project are not checked: ${names}.`];
}

function withoutFiles(files: readonly FileRef[], sets: readonly FileSet[]): FileRef[] {
  const claimed = new Set(sets.flatMap((set) => set.files.map(({ ref }) => ref)));
  return files.filter((ref) => !claimed.has(ref));
}

function findSets(
  files: readonly FileRef[],
  declared: Required<DeclaredSets>,
  config: Config,
): Pick<Survey, "sets" | "notes"> {
  if (!config.catalogs) {
    const own = withoutFiles(files, declared.sets).filter(({ path }) => !libraryPattern(path));
    const found = discover(own, config.sourceLocale);
    const sets = groupBy(found, ({ pattern }) => isVendored(rootOf(pattern)));
    const vendored = [
      ...(sets.get(true) ?? []).map(({ pattern }) => pattern),
      ...files.flatMap(({ path }) => libraryPattern(path) ?? []),
    ];
    return {
      sets: [...declared.sets, ...(sets.get(false) ?? [])].sort((one, other) => (one.pattern < other.pattern ? -1 : 1)),
      notes: [...declared.notes, ...noteOnVendored(vendored)],
    };
  }
  const { sets, unmatched } = configuredSets(config.catalogs, files, config.sourceLocale);
  return {
    sets: sets.map((set) => withDeclaredSettings(set, declared.sets)),
    notes: unmatched.map((pattern) => `No file matches the configured catalog ${quote(pattern)}.`),
  };
}

export async function survey(
  snapshot: Snapshot,
  files: readonly FileRef[],
  config: Config,
  loader: Loader,
): Promise<Survey> {
  const isIgnoredPath = ignoredPaths(config);
  const allowed = files.filter(({ path }) => !isIgnoredPath(path));
  const declared = await readDeclaredSets(snapshot, allowed, loader);
  const unloaded = new Set(config.catalogs ? [] : declared.unloaded);
  const wanted = allowed.filter((ref) => !unloaded.has(ref));
  const { sets: laidOut, notes } = findSets(wanted, declared, config);
  // Qt's files have the extension of TypeScript, and would be parsed as code if they stayed in the tree.
  const isOwn = ({ path }: FileRef): boolean => config.catalogs !== undefined || !libraryPattern(path);
  const unclaimed = withoutFiles(wanted, laidOut).filter(isOwn);
  const single = config.catalogs ? [] : await findMultilingualFiles(snapshot, unclaimed, loader, config.sourceLocale);
  const sets = [...laidOut, ...single];
  const unreadSets = findUnreadSets(withoutFiles(unclaimed, single));
  return { snapshot, files: files.filter(isOwn), sets, unreadSets, notes: [...notes, ...noteOnUnreadSets(unreadSets)] };
}
