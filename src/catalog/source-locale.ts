import { FORMATS } from "../formats/index.js";
import type { CatalogFile, FileSet } from "./catalog.js";
import { isKnownLanguage, languageOf, normalizeLocale, specialPurposeOf } from "./locale.js";

export interface SourceChoice {
  readonly locale: string;
  /** The source locale's own files, and the templates. None where the source is elsewhere. */
  readonly files: readonly CatalogFile[];
}

/** The source locale as far as paths can tell: the configured one, else `en`, `en-US`, or any English. */
export function chooseSource(set: FileSet, projectWide: string | undefined): SourceChoice {
  const configured = set.configured?.sourceLocale ?? projectWide;
  const locales = localesOf(set);
  const templates = set.files.filter((file) => file.locale === undefined);
  const wanted = configured === undefined ? undefined : normalizeLocale(configured);
  const preferences = wanted === undefined ? ["en", "en-US"] : [wanted, languageOf(wanted)];
  // Beside msgids or a template, `en-GB` is a translation like any other.
  const hasOwnSource = templates.length > 0 || set.format === "po";
  const language = languageOf(wanted ?? "en");
  const locale =
    preferences.find((code) => locales.includes(code)) ??
    (hasOwnSource ? undefined : locales.find((code) => languageOf(code) === language));
  const own = set.files.filter((file) => locale !== undefined && file.locale === locale);
  const usesTemplates = own.length === 0 || FORMATS[set.format].prefersTemplate;
  return { locale: locale ?? wanted ?? "en", files: [...(usesTemplates ? templates : []), ...own] };
}

/** The locales that could be translations, sorted. */
export function localesOf(set: FileSet): string[] {
  const locales = new Set(set.files.flatMap((file) => file.locale ?? []));
  return [...locales].filter((code) => specialPurposeOf(code) === undefined).sort();
}

export function firstLocaleOf(set: FileSet): string | undefined {
  const locales = localesOf(set);
  return locales.find(isKnownLanguage) ?? locales[0];
}
