import type { CatalogFile, FileSet } from "../model/catalog.js";
import { isKnownLanguage, languageOf, normalizeLocale, specialPurpose } from "../model/locale.js";

/** BCP 47 for a language that is not known: that of a base which is not English and does not say what it is. */
export const UNNAMED_LOCALE = "und";

export interface SourceChoice {
  readonly locale: string;
  /** The source locale's own files, and the templates. None where the source is elsewhere. */
  readonly files: readonly CatalogFile[];
  /** It is named somewhere, and not just the default. */
  readonly isChosen: boolean;
}

/** A file's size is in the listing, and says well enough how much of it is translated. */
export function sizesByLocale({ files }: FileSet): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const { locale, ref } of files) if (locale) sizes.set(locale, (sizes.get(locale) ?? 0) + ref.size);
  return sizes;
}

/** A regional file that is this many times smaller than another only overrides some of its spellings. */
const OVERRIDE_RATIO = 4;

/** `en-US`, unless the project is written in another English. A change that shortens the source does not replace it. */
function fullRegionalEnglish(set: FileSet, hasTemplate: boolean): string {
  if (hasTemplate || set.format.originals !== undefined || set.earlierSource === "en-US") return "en-US";
  const sizes = sizesByLocale(set);
  const regional = [...sizes].filter(([locale]) => locale.startsWith("en-") && !specialPurpose(locale));
  const [fullest, size] = regional.sort(([, one], [, other]) => other - one)[0] ?? ["en-US", 0];
  return (sizes.get("en-US") ?? size) * OVERRIDE_RATIO < size ? fullest : "en-US";
}

/** The source locale of a set: the one that its files or the config name, else `en`, `en-US`, or any English. */
export function chooseSource(set: FileSet, projectWide: string | undefined): SourceChoice {
  const configured = set.sourceLocale ?? set.configured?.sourceLocale ?? projectWide;
  const { originals, prefersTemplate, holdsEveryLocale } = set.format;
  const locales = localesOf(set);
  const templates = set.files.filter((file) => file.locale === undefined);
  const wanted = configured === undefined ? undefined : normalizeLocale(configured);
  const isChosen = wanted !== undefined;
  if (holdsEveryLocale) return { locale: wanted ?? "en", files: templates, isChosen };
  const preferences =
    wanted === undefined ? ["en", fullRegionalEnglish(set, templates.length > 0)] : [wanted, languageOf(wanted)];
  // Beside msgids or a template, `en-GB` is a translation like any other.
  const hasOwnSource = templates.length > 0 || originals === "msgid";
  const language = languageOf(wanted ?? "en");
  const locale =
    preferences.find((code) => locales.includes(code)) ??
    (hasOwnSource ? undefined : inOrderOfClaim(set).find((code) => languageOf(code) === language));
  const own = set.files.filter((file) => locale !== undefined && file.locale === locale);
  const covered = new Set(prefersTemplate || set.hasFullerTemplate ? [] : own.map(({ namespace }) => namespace));
  const used = templates.filter(({ namespace }) => !covered.has(namespace));
  return { locale: locale ?? wanted ?? "en", files: [...used, ...own], isChosen };
}

/** The locales that could be translations, sorted. */
export function localesOf(set: FileSet): string[] {
  const locales = new Set(set.files.flatMap((file) => file.locale ?? []));
  return [...locales].filter((code) => specialPurpose(code) === undefined).sort();
}

/** A change that adds a locale must not thereby make it the source. */
function inOrderOfClaim(set: FileSet): string[] {
  const locales = localesOf(set);
  return [...locales.filter((code) => code === set.earlierSource), ...locales];
}

export function firstLocale(set: FileSet): string | undefined {
  const locales = inOrderOfClaim(set);
  return locales.find(isKnownLanguage) ?? locales[0];
}
