import type { Editor, OpenFile } from "../../model/editor.js";
import { mapEditsToFile, quotedEscaping, readEscape, replacingValues, writeEscaped } from "../editing/escaping.js";
import { followsBlankLine } from "../editing/lines.js";
import { type KeyRecord, originValue, recordKeyEditor } from "../editing/records.js";

const COMMENT = String.raw`/\*[^]*?\*/|//[^\r\n]*`;
const WORD = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[\w$/:.-]+`;
const TOKEN = new RegExp(`(${COMMENT})|(${WORD})|;`, "g");

function decodeKey(word: string): string {
  return /^["']/.test(word) ? word.slice(1, -1).replace(/\\(?:[uU][\da-fA-F]{4}|[\s\S])/g, readEscape) : word;
}

/** Xcode writes a note above each entry, and an empty line above the note. Any other comment belongs to no entry. */
function isNoteFor(key: RegExpExecArray, { 0: comment, index }: RegExpExecArray, text: string): boolean {
  const isAdjacent = /^\r?\n$/.test(text.slice(index + comment.length, key.index));
  return isAdjacent && comment.startsWith("/*") && (index === 0 || followsBlankLine(text, index));
}

function toRecord(text: string, key: RegExpExecArray, note: RegExpExecArray | undefined, end: number): KeyRecord {
  const name = { start: key.index, end: key.index + key[0].length };
  return { ids: [decodeKey(key[0])], name, start: note && isNoteFor(key, note, text) ? note.index : key.index, end };
}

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
      records.push(toRecord(text, key, note, index + 1));
      [note, key] = [undefined, undefined];
    }
  }
  return records;
}

function quoted(text = ""): string {
  return `"${writeEscaped(text, '"')}"`;
}

export const editor: Editor = {
  replace: replacingValues(({ text }) => quoted(text)),
  rewrite: ({ text }, entry, edits) => mapEditsToFile(text, entry, entry.text, edits, quotedEscaping('"')),
  ...recordKeyEditor({
    recordsIn,
    write: ({ entries: [entry] }, { lead, name }) =>
      entry && `${lead}${name} = ${originValue(entry) ?? quoted(entry.text)};`,
  }),
};
