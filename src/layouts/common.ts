/** The layouts that projects use whatever their runtime. */

import type { Layout, PathMatch, PathParts } from "../model/layout.js";
import { parseLocale } from "../model/locale.js";
import { isLocaleFolder } from "./folders.js";
import { parseLanguageWords } from "./language-words.js";

/** `{locale}.json`, and Shopify's `en.default.json`. */
export function* localeFile({ folders, stem }: PathParts): Iterable<PathMatch> {
  const locale = parseLocale(stem.replace(/\.default$/, ""));
  if (locale) yield { root: folders, rest: "{locale}", locale, token: stem, namespace: "" };
}

/** `{namespace}.{locale}.yml`, with a dot, a hyphen or an underscore. Longer codes come first: `pt_BR` before `BR`. */
export function* localeSuffix({ folders, stem }: PathParts): Iterable<PathMatch> {
  if (parseLocale(stem)?.isCommon) return;
  for (const { 0: separator, index } of stem.matchAll(/(?<=.)[._-](?=[a-z]{2})/g)) {
    const token = stem.slice(index + 1);
    const locale = parseLocale(token);
    if (!locale) continue;
    // `messages+intl-icu` is written in another syntax than `messages`, so the two are separate catalogs.
    const namespace = stem.slice(0, index).replace(/\+intl-icu$/, "");
    const rest = `{namespace}${stem.slice(namespace.length, index)}${separator}{locale}`;
    yield { root: folders, rest, locale, token, namespace };
  }
}

/** `{locale}.{namespace}.yml` */
export function* localePrefix({ folders, stem }: PathParts): Iterable<PathMatch> {
  const dot = stem.indexOf(".");
  const token = stem.slice(0, Math.max(dot, 0));
  const locale = parseLocale(token);
  if (locale?.isCommon)
    yield { root: folders, rest: "{locale}.{namespace}", locale, token, namespace: stem.slice(dot + 1) };
}

/** `{locale}/{namespace}.json`, namespaces in subfolders, gettext's `LC_MESSAGES`, and the code again in the name. */
export function* localeFolder({ folders, stem }: PathParts): Iterable<PathMatch> {
  for (let index = 0; index < folders.length; index++) {
    const token = folders[index] as string;
    const locale = parseLocale(token);
    // `src` is also an old code for Sardinian, which projects write as `sc` or `srd`.
    if (!locale || token === "src") continue;
    const hasCategory = folders[index + 1] === "LC_MESSAGES";
    const inner = folders.slice(index + (hasCategory ? 2 : 1));
    const start = hasCategory ? "{locale}/LC_MESSAGES" : "{locale}";
    const root = folders.slice(0, index);
    const separator = stem.endsWith(token) ? /[._-]$/.exec(stem.slice(0, -token.length))?.[0] : undefined;
    const reading = (rest: string, namespace: string): PathMatch => ({ root, rest, locale, token, namespace });
    const named = (name: string): string => [...inner, name].join("/");
    if (stem === token) yield reading([start, ...inner, "{locale}"].join("/"), "");
    else if (separator)
      yield reading(`${start}/{namespace}${separator}{locale}`, named(stem.slice(0, -token.length - 1)));
    // `id/user_id.json` only looks as if it repeated its code; the other locales' files tell.
    yield reading(`${start}/{namespace}`, named(stem));
  }
}

/** `lang/german.po`, `lang/strings_French.ini` and `lang/german/{namespace}.php`. Elsewhere such a word tells too little. */
function* languageInWords({ folders, stem }: PathParts): Iterable<PathMatch> {
  const start = folders.findLastIndex(isLocaleFolder) + 1;
  const below = folders.slice(start);
  // In `lang/en/latin.json` the word is a namespace.
  if (start === 0 || below.some((name) => parseLocale(name)?.isCommon)) return;
  const [folder = "", ...inner] = below;
  const ofFolder = parseLanguageWords(folder);
  if (ofFolder) {
    const namespace = [...inner, stem].join("/");
    yield { root: folders.slice(0, start), rest: "{locale}/{namespace}", locale: ofFolder, token: folder, namespace };
  }
  // The longest name wins: `app_chinese_traditional` is Chinese, and `serbian_latin` is not Latin.
  for (const { index } of stem.matchAll(/^|(?<=.[._-])/g)) {
    const token = stem.slice(index);
    const locale = parseLanguageWords(token);
    if (!locale) continue;
    const rest = index === 0 ? "{locale}" : `{namespace}${stem.charAt(index - 1)}{locale}`;
    yield { root: folders, rest, locale, token, namespace: stem.slice(0, Math.max(index - 1, 0)) };
    return;
  }
}

/** Of two matches that fit equally well, the earlier wins. */
export const COMMON_LAYOUTS: readonly Layout[] = [
  localeFolder,
  localeFile,
  localeSuffix,
  localePrefix,
  languageInWords,
];
