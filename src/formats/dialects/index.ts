import type { ReadOptions } from "../../model/document.js";
import { isGroup, type Node } from "../../model/tree.js";
import { chrome } from "./chrome.js";
import { compiledIcu } from "./compiled-icu.js";
import { type FileKeys, mapNode, type TreeDialect, type Unwrapped } from "./dialect.js";
import { everyLocale } from "./every-locale.js";
import { formatjs } from "./formatjs.js";
import { goI18n } from "./go-i18n.js";
import { inlang } from "./inlang.js";
import { localeRoot } from "./locale-root.js";
import { mediawiki } from "./mediawiki.js";
import { slang } from "./slang.js";

/** The first that recognises a tree reads it. */
const DIALECTS: readonly TreeDialect[] = [
  everyLocale,
  slang,
  compiledIcu,
  goI18n,
  inlang,
  mediawiki,
  chrome,
  formatjs,
  localeRoot,
];

/** Top-level keys that editors and translation platforms add to a file of any dialect. */
const SETTINGS_KEYS = ["$schema", "smartling"];

/** Takes the conventions of its dialect off a tree. */
export function unwrap(tree: Node, options: ReadOptions): Unwrapped {
  if (!isGroup(tree)) return { root: mapNode([]), isForeign: tree.kind !== "null" };
  const root = { kind: tree.kind, members: tree.members.filter(({ name }) => !SETTINGS_KEYS.includes(name)) };
  for (const dialect of DIALECTS) {
    const unwrapped = dialect.unwrap(root, options);
    if (unwrapped) return unwrapped;
  }
  return { root, isForeign: root.kind === "list" };
}

/** False only where `unwrap` would leave the file's tree as it is. */
export function mayHaveDialect(keys: FileKeys, options: ReadOptions): boolean {
  return SETTINGS_KEYS.some((key) => keys.all.has(key)) || DIALECTS.some((dialect) => dialect.mayMatch(keys, options));
}
