import { isAlias, isMap, isScalar, isSeq, type ParsedNode, visit } from "yaml";
import type { Entry } from "../../model/document.js";
import type { Editor } from "../../model/editor.js";
import { applyEdits, type Edit } from "../../text/edit.js";
import { endOfLine } from "../editing/lines.js";
import { quotedSpelling, respell, type Spelling, VERBATIM, writeEscaped } from "../editing/spelling.js";
import { treeKeys } from "../editing/tree/keys.js";
import type { Container, Field, Notation } from "../editing/tree/outline.js";
import { composeLeniently } from "./full.js";
import { plainScalar } from "./scalar.js";

const SINGLE_QUOTED: Spelling = {
  special: /^'|''|'$/g,
  read: (written) => written.slice(1),
  write: (text) => text.replaceAll("'", "''"),
};
/** What plain text cannot start with or hold. */
const NEEDS_QUOTES = /^[,[\]{}#&*!|>'"%@`]|:\s|\s#/;

function outline(text: string): Container | undefined {
  const document = composeLeniently(text);
  const aliased = new Set<string>();
  if (document && text.includes("*")) visit(document, { Alias: (_, { source }) => void aliased.add(source) });

  function fieldOf(name: string, start: number, keyEnd: number, node: ParsedNode | null): Field {
    const inner = containerOf(node);
    const [from, to] = node?.range ?? [keyEnd, keyEnd];
    // A value's range takes in the line breaks after it, and that of an empty one may lie past a comment.
    const written = text.slice(from, inner?.end ?? to).replace(/[\r\n]\s*$/, "");
    const valueStart = written === "" ? text.indexOf(keyEnd > start ? ":" : "-", keyEnd) + 1 : from;
    const value = { start: valueStart, end: valueStart + written.length };
    const scalar = isScalar(node) ? String(node.source) : node ? undefined : "";
    const isNull = isScalar(node) && node.type === "PLAIN" && plainScalar(scalar ?? "", 0, 0).kind === "null";
    const isShared = !isAlias(node) && aliased.has(node?.anchor ?? "");
    return { name, start, keyEnd, end: value.end, value, inner, text: isNull ? "" : scalar, isShared };
  }

  function containerOf(node: ParsedNode | null | undefined): Container | undefined {
    if (!isMap(node) && !isSeq(node)) return undefined;
    const isBlock = !node.flow;
    const fields = isMap(node)
      ? node.items.map(({ key, value }) =>
          fieldOf(isScalar(key) ? String(key.source) : "", key.range[0], key.range[1], value),
        )
      : node.items.map((item, at) => {
          const start = isBlock ? text.lastIndexOf("-", item.range[0] - 1) : item.range[0];
          return fieldOf(String(at), start, start, item);
        });
    const end = (isBlock && fields.at(-1)?.end) || node.range[1];
    return { start: node.range[0], end, isList: isSeq(node), isBlock, fields };
  }

  return containerOf(document?.contents);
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
  const plain = respell(text, entry, entry.text, edits, VERBATIM);
  if (plain.length === 0 || !NEEDS_QUOTES.test(applyEdits(entry.text, edits))) return plain;
  const { start, end } = entry;
  const shifted = plain.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const written = applyEdits(text.slice(start, end), shifted);
  return [{ start, end, text: /["\\]/.test(written) ? `'${SINGLE_QUOTED.write(written)}'` : `"${written}"` }];
}

export const editor: Editor = {
  rewrite({ text }, entry, edits) {
    const first = text.charAt(entry.start);
    if (first === '"') return respell(text, entry, entry.text, edits, quotedSpelling(first));
    if (first === "'") return respell(text, entry, entry.text, edits, SINGLE_QUOTED);
    if (first !== "|" && first !== ">") return rewritePlain(text, entry, edits);
    return respell(text, { start: endOfLine(text, entry.start), end: entry.end }, entry.text, edits, VERBATIM);
  },
  ...treeKeys(NOTATION),
};
