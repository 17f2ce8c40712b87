import type { Config } from "../config/config.js";
import { ignoredPaths } from "../config/policy.js";
import { decode } from "../formats/decode.js";
import { searchInChild } from "../languages/common/read-in-child.js";
import { asReading, searchJson } from "../languages/common/search.js";
import { findLanguages, findManifestLanguage, isAuxiliary, isTest } from "../languages/source-files.js";
import type { Loader, Parser } from "../loader/loader.js";
import { obtain } from "../model/collections.js";
import {
  type Language,
  type LanguagePlugin,
  type Linker,
  NO_FACTS,
  type Reading,
  type SourceFile,
  type SourceText,
} from "../model/language.js";
import type { Library } from "../model/library.js";
import { formatBytes, LIMITS } from "../model/limits.js";
import { type Manifest, Packages } from "../model/packages.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";

export interface SourceTree {
  readonly snapshot: Snapshot;
  readonly files: readonly FileRef[];
  readonly loader: Loader;
}

export interface Sources {
  readonly files: readonly SourceFile[];
  readonly packages: Packages;
  /** Those of the languages that the files are in. */
  readonly linkers: readonly Linker[];
  /** The files that are neither code, manifests nor catalogs. */
  readonly others: readonly FileRef[];
}

/** A file of code or a manifest, with the language that it belongs to. */
interface LanguageFile {
  readonly ref: FileRef;
  readonly plugin: LanguagePlugin;
}

/** What decides which files are read, and how. */
export interface SourceChoice {
  /** These are left out. */
  readonly catalogPaths: ReadonlySet<string>;
  /** The ids of the languages that have a catalog of their own. */
  readonly ownLanguages: ReadonlySet<string>;
  readonly libraries: readonly Library[];
}

/** Roughly the heap that a cached result takes besides its contents. */
const ENTRY_BYTES = 200;

/** Reads the project's manifests, and then its code. */
export async function loadSources(
  tree: SourceTree,
  { catalogPaths, ownLanguages, libraries }: SourceChoice,
  config: Config,
): Promise<Sources> {
  const { snapshot, files, loader } = tree;
  const packages = await loadPackages(tree);
  const project = { packages, paths: new Set(files.map(({ path }) => path)) };
  const isIgnored = ignoredPaths(config);
  const wanted: LanguageFile[] = [];
  const others: FileRef[] = [];
  for (const ref of files.filter(({ path }) => !catalogPaths.has(path))) {
    const plugin = findLanguages(ref.path).find(
      ({ id, needsOwnCatalog, claims }) =>
        (!needsOwnCatalog || ownLanguages.has(id)) && (claims?.(ref.path, project) ?? true),
    );
    if (!plugin) others.push(ref);
    // The keys of an ignored file count as used; but one that is too large to read should cost no check.
    else if (ref.size <= LIMITS.sourceFileBytes || !isIgnored(ref.path)) wanted.push({ ref, plugin });
  }
  const readsProperties = libraries.some(
    ({ calls }) => calls?.properties && packages.dependsOn(calls.properties.packages),
  );
  const results = await loader.load(snapshot, wanted, sourceParser({ functions: config.functions, readsProperties }));
  const languages = await Promise.all([...new Set(wanted.map(({ plugin }) => plugin))].map((plugin) => plugin.load()));
  return {
    files: wanted.map(({ ref: { path }, plugin }, index) => {
      const { facts } = results[index] as Reading;
      const ownLanguage = plugin.needsOwnCatalog ? plugin.id : undefined;
      return { path, ownLanguage, facts, isReported: !facts.isGenerated && !isAuxiliary(path) };
    }),
    packages,
    linkers: [...new Set(languages.flatMap(({ language }) => language.linker ?? []))],
    others: others.filter(({ path }) => !findManifestLanguage(path)),
  };
}

async function loadPackages({ snapshot, files, loader }: SourceTree): Promise<Packages> {
  const wanted = files.flatMap((ref) => {
    const reader = findManifestLanguage(ref.path)?.manifest;
    return reader ? [{ ref, reader }] : [];
  });
  const manifests = await loader.load<(typeof wanted)[number], Manifest>(snapshot, wanted, {
    variant: ({ reader }) => `source manifest ${reader.fileName}`,
    maxBytes: LIMITS.sourceFileBytes,
    tooLarge: ({ reader }) => reader.read(""),
    weigh: (_, { ref }) => 2 * ref.size + ENTRY_BYTES,
    parse: (bytes, { reader }) => reader.read(decodeLeniently(bytes)),
  });
  return new Packages(new Map(wanted.map(({ ref }, index) => [ref.path, manifests[index] as Manifest])));
}

/** Searches JSON files that the code reads for strings that may be keys. */
export async function loadData({ snapshot, loader }: SourceTree, refs: readonly FileRef[]): Promise<SourceFile[]> {
  const files = refs.map((ref) => ({ ref }));
  const results = await loader.load<{ ref: FileRef }, Reading>(snapshot, files, {
    variant: () => "source data",
    maxBytes: LIMITS.sourceFileBytes,
    tooLarge: () => ({ facts: NO_FACTS, bytes: 0 }),
    weigh: ({ bytes }) => bytes + ENTRY_BYTES,
    parse(bytes) {
      const text = decodeLeniently(bytes);
      return asReading(searchJson(text), text);
    },
  });
  return refs.map(({ path }, index) => ({ path, facts: (results[index] as Reading).facts, isReported: false }));
}

/** A template's extension may have two parts, as in `.blade.php`. */
function fullExtension({ path }: FileRef): string {
  return (/(\.blade)?\.[^./]*$/.exec(path)?.[0] ?? "").toLowerCase();
}

function sourceParser(options: Pick<SourceText, "functions" | "readsProperties">): Parser<LanguageFile, Reading> {
  const fault = `it is over the limit of ${formatBytes(LIMITS.sourceFileBytes)}`;
  const languages = new Map<LanguagePlugin, Promise<{ language: Language }>>();
  const settings = `${options.readsProperties} ${options.functions.join(",")}`;
  return {
    variant: ({ ref, plugin }) =>
      isTest(ref.path) ? "source test" : `source ${plugin.id} ${fullExtension(ref)} ${settings}`,
    maxBytes: LIMITS.sourceFileBytes,
    tooLarge: ({ plugin }) => ({ facts: plugin.names ? { ...NO_FACTS, fault, isUnread: true } : NO_FACTS, bytes: 0 }),
    weigh: ({ bytes }) => bytes + ENTRY_BYTES,
    isConcurrent: true,
    async parse(bytes, { ref, plugin }) {
      const text = decodeLeniently(bytes);
      if (isTest(ref.path)) return searchInChild(text);
      const { language } = await obtain(languages, plugin, () => plugin.load());
      return language.read({ ...options, text, extension: fullExtension(ref) });
    },
  };
}

/** Code is ASCII where it matters, so a stray byte in a comment is no reason to give up on the file. */
function decodeLeniently(bytes: Uint8Array): string {
  const decoded = decode(bytes);
  return "text" in decoded ? decoded.text : Buffer.from(bytes).toString("latin1");
}
