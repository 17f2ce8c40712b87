import type { Config } from "../config/config.js";
import { ignoredPaths } from "../config/policy.js";
import { decode } from "../formats/decode.js";
import { asReading, searchJson } from "../languages/common/search.js";
import { findLanguage, findManifestLanguage, isAuxiliary } from "../languages/source-files.js";
import type { Loader, Parser } from "../loader/loader.js";
import { type LanguagePlugin, type Linker, NO_FACTS, type Reading, type SourceFile } from "../model/language.js";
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
  readonly isManifest: boolean;
}

interface Loaded extends Reading {
  readonly manifest?: Manifest;
}

/** Roughly the heap that a cached result takes besides its contents. */
const ENTRY_BYTES = 200;

/** Reads the project's code and manifests. `catalogPaths` are left out. */
export async function loadSources(
  { snapshot, files, loader }: SourceTree,
  catalogPaths: ReadonlySet<string>,
  config: Config,
): Promise<Sources> {
  const isIgnored = ignoredPaths(config);
  const wanted: LanguageFile[] = [];
  const others: FileRef[] = [];
  for (const ref of files.filter(({ path }) => !catalogPaths.has(path))) {
    const file = classify(ref);
    // The keys of an ignored file count as used; but one that is too large to read should cost no check.
    const isDropped = ref.size > LIMITS.sourceFileBytes && isIgnored(ref.path);
    if (!file) others.push(ref);
    else if (file.isManifest || !isDropped) wanted.push(file);
  }
  const results = await loader.load(snapshot, wanted, sourceParser(config.functions));
  const loaded = wanted.map(({ ref: { path }, plugin }, index) => ({ path, plugin, ...(results[index] as Loaded) }));
  const code = loaded.filter(({ manifest }) => !manifest);
  const languages = await Promise.all([...new Set(code.map(({ plugin }) => plugin))].map((plugin) => plugin.load()));
  return {
    files: code.map(({ path, facts }) => ({ path, facts, isReported: !facts.isGenerated && !isAuxiliary(path) })),
    packages: new Packages(new Map(loaded.flatMap(({ path, manifest }) => (manifest ? [[path, manifest]] : [])))),
    linkers: [...new Set(languages.flatMap(({ language }) => language.linker ?? []))],
    others,
  };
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

function classify(ref: FileRef): LanguageFile | undefined {
  const owner = findManifestLanguage(ref.path);
  const plugin = owner ?? findLanguage(ref.path);
  return plugin && { ref, plugin, isManifest: owner !== undefined };
}

function sourceParser(functions: readonly string[]): Parser<LanguageFile, Loaded> {
  const fault = `it is over the limit of ${formatBytes(LIMITS.sourceFileBytes)}`;
  const extension = ({ path }: FileRef): string => path.slice(path.lastIndexOf(".")).toLowerCase();
  return {
    variant: ({ ref, plugin, isManifest }) =>
      isManifest ? `manifest ${plugin.id}` : `source ${plugin.id} ${extension(ref)} ${functions.join(",")}`,
    maxBytes: LIMITS.sourceFileBytes,
    tooLarge({ plugin, isManifest }) {
      if (isManifest) return readManifest(plugin, "");
      return { facts: plugin.names ? { ...NO_FACTS, fault, isUnread: true } : NO_FACTS, bytes: 0 };
    },
    weigh: ({ bytes }) => bytes + ENTRY_BYTES,
    async parse(bytes, { ref, plugin, isManifest }) {
      const text = decodeLeniently(bytes);
      if (isManifest) return readManifest(plugin, text);
      const { language } = await plugin.load();
      return language.read({ text, extension: extension(ref), functions });
    },
  };
}

function readManifest({ manifest }: LanguagePlugin, text: string): Loaded {
  return { facts: NO_FACTS, manifest: manifest?.read(text), bytes: 2 * text.length };
}

/** Code is ASCII where it matters, so a stray byte in a comment is no reason to give up on the file. */
function decodeLeniently(bytes: Uint8Array): string {
  const decoded = decode(bytes);
  return "text" in decoded ? decoded.text : Buffer.from(bytes).toString("latin1");
}
