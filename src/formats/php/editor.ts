import type { Editor } from "../../model/editor.js";
import { type Escaping, mapEditsToFile, readEscape } from "../editing/escaping.js";
import { detectLineEnd } from "../editing/lines.js";
import { treeKeyEditor } from "../editing/tree/key-editor.js";
import type { Container, Field } from "../editing/tree/outline.js";
import { findReturned } from "./returned.js";
import { type ArrayItem, literalText, namedItems, parseStatements, type Syntax, spanOf } from "./syntax.js";

/** Each also covers several strings of its kind that are joined by `.`. */
const SINGLE_QUOTED: Escaping = {
  special: /\\[\\']|'\s*\.\s*'|'/g,
  read: readEscape,
  write: (text) => text.replace(/[\\']/g, "\\$&"),
};
const DOUBLE_QUOTED: Escaping = {
  special: /\\(?:[\\"$nrtvf]|u\{[\da-fA-F]+\})|"\s*\.\s*"|"/g,
  read: readEscape,
  write: (text) => text.replace(/[\\"$]/g, "\\$&"),
};

function escapingFor(mark: string): Escaping {
  return mark === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED;
}

function toField(name: string, item: ArrayItem, text: string): Field {
  const { start } = spanOf(item);
  const value = spanOf(item.value);
  const inner = toContainer(item.value, text);
  const keyEnd = item.key ? spanOf(item.key).end : start;
  return { name, start, keyEnd, end: value.end, value, inner, text: literalText(item.value) };
}

/** Only an array whose keys are all written out can be edited. */
function toContainer(node: Syntax, text: string): Container | undefined {
  if (node.kind !== "array") return undefined;
  const items = namedItems(node);
  const fields = items.flatMap(({ name, item }) => (name === undefined ? [] : toField(name, item, text)));
  if (fields.length < items.length) return undefined;
  const { start, end } = spanOf(node);
  const isList = items.length > 0 && items.every(({ item }) => !item.key);
  return { start: text[start] === "[" ? start : text.indexOf("(", start), end, isList, isBlock: false, fields };
}

function outline(text: string): Container | undefined {
  const returned = findReturned(parseStatements(text), text);
  return returned && !returned.changedBy ? toContainer(returned.value, text) : undefined;
}

const keys = treeKeyEditor({
  outline,
  isBlock: false,
  bareKey: /(?!)/,
  punctuation: { colon: " => ", mapBrackets: "[]" },
  quote: (text, mark) => mark + escapingFor(mark).write(text) + mark,
});

export const editor: Editor = {
  ...keys,
  rewrite({ text }, entry, edits) {
    const mark = /["']/.exec(text.charAt(entry.start))?.[0];
    return mark ? mapEditsToFile(text, entry, entry.text, edits, escapingFor(mark)) : [];
  },
  add(file, additions, ranks) {
    if (file.text !== "") return outline(file.text) ? keys.add(file, additions, ranks) : [];
    const eol = detectLineEnd(additions[0]?.sourceFile.text ?? "") ?? "\n";
    return keys
      .add(file, additions, ranks)
      .map((edit) => ({ ...edit, text: `<?php${eol}${eol}return ${edit.text.trimEnd()};${eol}` }));
  },
};
