import { Pair, parseLines } from "dot-properties";
import type { Editor, OpenFile } from "../../model/editor.js";
import { unicodeEscape } from "../../text/quote.js";
import { type Escaping, mapEditsToFile, readEscape, replacingValues } from "../editing/escaping.js";
import { type KeyRecord, originValue, recordKeyEditor } from "../editing/records.js";

const ESCAPING: Escaping = {
  special: /\\(?:u[\da-fA-F]{4}|(?:\r\n?|\n)[ \t\f]*|[\s\S])/g,
  read: readEscape,
  // An escape reads the same whether the file is taken for UTF-8 or for Latin-1.
  write: (text) => text.replaceAll("\\", "\\\\").replace(/[^ -~]/g, unicodeEscape),
};

function recordsIn({ text }: OpenFile): KeyRecord[] {
  return parseLines(text.replace(/\r(?!\n)/g, "\n"), true).flatMap((line) => {
    if (!(line instanceof Pair)) return [];
    const [start = 0, keyEnd = 0, , end = 0] = line.range ?? [];
    return {
      ids: [line.key],
      name: { start, end: keyEnd },
      start,
      end: start + text.slice(start, end).replace(/[\r\n]+$/, "").length,
    };
  });
}

/** Letters stay readable in a file that has such letters already, and so must be UTF-8 or Latin-1 to its loader. */
function writeValue(text: string, file: OpenFile): string {
  const escaped = /[\u0080-\uffff]/.test(file.text) ? /[\\\p{Cc}]/gu : /[^ -[\]-~]/g;
  return text.replace(escaped, (char) => (char === "\n" ? "\\n" : ESCAPING.write(char))).replace(/^ /, "\\ ");
}

export const editor: Editor = {
  replace: replacingValues(({ text }, file) => writeValue(text, file)),
  rewrite: ({ text }, entry, edits) => mapEditsToFile(text, entry, entry.text, edits, ESCAPING),
  ...recordKeyEditor({
    recordsIn,
    write({ entries: [entry] }, { name, rest }, _, file) {
      const separator = /^[ \t]*[=:] ?/.exec(rest)?.[0] ?? "=";
      const value = entry && (originValue(entry) ?? writeValue(entry.text ?? "", file));
      return entry && name + (value ? separator + value : separator.trimEnd());
    },
  }),
};
