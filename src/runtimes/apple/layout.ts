/** `{locale}.lproj/{table}.strings` with its `.stringsdict`, and String Catalogs. */

import { formatOf } from "../../formats/index.js";
import { strings } from "../../formats/strings/index.js";
import { stringsdict } from "../../formats/stringsdict/index.js";
import { xcstrings } from "../../formats/xcstrings/index.js";
import { withDistinctLocales } from "../../layouts/spellings.js";
import type { FileSet } from "../../model/catalog.js";
import { groupBy } from "../../model/collections.js";
import { parseLocale } from "../../model/locale.js";
import type { PrescribedLayout } from "../../model/runtime.js";
import type { FileRef } from "../../model/snapshot.js";

const TABLE = /^(.*\/|)([^/]+)\.lproj\/([^/]+)\.strings(?:dict)?$/i;
/** Built products and exports, which hold copies. */
const COPY = /\.(?:app|framework|xcframework|xcarchive|xcloc)\//;
/** The folder names from before Apple took up ISO codes. */
const LEGACY_NAMES = new Map(
  Object.entries({
    English: "en",
    French: "fr",
    German: "de",
    Japanese: "ja",
    Spanish: "es",
    Italian: "it",
    Dutch: "nl",
  }),
);

/** Interface files hold their own source text, and Xcode writes a table of the same name for each translation. */
const BASE_INTERFACE = /^(.*\/|)Base\.lproj\/([^/]+)\.(?:storyboard|xib|intentdefinition)$/;

/** The folder and the name of each table whose source is an interface file, joined. */
function findInterfaceTables(all: readonly FileRef[]): Set<string> {
  const matches = all.filter(({ path }) => path.includes("Base.lproj/")).map(({ path }) => BASE_INTERFACE.exec(path));
  return new Set(matches.flatMap((match) => (match ? `${match[1]}${match[2]}` : [])));
}

/** A table's two files are one namespace, in which the `.stringsdict`, which sorts later, wins as it does in the app. */
function findTables(refs: readonly FileRef[], all: readonly FileRef[]): FileSet[] {
  const interfaceTables = findInterfaceTables(refs.length > 0 ? all : []);
  const found = refs.flatMap((ref) => {
    const [, root = "", token = "", namespace] = (!COPY.test(ref.path) && TABLE.exec(ref.path)) || [];
    const locale = LEGACY_NAMES.get(token) ?? parseLocale(token)?.code;
    return namespace !== undefined && (locale || token === "Base")
      ? [{ root, file: { ref, locale, token, namespace } }]
      : [];
  });
  return [...groupBy(found, ({ root }) => root)].flatMap(([root, own]): FileSet[] => {
    const files = withDistinctLocales(own.map(({ file }) => file));
    // A new app has one language, and nothing to compare it with.
    if (files.every(({ locale = "en" }) => locale === "en")) return [];
    const format = files.some(({ ref }) => formatOf(ref.path) === strings) ? strings : stringsdict;
    const hasUnreadSource = files.some(({ namespace }) => interfaceTables.has(root + namespace));
    return [{ pattern: `${root}{locale}.lproj/{namespace}.${format.id}`, format, files, hasUnreadSource }];
  });
}

export const lprojTables: PrescribedLayout = {
  formats: [strings, stringsdict],
  findSets: findTables,
  // A `.strings` table brings its `.stringsdict` with it.
  widen: (pattern) => (pattern.includes("{locale}.lproj/") ? pattern.replace(/\.strings$/, "$&*") : undefined),
};

/** Which locales a String Catalog has is known only once it is read. */
export const stringCatalogs: PrescribedLayout = {
  formats: [xcstrings],
  findSets: (refs) =>
    refs
      .filter(({ path }) => !COPY.test(path))
      .map((ref) => ({ pattern: ref.path, format: xcstrings, files: [{ ref, locale: undefined, namespace: "" }] })),
  widen: (pattern) => (pattern.endsWith(".xcstrings") ? pattern : undefined),
};
