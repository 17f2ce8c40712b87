import { type Catalog, filesIn, type ReadFile } from "../model/catalog.js";
import { parseLocale } from "../model/locale.js";
import { isInContextLocale, sharesKeys } from "./contents.js";

/** A file such as `app.json`, whose name only has the shape of a locale code, is `not-a-locale`. */
export type LeftOut = "pseudo" | "not-a-locale";

/** An abandoned translation keeps few of the source's keys; a file that is none keeps next to none. */
const LEAST_SHARED = 0.05;

export const MANY_LOCALES = 10;

/** Why a locale's contents rule it out, if they do. */
export function whyLeftOut(catalog: Catalog, locale: string, files: readonly ReadFile[]): LeftOut | undefined {
  if (isInContextLocale(files)) return "pseudo";
  const parsed = parseLocale(locale);
  // A script or a region makes a three-letter code as telling as a two-letter one.
  if ((parsed?.isCommon || (parsed?.isKnown && locale.includes("-"))) && !catalog.isDoubtful) return undefined;
  if (files.every(({ document }) => document.isForeign)) return "not-a-locale";
  if (files.every(({ document }) => document.entries.length === 0)) {
    // Platforms make an empty file for a language that nobody has started, whatever its code.
    return parsed?.isKnown || (catalog.targets.size > MANY_LOCALES && parsed?.code.includes("-") === false)
      ? undefined
      : "not-a-locale";
  }
  const sources = [...catalog.source.namespaces.values()];
  if (sources.some(({ isIncomplete }) => isIncomplete)) return undefined;
  const sourceFiles = filesIn(catalog.source);
  return sharesKeys(files, sourceFiles, parsed?.isKnown ? LEAST_SHARED : 4 * LEAST_SHARED) ? undefined : "not-a-locale";
}
