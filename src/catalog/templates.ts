import { formatsFor } from "../formats/index.js";
import { partsOf, rootOf } from "../layouts/paths.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { append } from "../model/collections.js";
import type { Format } from "../model/format.js";
import type { FileRef } from "../model/snapshot.js";
import { RUNTIMES } from "../runtimes/index.js";

/** Where projects keep a template, relative to the catalog's root. */
const TEMPLATE_FOLDER = /(?:^|\/)(?:templates?|pot)(?:\/LC_MESSAGES)?$/;
/** `app_template.ts` has the word where its translations have their locale. */
const TEMPLATE_SUFFIX = /[._-]template$/;

export function isTemplatePath(path: string, { templateExtension }: Format): boolean {
  return templateExtension !== undefined && path.toLowerCase().endsWith(`.${templateExtension}`);
}

function asTemplate(ref: FileRef, namespace: string): CatalogFile {
  return { ref, locale: undefined, namespace };
}

function templatesAmong({ format, pattern, files }: FileSet, nearby: readonly FileRef[]): CatalogFile[] {
  const namespaces = new Set(files.map((file) => file.namespace));
  const sameFormat = nearby.filter((ref) => formatsFor(ref.path).includes(format));
  const marked = sameFormat.filter(({ path }) => isTemplatePath(path, format));
  const [onlyNamespace = ""] = namespaces;
  // Which of these is a template is known only once they are read.
  if (format.statesLocale) return sameFormat.map((ref) => asTemplate(ref, onlyNamespace));
  if (marked.length === 1 && namespaces.size === 1) return marked.map((ref) => asTemplate(ref, onlyNamespace));
  const base = sameFormat.find(({ path }) => path === pattern.replace(/[._-]\{locale\}(?=\.\w+$)/, ""));
  if (base && format.prefersTemplate) return [asTemplate(base, "")];
  if (format.templateNames && namespaces.has("")) {
    const named = sameFormat.find(({ path }) => format.templateNames?.includes(partsOf(path).stem));
    return named ? [asTemplate(named, "")] : [];
  }
  // `messages.json` is a base bundle beside `messages.de.json`, but not beside `de/messages.json`.
  const isSuffixed = /\{namespace\}[^/]*\{locale\}[^/]*$/.test(pattern);
  // TYPO3 has `de.locallang.xlf` beside `locallang.xlf`.
  const isPrefixed = format.prefersTemplate && /\{locale\}\.\{namespace\}\.\w+$/.test(pattern);
  return (marked.length === 0 && (isSuffixed || isPrefixed) ? sameFormat : marked)
    .map((ref) => asTemplate(ref, partsOf(ref.path).stem.replace(TEMPLATE_SUFFIX, "")))
    .filter(({ namespace }) => namespaces.delete(namespace));
}

/** Adds to each set the files that hold its source text and name no locale: a `.pot`, or an unsuffixed bundle. */
export function withTemplates(sets: readonly FileSet[], others: readonly FileRef[]): FileSet[] {
  const byFolder = new Map<string, FileRef[]>();
  const formats = new Set<Format | undefined>(sets.map(({ format }) => format));
  for (const ref of others) {
    if (!formatsFor(ref.path).some((format) => formats.has(format))) continue;
    const own = rootOf(ref.path).join("/");
    for (const folder of new Set([own, own.replace(TEMPLATE_FOLDER, "")])) append(byFolder, folder, ref);
  }
  const filesIn = (folder: readonly string[]): FileRef[] => byFolder.get(folder.join("/")) ?? [];
  return sets.map((set) => {
    const root = rootOf(set.pattern);
    const beside = templatesAmong(set, filesIn(root));
    const elsewhere =
      beside.length > 0 ? [] : RUNTIMES.flatMap((plugin) => plugin.findTemplates?.(root, filesIn) ?? []);
    return { ...set, files: [...beside, ...templatesAmong(set, elsewhere), ...set.files] };
  });
}
