import type { FormatId } from "../formats/index.js";
import { type Locale, parseLocale } from "../model/locale.js";
import { isLocaleFolder } from "./folders.js";

export interface PathParts {
  readonly folders: readonly string[];
  /** The file's name without its extension. */
  readonly stem: string;
}

/** One way to read a path as a locale file. */
export interface Reading {
  /** The folders above the first part that varies. */
  readonly root: readonly string[];
  /** The rest of the pattern, without an extension. */
  readonly rest: string;
  readonly locale: Locale;
  /** The locale as the path spells it. */
  readonly token: string;
  readonly namespace: string;
}

export type Layout = (path: PathParts) => Iterable<Reading>;

/** `{locale}.json`, and Shopify's `en.default.json`. */
function* localeFile({ folders, stem }: PathParts): Iterable<Reading> {
  const locale = parseLocale(stem.replace(/\.default$/, ""));
  if (locale) yield { root: folders, rest: "{locale}", locale, token: stem, namespace: "" };
}

/** `{namespace}.{locale}.yml`, with a dot, a hyphen or an underscore. Longer codes come first: `pt_BR` before `BR`. */
function* localeSuffix({ folders, stem }: PathParts): Iterable<Reading> {
  if (parseLocale(stem)?.isCommon) return;
  for (const { 0: separator, index } of stem.matchAll(/(?<=.)[._-](?=[a-z]{2})/g)) {
    const token = stem.slice(index + 1);
    const locale = parseLocale(token);
    if (!locale) continue;
    // Symfony reads `messages+intl-icu` in another syntax than `messages`, so the two are catalogs apart.
    const namespace = stem.slice(0, index).replace(/\+intl-icu$/, "");
    const rest = `{namespace}${stem.slice(namespace.length, index)}${separator}{locale}`;
    yield { root: folders, rest, locale, token, namespace };
  }
}

/** `{locale}.{namespace}.yml` */
function* localePrefix({ folders, stem }: PathParts): Iterable<Reading> {
  const dot = stem.indexOf(".");
  const token = stem.slice(0, Math.max(dot, 0));
  const locale = parseLocale(token);
  if (locale?.isCommon)
    yield { root: folders, rest: "{locale}.{namespace}", locale, token, namespace: stem.slice(dot + 1) };
}

/** `{locale}/{namespace}.json`, namespaces in subfolders, gettext's `LC_MESSAGES`, and the code again in the name. */
function* localeFolder({ folders, stem }: PathParts): Iterable<Reading> {
  for (let index = 0; index < folders.length; index++) {
    const token = folders[index] as string;
    const locale = parseLocale(token);
    if (!locale) continue;
    const isGettext = folders[index + 1] === "LC_MESSAGES";
    const inner = folders.slice(index + (isGettext ? 2 : 1));
    const start = isGettext ? "{locale}/LC_MESSAGES" : "{locale}";
    const root = folders.slice(0, index);
    const separator = stem.endsWith(token) ? /[._-]$/.exec(stem.slice(0, -token.length))?.[0] : undefined;
    const reading = (rest: string, namespace: string): Reading => ({ root, rest, locale, token, namespace });
    const named = (name: string): string => [...inner, name].join("/");
    if (stem === token) yield reading([start, ...inner, "{locale}"].join("/"), "");
    else if (separator)
      yield reading(`${start}/{namespace}${separator}{locale}`, named(stem.slice(0, -token.length - 1)));
    // `id/user_id.json` only looks as if it repeated its code; the other locales' files tell.
    yield reading(`${start}/{namespace}`, named(stem));
  }
}

/** `{locale}.ts`, also as `zhCN.ts`, a code as an identifier. */
function* moduleFile({ folders, stem }: PathParts): Iterable<Reading> {
  const locale = parseLocale(stem.replace(/^([a-z]{2})([A-Z]{2})$/, "$1-$2"));
  if (locale) yield { root: folders, rest: "{locale}", locale, token: stem, namespace: "" };
}

/** `{locale}/{namespace}.ts`, where `index.ts` stands for its folder and so has no namespace. */
function* moduleFolder(path: PathParts): Iterable<Reading> {
  for (const reading of localeFolder(path))
    yield reading.namespace === "index" ? { ...reading, namespace: "" } : reading;
}

/** Of two readings that fit equally well, the earlier wins. */
const COMMON_LAYOUTS: readonly Layout[] = [localeFolder, localeFile, localeSuffix, localePrefix];
const MODULE_LAYOUTS: readonly Layout[] = [moduleFolder, moduleFile, localeSuffix, localePrefix];
const NOT_A_LOCALE_MODULE = /\.(?:d|min|test|spec|stories|config|types?)$/;

/** The layouts that a file may be in. For most code and settings that is none, which keeps a large tree cheap. */
export function layoutsFor(format: FormatId, { folders, stem }: PathParts): readonly Layout[] {
  switch (format) {
    case "android":
    case "xcstrings":
      return [];
    case "strings":
    case "stringsdict":
      return folders.some((name) => name.endsWith(".lproj")) ? [] : COMMON_LAYOUTS;
    case "properties":
      return folders.some(isLocaleFolder) ? COMMON_LAYOUTS : [localeFile];
    case "xliff":
      // TYPO3's `locallang_be.xlf` is for its back end, not for Belarus.
      return stem.includes("locallang") ? [localePrefix] : COMMON_LAYOUTS;
    case "toml":
      // go-i18n keeps what awaits translation in `translate.de.toml`, and Hugo its settings in `menus.de.toml`.
      if (stem.startsWith("translate.")) return [];
      return folders.some(isLocaleFolder) || /^(?:active|messages)\./.test(stem) ? COMMON_LAYOUTS : [localeFile];
    case "module":
      return [stem, ...folders].some(isLocaleFolder) && !NOT_A_LOCALE_MODULE.test(stem) ? MODULE_LAYOUTS : [];
    default:
      return COMMON_LAYOUTS;
  }
}
