import type { Editor, OpenFile } from "../../model/editor.js";
import { followsBlankLine } from "../editing/lines.js";
import { carriedValue, type KeyRecord, recordKeys } from "../editing/records.js";
import { quotedSpelling, readEscape, respell } from "../editing/spelling.js";

const COMMENT = String.raw`/\*[^]*?\*/|//[^\r\n]*`;
const WORD = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[\w$/:.-]+`;
const TOKEN = new RegExp(`(${COMMENT})|(${WORD})|;`, "g");

function keyOf(word: string): string {
  return /^["']/.test(word) ? word.slice(1, -1).replace(/\\(?:[uU][\da-fA-F]{4}|[\s\S])/g, readEscape) : word;
}

/** Xcode writes a note above each entry, and an empty line above the note. Any other comment belongs to no entry. */
function recordsIn({ text }: OpenFile): KeyRecord[] {
  const records: KeyRecord[] = [];
  // A table that is written as an XML property list is left as it is.
  if (text.trimStart().startsWith("<")) return records;
  let [note, key]: (RegExpExecArray | undefined)[] = [];
  for (const token of text.matchAll(TOKEN)) {
    const { 1: comment, 2: word, index } = token;
    if (comment && !key) note = token;
    else if (word) key ??= token;
    else if (!comment && key) {
      const isAdjacent = note && /^\r?\n$/.test(text.slice(note.index + note[0].length, key.index));
      const isOwn =
        isAdjacent && note?.[0].startsWith("/*") && (note.index === 0 || followsBlankLine(text, note.index));
      const name = { start: key.index, end: key.index + key[0].length };
      records.push({ ids: [keyOf(key[0])], name, start: (isOwn ? note : key)?.index ?? 0, end: index + 1 });
      [note, key] = [undefined, undefined];
    }
  }
  return records;
}

export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => respell(text, entry, entry.text, edits, quotedSpelling('"')),
  ...recordKeys({
    recordsIn,
    write: ({ entries: [entry] }, { lead, name }) => entry && `${lead}${name} = ${carriedValue(entry) ?? '""'};`,
  }),
};
