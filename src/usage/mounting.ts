/** Finds the group in which a catalog's files wrap their messages, and which the project's loader takes off. */

import type { KeyIndex } from "./key-index.js";
import type { FileUses } from "./link-sources.js";

/** Beside the group, such a file holds only a few facts about itself, such as its language's name. */
const LEAST_SHARE_INSIDE = 0.9;
const LEAST_LOOKUPS = 5;

/** It gives what the keys inside start with, where the code asks for them without that, and hardly ever with it. */
export function findEnvelope(index: KeyIndex, uses: readonly FileUses[]): string | undefined {
  const middle = index.keys[index.keys.length >> 1]?.key ?? "";
  const start = middle.slice(0, middle.indexOf(".") + 1);
  if (start === "" || index.hasNamespaces) return undefined;
  const inside = index.keys.filter(({ key }) => key.startsWith(start));
  if (inside.length < index.keys.length * LEAST_SHARE_INSIDE) return undefined;
  // A library with namespaces takes such a group for one of them.
  const asked = new Set(
    uses
      .flatMap(({ file, lookups }) => (file.ownLanguage ? [] : lookups))
      .filter(({ library, prefixes }) => !library.hasNamespaces && prefixes.length === 1)
      .flatMap(({ keys, prefixes: [prefix] }) => keys.map((key) => (prefix ? `${prefix}.${key}` : key))),
  );
  const count = (before: string): number => inside.filter(({ key }) => asked.has(key.slice(before.length))).length;
  return count(start) >= Math.max(LEAST_LOOKUPS, count("") * 10) ? start : undefined;
}
