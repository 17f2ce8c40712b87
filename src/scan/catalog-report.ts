import type { Catalog } from "../model/catalog.js";
import { specialPurposeOf } from "../model/locale.js";
import type { CatalogReport } from "../model/report.js";
import { hasPluralRules } from "../pairing/plural-rules.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { CatalogResult } from "./check-catalogs.js";
import { noteOnUnreadParts } from "./unread-parts.js";

export function keyCountOf({ source }: Catalog): number {
  return [...source.namespaces.values()].reduce((count, { units }) => count + units.size, 0);
}

export function reportOf({ catalog, locales }: CatalogResult): CatalogReport {
  const { pattern, format, syntaxId, sourceLocale, ownFiles, targets } = catalog;
  const checked = [...locales].filter(([, { leftOut }]) => !leftOut);
  const files = [...ownFiles, ...checked.flatMap(([locale]) => targets.get(locale) ?? [])];
  return {
    pattern,
    format,
    syntax: syntaxId,
    sourceLocale,
    keys: keyCountOf(catalog),
    files: [...new Set(files.map(({ ref }) => ref.path))],
    locales: checked.flatMap(([, { coverage }]) => coverage ?? []),
  };
}

/** What was not checked in the catalogs, and why. */
export function notesOf(results: readonly CatalogResult[]): string[] {
  const notes = new Set<string>();
  const unknown = new Set<string>();
  for (const { catalog, locales } of results) {
    const pattern = quote(catalog.pattern);
    if (catalog.sourceKind === "guessed") {
      notes.add(
        `${pattern} has no file for the source locale, so ${quote(catalog.sourceLocale)} stands in for it. Set \`sourceLocale\` to choose.`,
      );
    }
    const unread = [...locales.values()].flatMap(({ unreadParts }) => unreadParts ?? []);
    for (const note of noteOnUnreadParts(catalog, unread)) notes.add(note);
    for (const locale of catalog.targets.keys()) {
      const result = locales.get(locale);
      const purpose = result?.leftOut === "pseudo" ? "a pseudo-locale" : specialPurposeOf(locale);
      if (purpose) notes.add(`${quote(locale)} is ${purpose}, and is not checked.`);
      else if (result?.leftOut)
        notes.add(
          `In ${pattern}, ${quote(locale)} shares too few keys with the source to be a locale, and is not checked.`,
        );
      else if (result && !hasPluralRules(locale)) unknown.add(locale);
    }
  }
  if (unknown.size > 0) {
    const codes = listed(
      [...unknown].sort().map((locale) => quote(locale)),
      20,
    );
    notes.add(`Plural forms are not checked in ${codes}, for which no language with plural rules is known.`);
  }
  return [...notes];
}
