import { deserialize } from "node:v8";
import type { Config } from "../config/config.js";
import { decode } from "../formats/decode.js";
import type { Loader, Parser } from "../loader/loader.js";
import { formatBytes, LIMITS } from "../model/limits.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { pathMatcher } from "../text/wildcard.js";
import { type Facts, NO_FACTS } from "./facts.js";
import { Modules } from "./link/modules.js";
import { type Manifest, Packages } from "./link/packages.js";
import type { SourceText } from "./read/read-source.js";
import { parserProcess } from "./reader-process.js";
import { searchForKeys, searchJson } from "./search.js";
import { isAuxiliary, isPackageManifest, type SourceKind, sourceKindOf } from "./source-files.js";

export interface SourceFile {
  readonly path: string;
  readonly facts: Facts;
  /** The project's own application code, in which findings are reported. */
  readonly isReported: boolean;
}

export interface Sources {
  readonly files: readonly SourceFile[];
  readonly packages: Packages;
  readonly modules: Modules;
}

interface Wanted {
  readonly ref: FileRef;
  readonly kind: SourceKind | "json" | "manifest";
}

interface Loaded {
  readonly facts: Facts;
  readonly manifest?: Manifest;
  /** An estimate of its heap. */
  readonly bytes: number;
}

/** Measured: objects take about this many times the room of their serialised form. */
const HEAP_PER_SERIALISED_BYTE = 3;

const readInProcess = parserProcess<SourceText>(new URL("./read/main.js", import.meta.url));

/** Reads the project's code and manifests, then the JSON data that the code imports. `skipped` are the catalogs' files. */
export async function loadSources(
  input: { readonly snapshot: Snapshot; readonly files: readonly FileRef[]; readonly loader: Loader },
  skipped: ReadonlySet<string>,
  { functions, ignore }: Config,
): Promise<Sources> {
  const { snapshot, loader } = input;
  // The keys of an ignored file count as used; but one that is too large to read should cost no check.
  const ignored = ignore.paths.map(pathMatcher);
  const isDropped = (ref: FileRef): boolean =>
    sourceKindOf(ref.path) !== undefined &&
    ignored.some((matches) => matches(ref.path)) &&
    ref.size > LIMITS.sourceFileBytes;
  const refs = input.files.filter((ref) => !skipped.has(ref.path) && !isDropped(ref));
  const parser = sourceParser(functions);
  const load = async (wanted: readonly Wanted[]) => {
    const loaded = await loader.load(snapshot, wanted, parser);
    return wanted.map(({ ref: { path } }, index) => ({ path, ...(loaded[index] as Loaded) }));
  };
  const loaded = await load(
    refs.flatMap((ref): Wanted[] => {
      const kind = isPackageManifest(ref.path) ? "manifest" : sourceKindOf(ref.path);
      return kind ? [{ ref, kind }] : [];
    }),
  );
  const packages = new Packages(new Map(loaded.flatMap(({ path, manifest }) => (manifest ? [[path, manifest]] : []))));
  const code = loaded
    .filter(({ manifest }) => !manifest)
    .map(({ path, facts }) => ({ path, facts, isReported: !facts.isGenerated && !isAuxiliary(path) }));
  const json = refs.filter(({ path }) => path.endsWith(".json") && !isPackageManifest(path));
  const modules = new Modules(
    code,
    json.map(({ path }) => path),
    packages,
  );
  const imported = new Set(
    code.flatMap(({ path, facts }) =>
      facts.imports.filter((source) => source.endsWith(".json")).map((source) => modules.pathOf(source, path)),
    ),
  );
  const data = await load(json.filter(({ path }) => imported.has(path)).map((ref) => ({ ref, kind: "json" })));
  const files = [...code, ...data.map(({ path, facts }) => ({ path, facts, isReported: false }))];
  return { files, packages, modules };
}

function sourceParser(functions: readonly string[]): Parser<Wanted, Loaded> {
  const fault = `it is over the limit of ${formatBytes(LIMITS.sourceFileBytes)}`;
  return {
    variant: ({ kind }) => `source ${kind} ${functions.join(",")}`,
    maxBytes: LIMITS.sourceFileBytes,
    tooLarge: ({ kind }) => ({
      facts: kind === "json" || kind === "template" ? NO_FACTS : { ...NO_FACTS, fault, isUnread: true },
      ...(kind === "manifest" && { manifest: readManifest("") }),
      bytes: 0,
    }),
    weigh: ({ bytes }) => bytes + 200,
    async parse(bytes, { kind }) {
      const decoded = decode(bytes);
      // Code is ASCII where it matters, so a stray byte in a comment is no reason to give up on the file.
      const text = "text" in decoded ? decoded.text : Buffer.from(bytes).toString("latin1");
      if (kind === "manifest") return { facts: NO_FACTS, manifest: readManifest(text), bytes: 2 * text.length };
      if (kind === "json") return searched(searchJson(text), text);
      if (kind === "template") return searched(searchForKeys(text), text);
      const serialised = await readInProcess({ text, kind, functions });
      const facts = serialised && revive(serialised);
      if (facts) return { facts, bytes: serialised.length * HEAP_PER_SERIALISED_BYTE };
      return searched({ ...searchForKeys(text), fault: "it is nested too deeply, or is too complex" }, text);
    },
  };
}

function revive(serialised: Uint8Array): Facts | undefined {
  try {
    return deserialize(serialised) as Facts;
  } catch {
    return undefined; // Deeper than this thread's stack allows.
  }
}

/** Its mentions are slices, which keep the whole text alive. */
function searched(facts: Facts, text: string): Loaded {
  return { facts, bytes: 2 * text.length + 40 * facts.mentions.length };
}

function readManifest(text: string): Manifest {
  try {
    const { name, dependencies, devDependencies, peerDependencies } = JSON.parse(text);
    const all = { ...dependencies, ...devDependencies, ...peerDependencies };
    return { name: typeof name === "string" ? name : "", dependencies: new Set(Object.keys(all)) };
  } catch {
    return { name: "", dependencies: new Set() }; // It still marks where a package starts.
  }
}
