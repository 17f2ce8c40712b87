import { parse, tokenize, type ValueNode } from "@humanwhocodes/momoa";
import type { Editor, KeyEditor } from "../../model/editor.js";
import { mapEditsToFile, quotedEscaping, writeEscaped } from "../editing/escaping.js";
import { treeKeyEditor } from "../editing/tree/key-editor.js";
import type { Container, Field, Notation } from "../editing/tree/outline.js";

/** JSON5 is a superset of JSON, with or without comments, so one parser serves them all. */
const OPTIONS = { mode: "json5" } as const;

function toField(name: string, start: number, keyEnd: number, node: ValueNode): Field {
  const value = { start: node.loc.start.offset, end: node.loc.end.offset };
  const inner = toContainer(node);
  const text = node.type === "String" ? node.value : node.type === "Null" ? "" : node.type;
  return { name, start, keyEnd, end: value.end, value, inner, text: inner ? undefined : text };
}

function toContainer(node: ValueNode): Container | undefined {
  if (node.type !== "Object" && node.type !== "Array") return undefined;
  const fields =
    node.type === "Object"
      ? node.members.map(({ name, value }) =>
          toField(name.type === "String" ? name.value : name.name, name.loc.start.offset, name.loc.end.offset, value),
        )
      : node.elements.map(({ value }, at) =>
          toField(String(at), value.loc.start.offset, value.loc.start.offset, value),
        );
  const [start, end] = [node.loc.start.offset, node.loc.end.offset];
  return { start, end, isList: node.type === "Array", isBlock: false, fields };
}

function holdsOnlyComments(text: string): boolean {
  return !/^\s*[{[]/.test(text) && tokenize(text, OPTIONS).every(({ type }) => type.endsWith("Comment"));
}

export const JSON_NOTATION: Notation = {
  outline: (text) => (holdsOnlyComments(text) ? undefined : toContainer(parse(text, OPTIONS).body)),
  isBlock: false,
  bareKey: /^[A-Za-z_$][\w$]*$/,
  quote: (text, mark) => mark + writeEscaped(text, mark) + mark,
};

export const editor: KeyEditor & Required<Pick<Editor, "rewrite" | "replace">> = {
  rewrite: ({ text }, entry, edits) =>
    mapEditsToFile(text, entry, entry.text, edits, quotedEscaping(text.charAt(entry.start))),
  ...treeKeyEditor(JSON_NOTATION),
};
