import { decode } from "../formats/decode.js";
import { extensionOf, fileNameOf } from "../layouts/paths.js";
import type { Parser } from "../loader/loader.js";
import { LIMITS } from "../model/limits.js";
import type { FileRef } from "../model/snapshot.js";

/** A package manager's file, with what it depends on: each as `name` and, where that is stated, as `name@major`. */
export interface Manifest {
  readonly path: string;
  readonly packages: ReadonlySet<string>;
}

type Dependency = readonly [name: string, version?: unknown];

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "require", "require-dev"];

function fromJson(text: string): Dependency[] {
  try {
    const manifest: Readonly<Record<string, object | undefined>> = JSON.parse(text);
    return DEPENDENCY_FIELDS.flatMap((field) => Object.entries(manifest[field] ?? {}));
  } catch {
    return []; // The package manager will report the file, and without it the runtime is merely not known.
  }
}

/** For a manifest that names one dependency on a line. The pattern's groups are the name and the version. */
function byLine(pattern: RegExp): (text: string) => Dependency[] {
  return (text) => [...text.matchAll(pattern)].map(([, name = "", version]) => [name, version]);
}

/** By the file's name, or by its extension. */
const READERS: ReadonlyMap<string, (text: string) => Dependency[]> = new Map([
  ["package.json", fromJson],
  ["composer.json", fromJson],
  ["Gemfile", byLine(/^ {0,8}gem[ (]["']([\w-]+)/gm)],
  [".gemspec", byLine(/\.add_(?:runtime_)?dependency[ (]{1,3}["']([\w-]+)/g)],
  ["pubspec.yaml", byLine(/^ {2,4}(\w+): {0,9}["']?(\S{0,20})/gm)],
  ["go.mod", byLine(/^(?:require)?[ \t]{1,8}([\w.~/-]{1,200}?)(?:\/v\d+)? v(\d+)[^/\n]{0,100}$/gm)],
  ["mix.exs", byLine(/\{:(\w+),/g)],
]);

function readerKey(path: string): string {
  const name = fileNameOf(path);
  return READERS.has(name) ? name : extensionOf(name);
}

export function isManifest(path: string): boolean {
  return READERS.has(readerKey(path));
}

function readPackages(bytes: Uint8Array, path: string): Set<string> {
  const decoded = decode(bytes);
  const dependencies = READERS.get(readerKey(path))?.("text" in decoded ? decoded.text : "") ?? [];
  return new Set(
    dependencies.flatMap(([name, version]) => {
      const major = /^[\^~]?(\d+)/.exec(typeof version === "string" ? version : "")?.[1];
      return major ? [name, `${name}@${major}`] : [name];
    }),
  );
}

export const manifestParser: Parser<{ readonly ref: FileRef }, ReadonlySet<string>> = {
  variant: ({ ref }) => `manifest ${readerKey(ref.path)}`,
  maxBytes: LIMITS.configFileBytes,
  tooLarge: () => new Set(),
  parse: (bytes, { ref }) => readPackages(bytes, ref.path),
  weigh: (_, { ref }) => 4 * ref.size,
};
