import type { Catalog } from "../model/catalog.js";
import type { PlaceholderStyle } from "../model/evidence.js";
import { specialPurpose } from "../model/locale.js";
import type { CatalogReport } from "../model/report.js";
import { hasPluralRules } from "../pairing/plurals.js";
import { styleExample } from "../runtimes/common/styles.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { CatalogResult } from "./check-catalogs.js";
import { noteOnUnreadParts } from "./unread-parts.js";

export function countKeys({ source }: Catalog): number {
  return [...source.namespaces.values()].reduce((count, { units }) => count + units.size, 0);
}

export function toCatalogReport({ catalog, locales }: CatalogResult): CatalogReport {
  const { pattern, format, runtimeId, sourceLocale, ownFiles, targets } = catalog;
  const checked = [...locales].filter(([, { leftOut }]) => !leftOut);
  const files = [...ownFiles, ...checked.flatMap(([locale]) => targets.get(locale) ?? [])];
  return {
    pattern,
    format: format.id,
    syntax: runtimeId,
    evidence: catalog.evidence,
    sourceLocale,
    keys: countKeys(catalog),
    files: [...new Set(files.map(({ ref }) => ref.path))],
    locales: checked.flatMap(([, { coverage }]) => coverage ?? []),
  };
}

function noteOnLocale({ catalog, locales }: CatalogResult, locale: string): string[] {
  const leftOut = locales.get(locale)?.leftOut;
  const purpose = leftOut === "pseudo" ? "a pseudo-locale" : specialPurpose(locale);
  if (purpose) return [`${quote(locale)} is ${purpose}, and is not checked.`];
  if (!leftOut) return [];
  return [
    `In ${quote(catalog.pattern)}, ${quote(locale)} shares too few keys with the source to be a locale, and is not checked.`,
  ];
}

function noteOnGuessedSource({ pattern, sourceKind, sourceLocale }: Catalog): string[] {
  if (sourceKind !== "guessed") return [];
  return [
    `${quote(pattern)} has no file for the source locale, so ${quote(sourceLocale)} stands in for it. Set \`sourceLocale\` to choose.`,
  ];
}

function notesOnReading({ pattern, evidence, styles }: Catalog): string[] {
  const examples = (list: readonly PlaceholderStyle[]): string =>
    listed(list.map((style) => quote(styleExample(style))));
  const notes = [
    evidence.kind === "conflict" &&
      `${quote(pattern)} is read loosely, because ${evidence.reason}. Set \`syntax\` under \`catalogs\` to choose its runtime.`,
    styles.variables.length > 0 &&
      `In ${quote(pattern)}, what looks like ${examples(styles.variables)} is taken for a placeholder, since the translations keep it.`,
    styles.text.length > 0 &&
      `In ${quote(pattern)}, what looks like ${examples(styles.text)} is taken for text, since the translations do not keep it.`,
  ];
  return notes.filter((note) => note !== false);
}

function noteOnUnknownLanguages(results: readonly CatalogResult[]): string[] {
  const checked = results.flatMap(({ locales }) =>
    [...locales].flatMap(([locale, { leftOut }]) => (leftOut ? [] : locale)),
  );
  const unknown = [...new Set(checked)].filter((locale) => !hasPluralRules(locale)).sort();
  if (unknown.length === 0) return [];
  const codes = listed(
    unknown.map((locale) => quote(locale)),
    20,
  );
  return [`Plural forms are not checked in ${codes}, for which no language with plural rules is known.`];
}

/** What was not checked in the catalogs, and why. */
export function catalogNotes(results: readonly CatalogResult[]): string[] {
  const notes = results.flatMap((result) => {
    const { catalog, locales } = result;
    const unread = [...locales.values()].flatMap(({ unreadParts }) => unreadParts ?? []);
    return [
      ...noteOnGuessedSource(catalog),
      ...notesOnReading(catalog),
      ...noteOnUnreadParts(catalog, unread),
      ...[...catalog.targets.keys()].flatMap((locale) => noteOnLocale(result, locale)),
    ];
  });
  return [...new Set(notes), ...noteOnUnknownLanguages(results)];
}
