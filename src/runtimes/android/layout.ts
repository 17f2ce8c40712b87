/** `res/values/strings.xml` and `res/values-{locale}/strings.xml`. */

import { androidXml } from "../../formats/android/index.js";
import { withDistinctLocales, withModernCodes } from "../../layouts/spellings.js";
import type { CatalogFile, FileSet } from "../../model/catalog.js";
import { groupBy } from "../../model/collections.js";
import { parseLocale } from "../../model/locale.js";
import type { PrescribedLayout } from "../../model/runtime.js";
import type { FileRef } from "../../model/snapshot.js";

const RESOURCE_FILE = /^(.*\/|)values(?:-([^/]+))?\/([^/]+)\.xml$/i;
/** A locale and no other qualifier: `de`, `pt-rBR`, `b+sr+Latn`. `car` is a kind of device. */
const LOCALE_QUALIFIER = /^(?!car$)(?:[a-z]{2,3}(?:-r(?:[A-Za-z]{2}|\d{3}))?|b(?:\+[A-Za-z\d]{2,8}){1,4})$/;
const SOURCE_SET = /((?:^|\/)src\/)([^/]+)(\/res\/)$/;
const OTHER_RESOURCES =
  /^(?:attrs?|bools?|colou?rs?|dimens?|drawables?|font_certs|ic_\w+|ids?|integers?|preloaded_fonts|public|refs|styles?|themes?)(?:_\w+)?$/i;
const SETTINGS = /^(?:config|constants|do_?not_?translate|arrays?$)/i;

/** `pt-rBR` as `pt-BR`; `undefined` for a qualifier such as `night` or `de-land`. */
function parseQualifier(qualifier: string): string | undefined {
  if (!LOCALE_QUALIFIER.test(qualifier)) return undefined;
  return parseLocale(qualifier.replace("-r", "-").replace(/^b\+/, "").replaceAll("+", "-"))?.code;
}

/** A folder with only `config.xml` or the like adapts the app to a language, and is no translation. */
function withoutMereSettings(files: readonly CatalogFile[]): CatalogFile[] {
  const translated = new Set(files.filter(({ namespace }) => !SETTINGS.test(namespace)).map(({ locale }) => locale));
  return files.filter(({ locale }) => translated.has(locale));
}

function setsIn(root: string, found: readonly CatalogFile[]): FileSet[] {
  const all = withoutMereSettings(found);
  const translated = new Set(all.filter(({ locale }) => locale).map(({ namespace }) => namespace));
  // A file that no locale has, such as `arrays.xml` or `config.xml`, mostly holds what is not for translation.
  const files = all.map((file) =>
    translated.has(file.namespace) || /^(?:strings|plurals)$/i.test(file.namespace)
      ? file
      : { ...file, isExempt: true },
  );
  // With no base, this is a build variant's or a library's overrides of strings that stand elsewhere.
  if (translated.size === 0 || files.every(({ locale }) => locale)) return [];
  const prescribedRuntime = root.endsWith("composeResources/") ? "compose-resources" : undefined;
  return [
    {
      pattern: `${root}values-{locale}/{namespace}.xml`,
      format: androidXml,
      files: withModernCodes(withDistinctLocales(files)),
      prescribedRuntime,
      runtimeOptions: { module: root.replace(SOURCE_SET, "") },
    },
  ];
}

interface Folder {
  readonly root: string;
  readonly files: readonly CatalogFile[];
  readonly sets: readonly FileSet[];
}

/**
 * A build merges `main` with the source sets of its variant. Those that are no catalogs themselves, having only a base or
 * only translations, lend their keys to `main`. They come first, so that where both have a key it is `main`'s that is checked.
 */
function withSourceSets(main: FileSet, others: readonly Folder[]): FileSet {
  const locales = new Map(main.files.map(({ token, locale }) => [token, locale]));
  const lent = others.flatMap(({ root, files }) =>
    files
      .filter(({ token }) => locales.has(token))
      .map((file) => ({
        ...file,
        locale: locales.get(file.token),
        namespace: `${SOURCE_SET.exec(root)?.[2]}/${file.namespace}`,
        isExempt: true,
      })),
  );
  return { ...main, files: [...lent, ...main.files] };
}

/** Where `main` has only the base, the translations that one other source set holds are its own. */
function joinedWithMain(leftOver: readonly Folder[]): FileSet[] {
  const main = leftOver.find(({ root }) => SOURCE_SET.exec(root)?.[2] === "main");
  const [translated, ...rivals] = leftOver.filter(({ files }) => files.some(({ locale }) => locale));
  if (!main || !translated || translated === main || rivals.length > 0) return [];
  return setsIn(translated.root, [...main.files, ...translated.files]);
}

function findSets(refs: readonly FileRef[]): FileSet[] {
  const found = refs.flatMap((ref) => {
    const [, root = "", token, namespace] = RESOURCE_FILE.exec(ref.path) ?? [];
    const locale = token && parseQualifier(token);
    const isWanted = namespace !== undefined && !OTHER_RESOURCES.test(namespace) && (token === undefined || locale);
    return isWanted ? [{ root, file: { ref, locale, token, namespace } }] : [];
  });
  const folders = [...groupBy(found, ({ root }) => root)].map(([root, own]): Folder => {
    const files = own.map(({ file }) => file);
    return { root, files, sets: setsIn(root, files) };
  });
  const leftOver = groupBy(
    folders.filter(({ sets }) => sets.length === 0),
    ({ root }) => root.replace(SOURCE_SET, "$1main$3"),
  );
  return [
    ...folders.flatMap(({ root, sets }) => sets.map((set) => withSourceSets(set, leftOver.get(root) ?? []))),
    ...[...leftOver.values()].flatMap(joinedWithMain),
  ];
}

export const resourceFolders: PrescribedLayout = {
  formats: [androidXml],
  findSets,
  widen: (pattern) => (/(?:^|\/)values-\{locale\}\//.test(pattern) ? pattern.replaceAll("-{locale}", "*") : undefined),
};
