/** A JavaScript or TypeScript module that exports its messages as an object. */

import { deserialize } from "node:v8";
import { type Document, FOREIGN_DOCUMENT, type Reader, type ReadOptions } from "../../model/document.js";
import { catchFault, ParseFault, tooDeep } from "../../model/tree.js";
import { parseInChild } from "../../parsers/child-process.js";
import { LineIndex } from "../../text/position.js";
import { flatten } from "../common/flatten.js";
import type { ModuleText, ModuleTree, UnreadPart } from "./tree.js";

/** Every missing key is compared with each unread part, so beyond this many the whole file counts as one part. */
const MOST_UNREAD_PARTS = 1000;
/** How Lingui starts the modules that it compiles from PO files. */
const COMPILED = /^\/\*\s?eslint-disable\s?\*\/(?:import|export|module)/;

function toDocument(tree: ModuleTree, text: string, options: ReadOptions): Document {
  if ("cause" in tree) throw new ParseFault(tree.offset, tree.cause, tree.remedy);
  const document = flatten(tree.root, text, options);
  const lines = new LineIndex(text);
  const unreadKey = ({ key }: UnreadPart): string => {
    if (tree.unread.length > MOST_UNREAD_PARTS) return "";
    // Below a root locale, keys do not start with its code.
    return document.locale === undefined ? key : key.replace(/^[^.]*\.?/, "");
  };
  const unread = tree.unread
    .slice(0, MOST_UNREAD_PARTS)
    .map((part) => ({ key: unreadKey(part), ...lines.positionAt(part.start) }));
  return { ...document, unread };
}

export const reader: Reader = {
  async read(text, options) {
    if (COMPILED.test(text)) return FOREIGN_DOCUMENT;
    const language = /\.[cm]?ts$/.test(options.name) ? "ts" : options.name.endsWith(".tsx") ? "tsx" : "js";
    const answer = await parseInChild<ModuleText>(new URL("./tree.js", import.meta.url), { text, language });
    return catchFault(text, () => {
      if (!answer) throw tooDeep(0);
      return toDocument(deserialize(answer), text, options);
    });
  },
};
