/** Whether the code that uses a catalog is the code that was read. */

import { findLanguage, isAuxiliary, isLoadableCatalog, isUnreadCode } from "../languages/source-files.js";
import type { Catalog } from "../model/catalog.js";
import type { FileRef } from "../model/snapshot.js";
import { foldersAbove } from "../text/folders.js";

/** The native shells of a mobile or desktop app read none of its messages. */
const NOT_APPLICATION = /(^|\/)(android|ios|macos|windows|src-tauri|node_modules|vendor|scripts?|tools)\//;

/** Whether a language that is read uses this catalog, by keys that are written in the code. */
export function isReadByScripts({ files, runtime, format, sourceKind }: Catalog): boolean {
  return (
    isLoadableCatalog(files[0]?.ref.path ?? "") &&
    (runtime.isReadByScripts?.(format) ?? true) &&
    sourceKind !== "originals"
  );
}

/** Whether over a quarter of the code nearest to the catalog is in a language that is not read. */
export function isNearUnreadCode({ files: own }: Catalog, files: readonly FileRef[]): boolean {
  for (const folder of foldersAbove(own[0]?.ref.path ?? "")) {
    const near = files.map(({ path }) => path).filter((path) => path.startsWith(folder) && !isAuxiliary(path));
    const unread = near.filter((path) => isUnreadCode(path) && !NOT_APPLICATION.test(path.slice(folder.length))).length;
    const read = near.filter((path) => findLanguage(path) && !own.some(({ ref }) => ref.path === path)).length;
    if (unread + read > 0) return unread * 3 > read;
  }
  return false;
}
