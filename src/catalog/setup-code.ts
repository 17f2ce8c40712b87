/** Searches the code in which an app sets its runtime up. */

import { decode } from "../formats/decode.js";
import type { Loader, Parser } from "../loader/loader.js";
import type { FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import { LIMITS } from "../model/limits.js";
import type { SetupCode } from "../model/project.js";
import type { RuntimePlugin } from "../model/runtime.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import type { SettingsFiles } from "./settings-files.js";

/** Beyond this many files for one app, or apps in one repository, the setup counts as unknown. */
const MOST_FILES = 300;
const MOST_APPS = 10;

interface Search {
  /** Absent for a file that could not be read. */
  readonly found?: readonly string[];
}

function searcher(id: string, { marks }: SetupCode): Parser<{ readonly ref: FileRef }, Search> {
  return {
    variant: () => `setup ${id}`,
    maxBytes: LIMITS.configFileBytes,
    tooLarge: () => ({}),
    parse(bytes) {
      const decoded = decode(bytes);
      if (!("text" in decoded)) return {};
      return { found: Object.entries(marks).flatMap(([name, mark]) => (mark.test(decoded.text) ? name : [])) };
    },
    weigh: () => 100,
  };
}

/** The marks in the app of each set that has one, by the set's pattern. `sets` are those that the runtime may read. */
export async function searchSetupCode(
  snapshot: Snapshot,
  { id, setupCode }: RuntimePlugin,
  sets: readonly FileSet[],
  files: SettingsFiles,
  loader: Loader,
): Promise<Map<string, ReadonlySet<string>>> {
  const byPattern = new Map<string, ReadonlySet<string>>();
  if (!setupCode) return byPattern;
  const { appFile, paths } = setupCode;
  const apps = groupBy(sets, (set) => files.nearest(set, [appFile])?.path.slice(0, -appFile.length));
  for (const [folder, own] of [...apps].slice(0, MOST_APPS)) {
    const refs = folder === undefined ? [] : files.below(folder, paths);
    if (refs.length === 0 || refs.length > MOST_FILES) continue;
    const wanted = refs.map((ref) => ({ ref }));
    const searches = await loader.load(snapshot, wanted, searcher(id, setupCode));
    if (searches.some(({ found }) => !found)) continue;
    const marks = new Set(searches.flatMap(({ found = [] }) => found));
    for (const set of own) byPattern.set(set.pattern, marks);
  }
  return byPattern;
}
