import type { Config } from "../config/config.js";
import { anyLocale, anyPath } from "../config/policy.js";
import type { FileSet } from "../model/catalog.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { quote } from "../text/quote.js";
import { configuredSets } from "./configured.js";
import { discover } from "./discover.js";

/** What a tree's paths show, before any locale file is read. */
export interface Survey {
  readonly snapshot: Snapshot;
  /** The whole tree, sorted by path. */
  readonly files: readonly FileRef[];
  readonly sets: readonly FileSet[];
  readonly notes: readonly string[];
}

export async function listSorted(snapshot: Snapshot): Promise<FileRef[]> {
  return (await snapshot.list()).toSorted((one, other) => (one.path < other.path ? -1 : 1));
}

export function survey(snapshot: Snapshot, files: readonly FileRef[], config: Config): Survey {
  const isIgnoredPath = anyPath(config.ignore.paths);
  const wanted = files.filter(({ path }) => !isIgnoredPath(path));
  if (!config.catalogs) return { snapshot, files, sets: discover(wanted, config.sourceLocale), notes: [] };
  const { sets, unmatched } = configuredSets(config.catalogs, wanted);
  const notes = unmatched.map((pattern) => `No file matches the configured catalog ${quote(pattern)}.`);
  return { snapshot, files, sets, notes };
}

export function withoutIgnoredLocales(set: FileSet, config: Config, sourceLocale: string): FileSet {
  const isIgnored = anyLocale(config.ignore.locales);
  return { ...set, files: set.files.filter(({ locale }) => !locale || locale === sourceLocale || !isIgnored(locale)) };
}
