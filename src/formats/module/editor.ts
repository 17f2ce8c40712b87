import type { Editor } from "../../model/editor.js";
import { type Escaping, mapEditsToFile, quotedEscaping } from "../editing/escaping.js";
import { treeKeyEditor } from "../editing/tree/key-editor.js";
import type { Container } from "../editing/tree/outline.js";
import { JSON_NOTATION } from "../json/editor.js";

/** Imports and exports have braces of their own; the messages are within the first few and the last few. */
const MOST_TRIES = 3;

/** The escaping of one string literal, or of several that are joined by `+`. */
function literalEscaping(mark: string): Escaping {
  const quoted = quotedEscaping(mark);
  return { ...quoted, special: new RegExp(`${mark}\\s*\\+\\s*${mark}|${quoted.special.source}`, "g") };
}

/** The module's object, where it is one plain literal that JSON5 can read. Keys of any other are left alone. */
function outline(text: string): Container | undefined {
  const starts = [...text.matchAll(/(?<=(?:[=(]|default|return)\s{0,9})\{/g)].slice(0, MOST_TRIES);
  const ends = [...text.matchAll(/\}/g)].slice(-MOST_TRIES).reverse();
  for (const { index: start } of starts) {
    for (const { index: end } of ends) {
      try {
        if (start < end) return JSON_NOTATION.outline(" ".repeat(start) + text.slice(start, end + 1));
      } catch {
        // These two braces do not enclose a plain literal.
      }
    }
  }
  return undefined;
}

const keys = treeKeyEditor({ ...JSON_NOTATION, outline });

export const editor: Editor = {
  ...keys,
  rewrite({ text }, entry, edits) {
    const mark = /["'`]/.exec(text.charAt(entry.start))?.[0];
    return mark ? mapEditsToFile(text, entry, entry.text, edits, literalEscaping(mark)) : [];
  },
  // A new module would also have to be imported somewhere.
  add: (file, additions, ranks) => (outline(file.text) ? keys.add(file, additions, ranks) : []),
};
