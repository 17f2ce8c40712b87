import { COMMON_LAYOUTS, localeFile, localeSuffix } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";
import type { PathMatch, PathParts } from "../../model/layout.js";

/** `app_de.ts`, as `lupdate` names its files. Among other code, only this and `de_DE.ts` are looked for. */
function* underscoreSuffix(path: PathParts): Iterable<PathMatch> {
  for (const match of localeSuffix(path)) {
    // With a region after it, even a mistaken code such as `cz_CZ` is no part of a script's name.
    const isLocale = match.locale.isKnown || /^[a-z]{2}_[A-Z]{2}$/.test(match.token);
    if (isLocale && match.rest.endsWith("_{locale}")) yield match;
  }
  for (const match of localeFile(path)) if (match.locale.isKnown && path.stem.includes("_")) yield match;
}

export const qtLinguist: Format = {
  id: "qt",
  extensions: ["ts"],
  signature: /^\s*<(?:\?xml |!DOCTYPE TS|TS[ >])/m,
  isDedicated: true,
  prefersTemplate: true,
  originals: "msgid",
  isExtracted: true,
  layouts: ({ folders, isAmongLocales }) =>
    isAmongLocales || folders.some(isLocaleFolder) ? COMMON_LAYOUTS : [underscoreSuffix],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};
