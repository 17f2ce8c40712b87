import { COMMON_LAYOUTS, localeFolder } from "../../layouts/common.js";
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
  layouts: ({ folders, stem }) => ([stem, ...folders].some(isLocaleFolder) ? [repeatedPrefix, ...COMMON_LAYOUTS] : []),
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};
