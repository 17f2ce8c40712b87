import type { Editor, OpenFile } from "../../model/editor.js";
import { mapEditsToFile, VERBATIM } from "../editing/escaping.js";
import { type KeyRecord, recordKeyEditor } from "../editing/records.js";
import { keyedPatterns, parseStatements, spanOf } from "./syntax.js";

/** A message that another in its file refers to is neither renamed nor removed. */
function recordsIn({ text }: OpenFile): KeyRecord[] {
  const referenced = new Set([...text.matchAll(/\{\s*([a-zA-Z][\w-]*)/g)].map(([, name]) => name));
  return parseStatements(text).flatMap((statement) => {
    if (statement.type !== "Message" || referenced.has(statement.id.name)) return [];
    const { start, end } = spanOf(statement);
    const ids = keyedPatterns(statement).map(({ key }) => key);
    return { ids, name: spanOf(statement.id), start, end: start + text.slice(start, end).trimEnd().length };
  });
}

const { remove, rename } = recordKeyEditor({ recordsIn, write: () => undefined });

/** No key is added, since Fluent has no way to write a message that is yet to be translated. */
export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => mapEditsToFile(text, entry, entry.text, edits, VERBATIM),
  remove,
  rename,
};
