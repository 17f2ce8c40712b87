/** Infers from the keys that code asks for how the project's loader hands a catalog's files to its library. */

import { groupBy } from "../model/collections.js";
import { isStatic } from "../model/key-pattern.js";
import type { Decisions } from "./decisions.js";
import { type KeyIndex, type Mounting, topPrefix } from "./key-index.js";
import type { FileUses } from "./link-sources.js";

/** Beside the group that wraps its messages, a file holds only a few facts about itself, such as its language's name. */
const LEAST_SHARE_INSIDE = 0.9;
/** Of the keys that are asked for under an unknown name, the share that one file must have. */
const LEAST_SHARE_FOUND = 0.75;
const LEAST_LOOKUPS = 5;
const ENOUGH_AS_WRITTEN = 50;

/** It gives nothing where code writes the keys as the files do. */
export function findMounting(index: KeyIndex, uses: readonly FileUses[], decisions: Decisions): Mounting | undefined {
  const isWrapped = !index.hasNamespaces && wrappingGroup(index) !== "";
  const hasFileNames = index.keys.some(({ fileNamespace }) => fileNamespace !== "");
  const asked = isWrapped || hasFileNames || !isAskedAsWritten(index, uses) ? askedKeys(uses) : new Set<string>();
  const envelope = isWrapped && isUnwrapped(index, asked) ? wrappingGroup(index) : "";
  const aliases = findAliases(index, asked);
  const isInferred = envelope !== "" || aliases.size > 0;
  // A change that wraps the messages or renames their file has broken the keys, unless the base shows such a loader.
  const mayBeInferred = decisions.hasOwnLoader.preferBase(index.name, isInferred);
  return isInferred && mayBeInferred ? { envelope, aliases } : undefined;
}

/** Most projects show that within their first few files, which spares a pass over all their lookups. */
function isAskedAsWritten({ written }: KeyIndex, uses: readonly FileUses[]): boolean {
  let found = 0;
  return uses.some(({ lookups }) => {
    found += lookups.filter(({ keys: [key = ""] }) => isStatic(key) && written.find(key).length > 0).length;
    return found >= ENOUGH_AS_WRITTEN;
  });
}

/** A library with namespaces has its own ways to name a group or a file. */
function askedKeys(uses: readonly FileUses[]): Set<string> {
  return new Set(
    uses
      .flatMap(({ file, lookups }) => (file.ownLanguage ? [] : lookups))
      .filter(({ library }) => !library.hasNamespaces)
      .flatMap(({ keys, prefixes: [prefix] }) => keys.map((key) => (prefix ? `${prefix}.${key}` : key))),
  );
}

function wrappingGroup({ keys }: KeyIndex): string {
  const start = topPrefix(keys[keys.length >> 1]?.key ?? "");
  return keys.filter(({ key }) => key.startsWith(start)).length >= keys.length * LEAST_SHARE_INSIDE ? start : "";
}

/** Whether the code asks for the keys without their group's name, and hardly ever with it. */
function isUnwrapped(index: KeyIndex, asked: ReadonlySet<string>): boolean {
  const start = wrappingGroup(index);
  const inside = index.keys.filter(({ key }) => key.startsWith(start));
  const count = (cut: number): number => inside.filter(({ key }) => asked.has(key.slice(cut))).length;
  return count(start.length) >= Math.max(LEAST_LOOKUPS, count(0) * 10);
}

/** The files that code asks for under another name, as `admin.title` for `title` in `administration.json` or `en.json`. */
function findAliases(index: KeyIndex, asked: ReadonlySet<string>): Map<string, string> {
  const aliases = new Map<string, string>();
  const isFound = (key: string): boolean => index.anywhere(key).length > 0;
  const byStart = groupBy([...asked].filter(isStatic), topPrefix);
  for (const [start, keys] of byStart) {
    if (start === "" || keys.length < LEAST_LOOKUPS || keys.some(isFound)) continue;
    const inFiles = keys.flatMap((key) => index.written.find(key.slice(start.length)));
    for (const [file, found] of groupBy(inFiles, ({ fileNamespace }) => fileNamespace)) {
      const byOwnName = (file ? (byStart.get(`${file}.`) ?? []) : [...asked]).filter(isFound).length;
      if (found.length >= Math.max(keys.length * LEAST_SHARE_FOUND, byOwnName * 10))
        aliases.set(file, start.slice(0, -1));
    }
  }
  return aliases;
}
