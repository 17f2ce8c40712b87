import { decode } from "../formats/decode.js";

export const MANIFEST_NAMES: readonly string[] = ["package.json", "composer.json", "Gemfile"];

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "require"];

function fromJson(text: string): [name: string, version: unknown][] {
  try {
    const manifest: Readonly<Record<string, object | undefined>> = JSON.parse(text);
    return DEPENDENCY_FIELDS.flatMap((field) => Object.entries(manifest[field] ?? {}));
  } catch {
    return []; // A dependency is only a hint, and the package manager will report the file.
  }
}

/** What a manifest depends on, each as `name` and, where it is stated, as `name@major`. */
export function readDependencies(bytes: Uint8Array, path: string): Set<string> {
  const decoded = decode(bytes);
  const text = "text" in decoded ? decoded.text : "";
  if (!path.endsWith(".json"))
    return new Set([...text.matchAll(/^ {0,8}gem ["']([\w-]+)/gm)].map(([, name = ""]) => name));
  return new Set(
    fromJson(text).flatMap(([name, version]) => {
      const major = /^[\^~]?(\d+)/.exec(typeof version === "string" ? version : "")?.[1];
      return major ? [name, `${name}@${major}`] : [name];
    }),
  );
}
