/** Whether the code that uses a catalog is the code that was read. */

import { findLanguages, isAuxiliary, isLoadableCatalog, isOtherCode } from "../languages/source-files.js";
import type { Catalog } from "../model/catalog.js";
import type { SourceFile } from "../model/language.js";
import type { FileRef } from "../model/snapshot.js";
import { foldersAbove } from "../text/folders.js";

/** The native shells of a mobile or desktop app read none of its messages. */
const NOT_APPLICATION = /(^|\/)(android|ios|macos|windows|src-tauri|node_modules|vendor|scripts?|tools)\//;

/** Whether scripts use this catalog, by keys that are written in the code. */
export function isReadByScripts({ files, runtime, format, sourceKind }: Catalog): boolean {
  return (
    isLoadableCatalog(files[0]?.ref.path ?? "") &&
    (runtime.isReadByScripts?.(format) ?? true) &&
    sourceKind !== "originals"
  );
}

/** The id of the language, besides the scripts, whose code asks this catalog for keys. */
export function ownLanguage({ files, runtime: { language }, sourceKind }: Catalog): string | undefined {
  return language && sourceKind !== "originals" && isLoadableCatalog(files[0]?.ref.path ?? "", language)
    ? language
    : undefined;
}

/** Whether the lookups of a file are meant for a catalog of that kind. Published keys are for scripts. */
export function isMeantFor(file: SourceFile, catalog: Catalog | undefined): boolean {
  if (!catalog) return file.ownLanguage === undefined;
  return file.ownLanguage === undefined ? isReadByScripts(catalog) : file.ownLanguage === ownLanguage(catalog);
}

/** Whether over a quarter of the code nearest to the catalog is in a language whose lookups in it are not known. */
export function isNearUnreadCode(catalog: Catalog, files: readonly FileRef[]): boolean {
  const own = catalog.files;
  const language = ownLanguage(catalog);
  const ownPaths = new Set(own.map(({ ref }) => ref.path));
  for (const folder of foldersAbove(own[0]?.ref.path ?? "")) {
    const near = files.map(({ path }) => path).filter((path) => path.startsWith(folder) && !ownPaths.has(path));
    const isOther = (path: string): boolean => isOtherCode(path, language);
    const code = near.filter((path) => (isOther(path) || findLanguages(path).length > 0) && !isAuxiliary(path));
    const unread = code.filter((path) => isOther(path) && !NOT_APPLICATION.test(path.slice(folder.length))).length;
    const read = code.filter((path) => !isOther(path)).length;
    if (unread + read > 0) return unread * 3 > read;
  }
  return false;
}
