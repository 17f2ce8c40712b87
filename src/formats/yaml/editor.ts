import { isAlias, isMap, isScalar, isSeq, type ParsedNode, visit } from "yaml";
import type { Entry } from "../../model/document.js";
import type { Editor } from "../../model/editor.js";
import { applyEdits, type Edit, type Span } from "../../text/edit.js";
import { type Escaping, mapEditsToFile, quotedEscaping, VERBATIM, writeEscaped } from "../editing/escaping.js";
import { endOfLine } from "../editing/lines.js";
import { treeKeyEditor } from "../editing/tree/key-editor.js";
import type { Container, Field, Notation } from "../editing/tree/outline.js";
import { composeLeniently } from "./full.js";
import { plainScalar } from "./scalar.js";

const SINGLE_QUOTED: Escaping = {
  special: /^'|''|'$/g,
  read: (written) => written.slice(1),
  write: (text) => text.replaceAll("'", "''"),
};
/** What plain text cannot start with or hold. */
const NEEDS_QUOTES = /^[,[\]{}#&*!|>'"%@`]|:\s|\s#/;

function locateValue(text: string, key: Span, node: ParsedNode | null, inner: Container | undefined): Span {
  const [from, to] = node?.range ?? [key.end, key.end];
  // A value's range takes in the line breaks after it, and that of an empty one may lie past a comment.
  const written = text.slice(from, inner?.end ?? to).replace(/[\r\n]\s*$/, "");
  const start = written === "" ? text.indexOf(key.end > key.start ? ":" : "-", key.end) + 1 : from;
  return { start, end: start + written.length };
}

/** The text of a scalar, which is empty for null. A group or an alias has none. */
function scalarText(node: ParsedNode | null): string | undefined {
  if (!node) return "";
  if (!isScalar(node)) return undefined;
  return node.type === "PLAIN" ? plainScalar(String(node.source), 0, 0).text : String(node.source);
}

function outline(text: string): Container | undefined {
  const document = composeLeniently(text);
  const aliased = new Set<string>();
  if (document && text.includes("*")) visit(document, { Alias: (_, { source }) => void aliased.add(source) });

  function toField(name: string, start: number, keyEnd: number, node: ParsedNode | null): Field {
    const inner = toContainer(node);
    const value = locateValue(text, { start, end: keyEnd }, node, inner);
    const isShared = !isAlias(node) && aliased.has(node?.anchor ?? "");
    return { name, start, keyEnd, end: value.end, value, inner, text: scalarText(node), isShared };
  }

  function toContainer(node: ParsedNode | null | undefined): Container | undefined {
    if (!isMap(node) && !isSeq(node)) return undefined;
    const isBlock = !node.flow;
    const fields = isMap(node)
      ? node.items.map(({ key, value }) =>
          toField(isScalar(key) ? String(key.source) : "", key.range[0], key.range[1], value),
        )
      : node.items.map((item, at) => {
          const start = isBlock ? text.lastIndexOf("-", item.range[0] - 1) : item.range[0];
          return toField(String(at), start, start, item);
        });
    const end = (isBlock && fields.at(-1)?.end) || node.range[1];
    return { start: node.range[0], end, isList: isSeq(node), isBlock, fields };
  }

  return toContainer(document?.contents);
}

const NOTATION: Notation = {
  outline,
  isBlock: true,
  // To Ruby and PHP, `no` and `on` are booleans.
  bareKey: /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z_][\w./-]*$/i,
  quote: (text, mark) =>
    mark === "'" && !/\p{Cc}/u.test(text) ? `'${SINGLE_QUOTED.write(text)}'` : `"${writeEscaped(text, '"')}"`,
};

/** Plain text gets quotation marks only where it can no longer do without. */
function rewritePlain(text: string, entry: Entry, edits: readonly Edit[]): Edit[] {
  const plain = mapEditsToFile(text, entry, entry.text, edits, VERBATIM);
  if (plain.length === 0 || !NEEDS_QUOTES.test(applyEdits(entry.text, edits))) return plain;
  const { start, end } = entry;
  const shifted = plain.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const written = applyEdits(text.slice(start, end), shifted);
  return [{ start, end, text: /["\\]/.test(written) ? `'${SINGLE_QUOTED.write(written)}'` : `"${written}"` }];
}

export const editor: Editor = {
  rewrite({ text }, entry, edits) {
    const first = text.charAt(entry.start);
    if (first === '"') return mapEditsToFile(text, entry, entry.text, edits, quotedEscaping(first));
    if (first === "'") return mapEditsToFile(text, entry, entry.text, edits, SINGLE_QUOTED);
    if (first !== "|" && first !== ">") return rewritePlain(text, entry, edits);
    return mapEditsToFile(text, { start: endOfLine(text, entry.start), end: entry.end }, entry.text, edits, VERBATIM);
  },
  ...treeKeyEditor(NOTATION),
};
