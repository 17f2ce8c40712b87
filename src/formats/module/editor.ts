import type { Editor } from "../../model/editor.js";
import { quotedSpelling, respell, type Spelling } from "../editing/spelling.js";
import { treeKeys } from "../editing/tree/keys.js";
import type { Container } from "../editing/tree/outline.js";
import { JSON_NOTATION } from "../json/editor.js";

/** Imports and exports have braces of their own; the messages are within the first few and the last few. */
const MOST_TRIES = 3;

/** One literal, or several joined by `+`. */
function spellingOf(mark: string): Spelling {
  const quoted = quotedSpelling(mark);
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

const keys = treeKeys({ ...JSON_NOTATION, outline });

export const editor: Editor = {
  ...keys,
  rewrite({ text }, entry, edits) {
    const mark = /["'`]/.exec(text.charAt(entry.start))?.[0];
    return mark ? respell(text, entry, entry.text, edits, spellingOf(mark)) : [];
  },
  // A new module would also have to be imported somewhere.
  add: (file, additions, ranks) => (outline(file.text) ? keys.add(file, additions, ranks) : []),
};
