import { isUtf8 } from "node:buffer";
import { Pair, parseLines } from "dot-properties";
import { type Document, type FileFault, MERGE_CONFLICT, type Reader } from "../../model/document.js";
import { catchFault, ParseFault } from "../../model/tree.js";
import { LineIndex } from "../../text/position.js";
import { quote } from "../../text/quote.js";
import { EntryList } from "../common/entry-list.js";

const LATIN_1 = "iso-8859-1";
/** A control character, a UTF-8 sequence, or more accented letters in a row than a word has. */
const NOT_LATIN_1 = /[\x80-\x9f]|[\xc2\xc3][\xa0-\xbf]|[\xa1-\xff]{4}/;
const COMMENT = /^[ \t]*[#!].*/gm;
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
    if (key === "<<<<<<<") throw new ParseFault(keyStart, MERGE_CONFLICT.cause, MERGE_CONFLICT.remedy);
    if (key === "") continue;
    list.add({ key }, keyStart, [{ key, text: value, ...list.place({ start: Math.min(start, end), end }) }]);
  }
  return list.toDocument();
}

/** Latin-1 is a guess, which any bytes fit. A file that it garbles is in another legacy encoding, or partly in UTF-8. */
function withEncodingDoubt(document: Document, text: string): Document {
  const garbled = NOT_LATIN_1.exec(text.replace(COMMENT, (comment) => " ".repeat(comment.length)));
  if (!garbled) return document;
  const fault: FileFault = {
    ...new LineIndex(text).positionAt(garbled.index),
    cause: `The file is not valid UTF-8, so Java reads it as Latin-1 and shows ${quote(text.slice(garbled.index, garbled.index + 6))}`,
    remedy: "Save the whole file as UTF-8, or write other characters as `\\u` escapes.",
    isFatal: false,
    isDoubtful: true,
  };
  return { ...document, faults: [...document.faults, fault] };
}

export const reader: Reader = {
  // As Java reads a resource bundle since version 9.
  encodingOf: (bytes) => (isUtf8(bytes) ? undefined : LATIN_1),
  read(text, _, encoding) {
    const document = catchFault(text, () => readProperties(text));
    return encoding === LATIN_1 ? withEncodingDoubt(document, text) : document;
  },
};
