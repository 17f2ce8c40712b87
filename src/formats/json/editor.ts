import { parse, tokenize, type ValueNode } from "@humanwhocodes/momoa";
import type { Editor } from "../../model/editor.js";
import { quotedSpelling, respell, writeEscaped } from "../editing/spelling.js";
import { treeKeys } from "../editing/tree/keys.js";
import type { Container, Field, Notation } from "../editing/tree/outline.js";

/** JSON5 is a superset of JSON, with or without comments, so one parser serves them all. */
const OPTIONS = { mode: "json5" } as const;

function fieldOf(name: string, start: number, keyEnd: number, node: ValueNode): Field {
  const value = { start: node.loc.start.offset, end: node.loc.end.offset };
  const inner = containerOf(node);
  const text = node.type === "String" ? node.value : node.type === "Null" ? "" : node.type;
  return { name, start, keyEnd, end: value.end, value, inner, text: inner ? undefined : text };
}

function containerOf(node: ValueNode): Container | undefined {
  if (node.type !== "Object" && node.type !== "Array") return undefined;
  const fields =
    node.type === "Object"
      ? node.members.map(({ name, value }) =>
          fieldOf(name.type === "String" ? name.value : name.name, name.loc.start.offset, name.loc.end.offset, value),
        )
      : node.elements.map(({ value }, at) =>
          fieldOf(String(at), value.loc.start.offset, value.loc.start.offset, value),
        );
  const [start, end] = [node.loc.start.offset, node.loc.end.offset];
  return { start, end, isList: node.type === "Array", isBlock: false, fields };
}

function holdsOnlyComments(text: string): boolean {
  return !/^\s*[{[]/.test(text) && tokenize(text, OPTIONS).every(({ type }) => type.endsWith("Comment"));
}

export const JSON_NOTATION: Notation = {
  outline: (text) => (holdsOnlyComments(text) ? undefined : containerOf(parse(text, OPTIONS).body)),
  isBlock: false,
  bareKey: /^[A-Za-z_$][\w$]*$/,
  quote: (text, mark) => mark + writeEscaped(text, mark) + mark,
};

export const editor: Required<Editor> = {
  rewrite: ({ text }, entry, edits) =>
    respell(text, entry, entry.text, edits, quotedSpelling(text.charAt(entry.start))),
  ...treeKeys(JSON_NOTATION),
};
