import { COMMON_LAYOUTS, localeFile, localeFolder } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";
import type { PathMatch, PathParts } from "../../model/layout.js";

/** `de-DE/de-DE.com_shop.ini`, as Joomla has it. */
function* repeatedPrefix(path: PathParts): Iterable<PathMatch> {
  for (const match of localeFolder(path)) {
    const { token, namespace } = match;
    if (namespace.startsWith(`${token}.`))
      yield { ...match, rest: "{locale}/{locale}.{namespace}", namespace: namespace.slice(token.length + 1) };
  }
}

export const ini: Format = {
  id: "ini",
  extensions: ["ini"],
  isMostlyOther: true,
  layouts({ folders, stem, isAmongLocales }) {
    if ([stem, ...folders].some(isLocaleFolder)) return [repeatedPrefix, ...COMMON_LAYOUTS];
    return isAmongLocales ? [localeFile] : [];
  },
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};
