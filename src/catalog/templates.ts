import { FORMATS, formatOf } from "../formats/index.js";
import { partsOf, rootOf } from "../layouts/paths.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { append } from "../model/collections.js";
import type { FileRef } from "../model/snapshot.js";

/** Where projects keep a template, relative to the catalog's root. */
const TEMPLATE_FOLDER = /(?:^|\/)(?:templates?|pot)(?:\/LC_MESSAGES)?$/;

function templatesOf(set: FileSet, nearby: readonly FileRef[]): CatalogFile[] {
  const namespaces = new Set(set.files.map((file) => file.namespace));
  const sameFormat = nearby.filter((ref) => formatOf(ref.path) === set.format);
  const pots = sameFormat.filter((ref) => /\.pot$/i.test(ref.path));
  const [onlyNamespace = ""] = namespaces;
  // An ARB file whose name gives no locale may do so in `@@locale`.
  if (set.format === "arb") return sameFormat.map((ref) => ({ ref, locale: undefined, namespace: onlyNamespace }));
  if (pots.length === 1 && namespaces.size === 1) {
    return pots.map((ref) => ({ ref, locale: undefined, namespace: onlyNamespace }));
  }
  const { prefersTemplate } = FORMATS[set.format];
  const base = sameFormat.find(({ path }) => path === set.pattern.replace(/[._-]\{locale\}(?=\.\w+$)/, ""));
  if (base && prefersTemplate) return [{ ref: base, locale: undefined, namespace: "" }];
  // `messages.json` is a base bundle beside `messages.de.json`, but not beside `de/messages.json`.
  const isSuffixed = /\{namespace\}[^/]*\{locale\}[^/]*$/.test(set.pattern);
  // TYPO3 has `de.locallang.xlf` beside `locallang.xlf`.
  const isPrefixed = prefersTemplate && /\{locale\}\.\{namespace\}\.\w+$/.test(set.pattern);
  if (set.format === "xliff" && namespaces.has("")) {
    const extracted = sameFormat.filter(({ path }) => /^(?:messages|source)$/.test(partsOf(path).stem));
    return extracted.slice(0, 1).map((ref) => ({ ref, locale: undefined, namespace: "" }));
  }
  return (pots.length > 0 || !(isSuffixed || isPrefixed) ? pots : sameFormat)
    .map((ref) => ({ ref, locale: undefined, namespace: partsOf(ref.path).stem }))
    .filter(({ namespace }) => namespaces.delete(namespace));
}

/** Unless told otherwise, Angular extracts `messages.xlf` to the project's root or to `src`, above `src/locale`. */
function extractedAbove(root: readonly string[], byFolder: ReadonlyMap<string, readonly FileRef[]>): FileRef[] {
  const src = root.lastIndexOf("src");
  const folders = src === -1 ? [] : [root.slice(0, src + 1), root.slice(0, src)];
  const above = folders.flatMap((folder) => byFolder.get(folder.join("/")) ?? []);
  return above.filter(({ path }) => /(?:^|\/)messages\.xlf$/.test(path)).slice(0, 1);
}

/** Adds to each set the files that hold its source text and name no locale: a `.pot`, or an unsuffixed bundle. */
export function withTemplates(sets: readonly FileSet[], others: readonly FileRef[]): FileSet[] {
  const byFolder = new Map<string, FileRef[]>();
  const formats = new Set<string | undefined>(sets.map(({ format }) => format));
  for (const ref of others) {
    if (!formats.has(formatOf(ref.path))) continue;
    const own = rootOf(ref.path).join("/");
    for (const folder of new Set([own, own.replace(TEMPLATE_FOLDER, "")])) {
      append(byFolder, folder, ref);
    }
  }
  return sets.map((set) => {
    const root = rootOf(set.pattern);
    const beside = templatesOf(set, byFolder.get(root.join("/")) ?? []);
    const templates = beside.length > 0 ? beside : templatesOf(set, extractedAbove(root, byFolder));
    return { ...set, files: [...templates, ...set.files] };
  });
}
