/** From a set's files to its source: what must be read, and what the source then is. */

import type { CatalogFile, FileSet, ReadFile } from "../model/catalog.js";
import { isUnreadable } from "../model/document.js";
import { isKnownLanguage, isSameLanguage } from "../model/locale.js";
import type { FoundCatalog } from "./found-catalog.js";
import { hasNaturalKeys } from "./originals.js";
import { asPartialSource, fromOriginals, fromOwnFiles, standInsFor } from "./source-files.js";
import { firstLocale, localesOf, type SourceChoice, sizesByLocale } from "./source-locale.js";
import { findOversized, standInsBesideStubs } from "./stub-tables.js";
import { withNotesExempt } from "./translator-notes.js";

/** Translations that are read early, to see whether a set is a catalog and what its placeholders look like. */
const SAMPLED_LOCALES = 4;

export interface SourcePlan {
  readonly set: FileSet;
  readonly source: SourceChoice;
  /** Some namespace has source text of its own. */
  readonly hasOwnText: boolean;
  /** The translations that have no source file, and must give the source between them. */
  readonly unsourced: readonly CatalogFile[];
  /** The translations whose source file may be a mere stub. */
  readonly oversized: readonly CatalogFile[];
  readonly samples: readonly CatalogFile[];
}

function fullestLocales(set: FileSet, locales: readonly string[]): string[] {
  const sizes = sizesByLocale(set);
  return locales.toSorted((one, other) => (sizes.get(other) ?? 0) - (sizes.get(one) ?? 0)).slice(0, SAMPLED_LOCALES);
}

/** `known` are files of the set that have been read already. */
export function planSource(set: FileSet, source: SourceChoice, known: readonly ReadFile[]): SourcePlan {
  const { originals, fallsBackToKey } = set.format;
  // Where keys are their own text, the source locale's table is often left empty.
  const empty = known.filter(
    ({ document }) =>
      document.isPartial || (fallsBackToKey && document.entries.length === 0 && !isUnreadable(document)),
  );
  const covered = new Set(
    source.files.filter(({ ref }) => !empty.some((file) => file.ref === ref)).map(({ namespace }) => namespace),
  );
  const locales = localesOf(set).filter((locale) => locale !== source.locale);
  const sampled = fullestLocales(
    set,
    locales.filter((locale) => isKnownLanguage(locale) && !isSameLanguage(locale, source.locale)),
  );
  const filesFor = (wanted: readonly string[]): CatalogFile[] =>
    set.files.filter(({ locale }) => locale && wanted.includes(locale));
  const mayLack = covered.size === 0 || originals !== undefined || fallsBackToKey || set.holdsOverrides;
  const unsourced = mayLack ? filesFor(locales).filter(({ namespace }) => !covered.has(namespace)) : [];
  const oversized = findOversized(
    { ...set, files: filesFor(locales).filter(({ namespace }) => covered.has(namespace)) },
    source.files,
  );
  return { set, source, hasOwnText: covered.size > 0, unsourced, oversized, samples: filesFor(sampled) };
}

/** Templates are missing, so that the translations' own word on their source's language is all there is. */
function originalLocale({ set, source }: SourcePlan, unsourced: readonly ReadFile[]): string {
  const declared = unsourced[0]?.document.sourceLocale;
  return declared === undefined || source.isChosen || localesOf(set).includes(declared) ? source.locale : declared;
}

export function assembleSource(
  plan: SourcePlan,
  own: readonly ReadFile[],
  unsourced: readonly ReadFile[],
  oversized: readonly ReadFile[],
): Omit<FoundCatalog, "set" | "samples" | "projectEvidence"> {
  const { set, source, hasOwnText } = plan;
  const format = set.format;
  if (set.holdsOverrides) {
    const sourceFiles = [...own.map(asPartialSource), ...standInsFor(unsourced)];
    return { sourceLocale: source.locale, sourceKind: "files", sourceFiles, ownFiles: own };
  }
  const hasOriginals = format.originals !== undefined || unsourced.filter(hasNaturalKeys).length * 2 > unsourced.length;
  if (!hasOwnText && hasOriginals) {
    const sourceLocale = originalLocale(plan, unsourced);
    return { sourceLocale, sourceKind: "originals", sourceFiles: fromOriginals(unsourced), ownFiles: own };
  }
  if (own.length > 0 || set.hasUnreadSource) {
    const rest = format.originals === "msgid" ? fromOriginals(unsourced) : standInsFor(unsourced);
    return {
      sourceLocale: source.locale,
      sourceKind: "files",
      sourceFiles: [...withNotesExempt(fromOwnFiles(own, format)), ...rest, ...standInsBesideStubs(own, oversized)],
      ownFiles: own,
    };
  }
  const sourceLocale = firstLocale(set) ?? source.locale;
  const ownFiles = unsourced.filter(({ locale }) => locale === sourceLocale);
  return { sourceLocale, sourceKind: "guessed", sourceFiles: fromOwnFiles(ownFiles, format), ownFiles };
}
