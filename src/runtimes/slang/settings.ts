import { posix } from "node:path";
import { SLANG } from "../../formats/dialects/slang.js";
import { formatOf } from "../../formats/index.js";
import { json } from "../../formats/json/index.js";
import { yaml } from "../../formats/yaml/index.js";
import { isForeignFolder } from "../../layouts/folders.js";
import type { CatalogFile } from "../../model/catalog.js";
import { groupBy } from "../../model/collections.js";
import type { Document, Entry } from "../../model/document.js";
import { normalizeLocale, parseLocale } from "../../model/locale.js";
import type { ProjectFiles, RuntimeOptions } from "../../model/project.js";
import type { FileRef } from "../../model/snapshot.js";

type Settings = ReadonlyMap<string, string>;

/** A builder goes by its package alone, or by `package:builder`. */
const BUILDER_OPTIONS = /^targets\.[^.]+\.builders\.(?:slang(?:_build_runner)?|fast_i18n)(?:[:|]\w+)?\.options\./;
/** slang was once called fast_i18n. */
const DEPENDENCY = /^(?:dev_)?dependencies\.(?:slang(?:_flutter|_build_runner)?|fast_i18n)(?:\.|$)/;
/** What `slang analyze` writes among the translations. */
const REPORT = /\/_(?:missing|unused)_translations(?:_[^/]*)?\.(?:json|yaml)$/;
const LOCALE = String.raw`[a-z]{2,3}(?:[_-][A-Za-z]{4})?(?:[_-](?:[A-Z]{2}|\d{3}))?`;
const ONLY_LOCALE = new RegExp(`^${LOCALE}$`);
const SUFFIXED = new RegExp(`^([a-zA-Z0-9]+)([_-])(${LOCALE})$`);

/** Before slang 3, a plural's number was called `count`. */
function isBeforeVersion3({ key, text }: Entry): boolean {
  return key.includes("fast_i18n") || /^\^?[12]\./.test(text);
}

/** From `slang.yaml`, else from `build.yaml`. A project that merely depends on slang has the defaults. */
function readSettings(files: ReadonlyMap<string, Document>): Settings | undefined {
  const own = files.get("slang.yaml")?.entries;
  const built = files.get("build.yaml")?.entries.filter(({ key }) => BUILDER_OPTIONS.test(key)) ?? [];
  const dependency = files.get("pubspec.yaml")?.entries.find(({ key }) => DEPENDENCY.test(key));
  if (!own && built.length === 0 && !dependency) return undefined;
  const settings = new Map<string, string>();
  if (dependency && isBeforeVersion3(dependency)) settings.set("pluralization.default_parameter", "count");
  for (const { key, text } of own ?? built) settings.set(key.replace(BUILDER_OPTIONS, ""), text);
  return settings;
}

function listIn(settings: Settings, name: string): string {
  return [...settings].flatMap(([key, text]) => (key.startsWith(`${name}.`) ? text : [])).join(" ");
}

function toOptions(settings: Settings): RuntimeOptions {
  return {
    interpolation: settings.get("string_interpolation"),
    fallback: settings.get("fallback_strategy"),
    pluralAuto: settings.get("pluralization.auto"),
    pluralParameter: settings.get("pluralization.default_parameter"),
    cardinal: listIn(settings, "pluralization.cardinal"),
    ordinal: listIn(settings, "pluralization.ordinal"),
    map: listIn(settings, "maps"),
    hasNamespaces: settings.get("namespaces") === "true",
    changesKeyCase: settings.has("key_case") || settings.has("key_map_case"),
    sanitizingPrefix: settings.get("sanitization.prefix"),
    changesParameterCase: settings.has("param_case"),
  };
}

interface Placed extends CatalogFile {
  /** Absent for a file that names no locale, which is the base locale's. */
  readonly pattern?: string;
}

