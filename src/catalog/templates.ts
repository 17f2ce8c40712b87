import { formatOf } from "../formats/index.js";
import type { FileRef } from "../snapshot/snapshot.js";
import type { CatalogFile, FileSet } from "./catalog.js";
import { partsOf, rootOf } from "./paths.js";

/** Where projects keep a template, relative to the catalog's root. */
const TEMPLATE_FOLDER = /(?:^|\/)(?:templates?|pot)(?:\/LC_MESSAGES)?$/;

function templatesOf(set: FileSet, nearby: readonly FileRef[]): CatalogFile[] {
  const namespaces = new Set(set.files.map((file) => file.namespace));
  const sameFormat = nearby.filter((ref) => formatOf(ref.path) === set.format);
  const pots = sameFormat.filter((ref) => /\.pot$/i.test(ref.path));
  const [onlyNamespace] = namespaces;
  if (pots.length === 1 && namespaces.size === 1) {
    return pots.map((ref) => ({ ref, locale: undefined, namespace: onlyNamespace as string }));
  }
  // `messages.json` is a base bundle beside `messages.de.json`, but not beside `de/messages.json`.
  const isSuffixed = /\{namespace\}[^/]*\{locale\}[^/]*$/.test(set.pattern);
  return (pots.length > 0 || !isSuffixed ? pots : sameFormat)
    .map((ref) => ({ ref, locale: undefined, namespace: partsOf(ref.path).stem }))
    .filter(({ namespace }) => namespaces.delete(namespace));
}

/** Adds to each set the files that hold its source text and name no locale: a `.pot`, or an unsuffixed bundle. */
export function withTemplates(sets: readonly FileSet[], others: readonly FileRef[]): FileSet[] {
  const byFolder = new Map<string, FileRef[]>();
  for (const ref of others) {
    if (!formatOf(ref.path)) continue;
    const own = rootOf(ref.path).join("/");
    for (const folder of new Set([own, own.replace(TEMPLATE_FOLDER, "")])) {
      byFolder.get(folder)?.push(ref) ?? byFolder.set(folder, [ref]);
    }
  }
  return sets.map((set) => {
    const templates = templatesOf(set, byFolder.get(rootOf(set.pattern).join("/")) ?? []);
    return { ...set, files: [...templates, ...set.files] };
  });
}
