import { localeFolder, localePrefix, localeSuffix } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";
import type { Layout, PathMatch, PathParts } from "../../model/layout.js";
import { parseLocale } from "../../model/locale.js";

/** `{locale}.ts`, also as `zhCN.ts`, which spells the code as an identifier. */
function* moduleFile({ folders, stem }: PathParts): Iterable<PathMatch> {
  const locale = parseLocale(stem.replace(/^([a-z]{2})([A-Z]{2})$/, "$1-$2"));
  if (locale) yield { root: folders, rest: "{locale}", locale, token: stem, namespace: "" };
}

/** `{locale}/{namespace}.ts`, where `index.ts` stands for its folder and so has no namespace. */
function* moduleFolder(path: PathParts): Iterable<PathMatch> {
  for (const match of localeFolder(path)) yield match.namespace === "index" ? { ...match, namespace: "" } : match;
}

const LAYOUTS: readonly Layout[] = [moduleFolder, moduleFile, localeSuffix, localePrefix];
const NOT_A_LOCALE_MODULE = /\.(?:d|min|test|spec|stories|config|types?)$/;

export const jsModule: Format = {
  id: "module",
  extensions: ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"],
  isMostlyOther: true,
  isCode: true,
  // Most code is in no layout at all, which keeps a large tree cheap.
  layouts({ folders, stem, isAmongLocales }) {
    if ([stem, ...folders].some(isLocaleFolder)) return NOT_A_LOCALE_MODULE.test(stem) ? [] : LAYOUTS;
    return isAmongLocales ? [moduleFile] : [];
  },
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};
