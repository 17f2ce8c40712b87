import { posix } from "node:path";
import { formatOf } from "../../formats/index.js";
import { json } from "../../formats/json/index.js";
import type { CatalogFile } from "../../model/catalog.js";
import type { Document } from "../../model/document.js";
import { normalizeLocale } from "../../model/locale.js";
import type { DeclaredSets, ProjectFiles } from "../../model/project.js";
import type { FileRef } from "../../model/snapshot.js";
import { listed } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";

/** Each costs a pass over the tree. */
const MOST_PATTERNS = 100;

/** The text of a setting, or those of its list. Version 1 of inlang had other names for its settings. */
function valuesOf({ entries }: Document, name: RegExp): string[] {
  return entries.filter(({ key }) => name.test(key.replace(/\.\d+$/, ""))).map(({ text }) => text);
}

function filesMatching(pattern: string, files: readonly FileRef[]): CatalogFile[] {
  const [before = "", after] = pattern.split("{locale}");
  if (after === undefined || formatOf(pattern) !== json) return [];
  return files.flatMap((ref) => {
    if (!ref.path.startsWith(before)) return [];
    const token = /^[\w-]+/.exec(ref.path.slice(before.length))?.[0] ?? "";
    const isMatch = token !== "" && pattern.replaceAll("{locale}", token) === ref.path;
    return isMatch ? { ref, token, locale: normalizeLocale(token), namespace: "" } : [];
  });
}

function readSettings(folder: string, settings: Document, tree: readonly FileRef[]): Required<DeclaredSets> {
  const [sourceLocale] = valuesOf(settings, /^(?:baseLocale|sourceLanguageTag)$/);
  const locales = valuesOf(settings, /^(?:locales|languageTags)$/);
  const isLoaded = ({ token = "" }: CatalogFile): boolean => locales.length === 0 || locales.includes(token);
  const matches = valuesOf(settings, /^plugin\.inlang\.messageFormat\.pathPattern$/)
    .slice(0, MOST_PATTERNS)
    .map((written) => posix.join(folder || ".", written).replaceAll("{languageTag}", "{locale}"))
    .map((pattern) => ({ pattern, files: filesMatching(pattern, tree) }))
    .filter(({ files }) => files.some(isLoaded));
  const unloaded = matches.flatMap(({ files }) => files.filter((file) => !isLoaded(file)).map(({ ref }) => ref));
  const paths = listed(unloaded.map(({ path }) => quote(path)));
  return {
    sets: matches.map(({ pattern, files }) => ({
      pattern,
      format: json,
      files: files.filter(isLoaded),
      prescribedRuntime: "paraglide",
      runtimeOptions: { app: folder },
      sourceLocale,
    })),
    unloaded,
    notes:
      unloaded.length > 0 ? [`Files whose locale the inlang project does not list are not checked: ${paths}.`] : [],
  };
}

/** An inlang project names its base locale, its locales and the paths of its messages. */
export const inlangProject: ProjectFiles = {
  pattern: /(?<=^|\/)[^/]+\.inlang\/settings\.json$/,
  findSets(folder, settings, files) {
    const projects = [...settings.values()].map((document) => readSettings(folder, document, files));
    return {
      sets: projects.flatMap(({ sets }) => sets),
      unloaded: projects.flatMap(({ unloaded }) => unloaded),
      notes: projects.flatMap(({ notes }) => notes),
    };
  },
};
