import type { Config } from "../config/config.js";
import { anyLocale, anyPath } from "../config/policy.js";
import { isVendored } from "../layouts/folders.js";
import { rootOf } from "../layouts/paths.js";
import type { FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { configuredSets } from "./configured.js";
import { discover } from "./discover.js";
import type { UnreadSet } from "./unread-sets.js";
import { findUnreadSets, noteOnUnreadSets } from "./unread-sets.js";

/** What a tree's paths show, before any locale file is read. */
export interface Survey {
  readonly snapshot: Snapshot;
  /** The whole tree, sorted by path. */
  readonly files: readonly FileRef[];
  readonly sets: readonly FileSet[];
  readonly unreadSets: readonly UnreadSet[];
  readonly notes: readonly string[];
}

export async function listSorted(snapshot: Snapshot): Promise<FileRef[]> {
  return (await snapshot.list()).toSorted((one, other) => (one.path < other.path ? -1 : 1));
}

function noteOnVendored(sets: readonly FileSet[]): string[] {
  if (sets.length === 0) return [];
  const patterns = listed(sets.map(({ pattern }) => quote(pattern)));
  return [`The translations of libraries that were copied into the project are not checked: ${patterns}.`];
}

function findSets(files: readonly FileRef[], config: Config): Pick<Survey, "sets" | "notes"> {
  if (!config.catalogs) {
    const sets = groupBy(discover(files, config.sourceLocale), ({ pattern }) => isVendored(rootOf(pattern)));
    return { sets: sets.get(false) ?? [], notes: noteOnVendored(sets.get(true) ?? []) };
  }
  const { sets, unmatched } = configuredSets(config.catalogs, files);
  return { sets, notes: unmatched.map((pattern) => `No file matches the configured catalog ${quote(pattern)}.`) };
}

export function survey(snapshot: Snapshot, files: readonly FileRef[], config: Config): Survey {
  const isIgnoredPath = anyPath(config.ignore.paths);
  const wanted = files.filter(({ path }) => !isIgnoredPath(path));
  const { sets, notes } = findSets(wanted, config);
  const claimed = new Set(sets.flatMap((set) => set.files.map(({ ref }) => ref)));
  const unreadSets = findUnreadSets(wanted.filter((ref) => !claimed.has(ref)));
  return { snapshot, files, sets, unreadSets, notes: [...notes, ...noteOnUnreadSets(unreadSets)] };
}

export function withoutIgnoredLocales(set: FileSet, config: Config, sourceLocale: string): FileSet {
  const isIgnored = anyLocale(config.ignore.locales);
  return { ...set, files: set.files.filter(({ locale }) => !locale || locale === sourceLocale || !isIgnored(locale)) };
}
