/** Catalogs that are one file, with a root for each locale. Only the contents can tell, so few names are opened. */

import { formatOf } from "../formats/index.js";
import { isForeignFolder, isSiteContentFolder, isVendored } from "../layouts/folders.js";
import { rootOf } from "../layouts/paths.js";
import type { Loader } from "../loader/loader.js";
import type { CatalogFile, FileSet, ReadFile } from "../model/catalog.js";
import { EVERY_LOCALE, isUnreadable } from "../model/document.js";
import type { Format } from "../model/format.js";
import { isSameLanguage } from "../model/locale.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { readFiles } from "./documents.js";
import { holdsMessages } from "./look-alikes.js";

const NAME = /(?:^|\/)(?:i18n|l10n|locales?|translations?|messages|strings|locales\/all)\.(?:json[5c]?|ya?ml)$/i;
const MOST_OPENED = 20;
/** A list of languages has a few fields for each, such as its name and its direction. */
const LEAST_MESSAGES = 10;

function isCandidate({ path }: FileRef): boolean {
  if (!NAME.test(path)) return false;
  const folders = rootOf(path);
  return !folders.some(isForeignFolder) && !folders.some(isSiteContentFolder) && !isVendored(folders);
}

function sectionOf(ref: FileRef, locale: string | undefined): CatalogFile {
  return { ref, locale, namespace: "", dialect: EVERY_LOCALE };
}

/** The locales of a file whose source locale holds messages; none for any other file. */
function localesIn(file: ReadFile, sourceLocale: string): string[] {
  const sections = [...(file.document.sections ?? [])];
  const hasSource = sections.some(
    ([locale, document]) =>
      isSameLanguage(locale, sourceLocale) &&
      document.entries.length >= LEAST_MESSAGES &&
      holdsMessages([{ ...file, document }]),
  );
  return hasSource && sections.length > 1 ? sections.map(([locale]) => locale) : [];
}

/** `files` are those that no other set has claimed. */
export async function findMultilingualFiles(
  snapshot: Snapshot,
  files: readonly FileRef[],
  loader: Loader,
  sourceLocale = "en",
): Promise<FileSet[]> {
  const candidates = files
    .filter(isCandidate)
    .slice(0, MOST_OPENED)
    .map((ref) => sectionOf(ref, undefined));
  const read = await readFiles(snapshot, candidates, loader);
  return read(candidates).flatMap((file) => {
    const { ref, document } = file;
    const set = { pattern: ref.path, format: formatOf(ref.path) as Format, isDoubtful: true };
    if (isUnreadable(document)) return { ...set, files: [sectionOf(ref, sourceLocale)], isUnproven: true };
    const locales = localesIn(file, sourceLocale);
    return locales.length > 0 ? { ...set, files: locales.map((locale) => sectionOf(ref, locale)) } : [];
  });
}

/** A file that a change mends was a catalog all along, so that the faults which come to light in it are not the change's. */
export function provenBy(later: readonly FileSet[], set: FileSet): FileSet {
  const isMended = set.isUnproven && later.some(({ pattern, isUnproven }) => pattern === set.pattern && !isUnproven);
  return isMended ? { ...set, isUnproven: false } : set;
}
