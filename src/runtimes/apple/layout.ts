/** `{locale}.lproj/{table}.strings` with its `.stringsdict`, and String Catalogs. */

import { formatOf } from "../../formats/index.js";
import { strings } from "../../formats/strings/index.js";
import { stringsdict } from "../../formats/stringsdict/index.js";
import { xcstrings } from "../../formats/xcstrings/index.js";
import { withDistinctLocales } from "../../layouts/spellings.js";
import type { CatalogFile, FileSet } from "../../model/catalog.js";
import { append } from "../../model/collections.js";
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
const BASE_INTERFACE = /(?:^|\/)Base\.lproj\/([^/]+)\.(?:storyboard|xib|intentdefinition)$/;

function isBaseOrEnglish({ locale = "en" }: CatalogFile): boolean {
  return locale === "en";
}

function filesByRoot(refs: readonly FileRef[]): Map<string, CatalogFile[]> {
  const byRoot = new Map<string, CatalogFile[]>();
  for (const ref of refs) {
    const [, root = "", token = "", namespace] = (!COPY.test(ref.path) && TABLE.exec(ref.path)) || [];
    const locale = LEGACY_NAMES.get(token) ?? parseLocale(token)?.code;
    if (namespace !== undefined && (locale || token === "Base"))
      append(byRoot, root, { ref, locale, token, namespace });
  }
  return byRoot;
}

/** The names of the tables whose source is an interface file. Xcode lets that be in another folder than they are. */
function findInterfaceTables(all: readonly FileRef[]): Set<string> {
  const inBase = all.filter(({ path }) => path.includes("Base.lproj/"));
  return new Set(inBase.flatMap(({ path }) => BASE_INTERFACE.exec(path)?.[1] ?? []));
}

/** A table's two files are one namespace, in which the `.stringsdict`, which sorts later, wins as it does in the app. */
function findTables(refs: readonly FileRef[], all: readonly FileRef[]): FileSet[] {
  const interfaceTables = findInterfaceTables(refs.length > 0 ? all : []);
  const byRoot = filesByRoot(refs);
  const lacksSource = [...byRoot.values()].some((files) => !files.some(isBaseOrEnglish));
  return [...byRoot].flatMap(([root, own]): FileSet[] => {
    // An English table of an interface may be older than the interface, and lack keys that translations rightly have.
    const files = withDistinctLocales(own).map((file) =>
      interfaceTables.has(file.namespace) && !isBaseOrEnglish(file) ? { ...file, isExempt: true } : file,
    );
    // A new app has one language, and nothing to compare it with, unless it is the source of another folder.
    const isDoubtful = files.every(isBaseOrEnglish);
    if (isDoubtful && !lacksSource) return [];
    const format = files.some(({ ref }) => formatOf(ref.path) === strings) ? strings : stringsdict;
    const hasUnreadSource = files.some(({ namespace }) => interfaceTables.has(namespace));
    return [{ pattern: `${root}{locale}.lproj/{namespace}.${format.id}`, format, files, hasUnreadSource, isDoubtful }];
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