/** How one project names its files. */
interface Naming {
  readonly hasNamespaces: boolean;
  readonly baseLocale: string;
  /** Its folders name the locales, so that `sign_in` is a namespace and no file for the locale `in`. */
  readonly hasLocaleFolders: boolean;
}

/** slang ends a file's name at its first dot, however little of the rest `input_file_pattern` spells out. */
function splitPath({ path }: FileRef): { folders: string[]; stem: string; ending: string } {
  const folders = path.split("/");
  const name = folders.pop() as string;
  const [stem = ""] = name.split(".");
  return { folders, stem, ending: name.slice(stem.length) };
}

function findLocaleFolder(folders: readonly string[]): number {
  return folders.findLastIndex((it) => ONLY_LOCALE.test(it) && parseLocale(it)?.isCommon);
}

function isNamedByFolder(ref: FileRef): boolean {
  const { folders, stem } = splitPath(ref);
  return !SUFFIXED.test(stem) && findLocaleFolder(folders) !== -1;
}

/** Reads `de`, `strings_de`, `de/strings`, and `strings` for the base locale. */
function place(ref: FileRef, { hasNamespaces, baseLocale, hasLocaleFolders }: Naming): Placed {
  const { folders, stem, ending } = splitPath(ref);
  const at = (parts: readonly string[], token: string, name: string): Placed => {
    const pattern = parts.join("/") + ending;
    return {
      ref,
      pattern,
      token,
      locale: normalizeLocale(token),
      namespace: hasNamespaces ? name : "",
      dialect: SLANG,
    };
  };
  const [, name = "", separator, suffix] = SUFFIXED.exec(stem) ?? [];
  if (!hasNamespaces && ONLY_LOCALE.test(stem)) return at([...folders, "{locale}"], stem, "");
  const index = hasLocaleFolders ? findLocaleFolder(folders) : -1;
  if (index !== -1) return at([...folders.slice(0, index), "{locale}", "{namespace}"], folders[index] as string, stem);
  if (suffix) return at([...folders, `${hasNamespaces ? "{namespace}" : name}${separator}{locale}`], suffix, name);
  return { ref, locale: normalizeLocale(baseLocale), namespace: hasNamespaces ? stem : "", dialect: SLANG };
}

/** slang makes one set of translations of all the files with its ending, wherever they are below its input folder. */
export const slangProject: ProjectFiles = {
  pattern: /(?<=^|\/)(?:slang|build|pubspec)\.yaml$/,
  findSets(folder, documents, tree) {
    const settings = readSettings(documents);
    const ending = settings?.get("input_file_pattern") ?? ".i18n.json";
    const format = formatOf(`strings${ending}`);
    if (!settings || !format || ![json, yaml].includes(format)) return { sets: [] };
    const root = posix.join(folder || ".", settings.get("input_directory") ?? "", "/").replace(/^\.\/$/, "");
    const below = tree.filter(({ path }) => path.startsWith(root));
    const inputs = below.filter(
      ({ path }) =>
        path.endsWith(ending) && !REPORT.test(path) && !path.slice(root.length).split("/").some(isForeignFolder),
    );
    const sourceLocale = settings.get("base_locale") ?? "en";
    const runtimeOptions = toOptions(settings);
    const hasNamespaces = runtimeOptions.hasNamespaces === true;
    const hasLocaleFolders = hasNamespaces && inputs.some(isNamedByFolder);
    const placed = inputs.map((ref) => place(ref, { hasNamespaces, hasLocaleFolders, baseLocale: sourceLocale }));
    const patterns = [
      ...groupBy(
        placed.filter(({ pattern }) => pattern),
        ({ pattern }) => pattern,
      ),
    ];
    const pattern = patterns.sort(([, one], [, other]) => other.length - one.length)[0]?.[0];
    const files = placed.map(({ pattern: _, ...file }) => file);
    return {
      sets: pattern ? [{ pattern, format, files, prescribedRuntime: "slang", sourceLocale, runtimeOptions }] : [],
      unloaded: below.filter(({ path }) => REPORT.test(path)),
    };
  },
};
