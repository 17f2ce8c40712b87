import { isUtf8 } from "node:buffer";
import { Pair, parseLines } from "dot-properties";
import { quote } from "../text/quote.js";
import { type Document, MERGE_CONFLICT, type Reader } from "./document.js";
import { EntryList } from "./entry-list.js";
import { catchFault, ParseFault } from "./tree.js";

/** An escape; the group is one that starts as `\u` and lacks its four digits, unless they go on in the next line. */
const ESCAPE = /(\\u(?![\da-fA-F]{4}|[\da-fA-F]{0,3}\\[\r\n])[^\s\\]{0,4})|\\[\s\S]/g;

/** Java refuses a whole file for one such escape, which the parser lets pass. */
function refuseBadEscape(pair: string, offset: number): void {
  for (const { 1: bad, index } of pair.includes("\\u") ? pair.matchAll(ESCAPE) : []) {
    if (!bad) continue;
    const cause = `The file has the escape ${quote(bad)}, which lacks its four hexadecimal digits`;
    throw new ParseFault(offset + index, cause, "Complete the escape, or write a backslash as `\\\\`.");
  }
}

/** The parser continues a line only before a line feed. This moves no offset, and the added space is indentation. */
function withLineFeeds(text: string): string {
  return text.replace(/\r(?!\n)/g, "\n").replace(/\\\\|\\\r\n/g, (found) => (found.length === 2 ? found : "\\\n "));
}

function readProperties(text: string): Document {
  const list = new EntryList(text);
  for (const line of parseLines(withLineFeeds(text), true)) {
    if (!(line instanceof Pair)) continue;
    const [keyStart = 0, , start = 0, written = 0] = line.range ?? [];
    const end = Math.min(written, text.length);
    refuseBadEscape(text.slice(keyStart, end), keyStart);
    const { key, value } = line;
    // To Java, a conflict's markers are entries like any other.
    if (key === "<<<<<<<") list.refuse(keyStart, MERGE_CONFLICT.cause, MERGE_CONFLICT.remedy);
    if (key === "" || key === "<<<<<<<" || key === ">>>>>>>") continue;
    list.add({ key }, keyStart, [{ key, text: value, ...list.place({ start: Math.min(start, end), end }) }]);
  }
  return list.toDocument();
}

export const reader: Reader = {
  // As Java reads a resource bundle since version 9.
  encodingOf: (bytes) => (isUtf8(bytes) ? undefined : "iso-8859-1"),
  read: (text) => catchFault(text, () => readProperties(text)),
};
