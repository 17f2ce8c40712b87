import { type Document, EMPTY_DOCUMENT, FOREIGN_DOCUMENT, type Reader } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { catchFault, type Member, type Node, tooDeep } from "../../model/tree.js";
import { LineIndex } from "../../text/position.js";
import { flattenUnwrapped } from "../common/flatten.js";
import { findReturned, isInert } from "./returned.js";
import { type ArrayLiteral, literalText, namedItems, parseStatements, type Syntax, spanOf } from "./syntax.js";

/** The literal that `env('NAME', 'text')` falls back on, which may itself stand in another such call. */
function environmentDefault(node: Syntax): string | undefined {
  let value: Syntax | undefined = node;
  while (value?.kind === "call" && /^\\?env$/.test(String(value.what.name))) value = value.arguments[1];
  return value && literalText(value);
}

/** Turns literals into a tree, and notes where code stands in their place. */
class TreeBuilder {
  readonly unread: { readonly key: string; readonly offset: number; readonly defaultText?: string }[] = [];

  constructor(private readonly text: string) {}

  skip(path: readonly string[], { loc }: Pick<Syntax, "loc">, defaultText?: string): void {
    this.unread.push({ key: path.join("."), offset: loc.start.offset, defaultText });
  }

  toNode(node: Syntax, path: readonly string[]): Node | undefined {
    const span = spanOf(node);
    if (node.kind === "array") return { kind: "map", members: this.#readMembers(node, path) };
    if (node.kind === "nullkeyword") return { kind: "null", text: "", ...span };
    if (node.kind === "number" || node.kind === "boolean")
      return { kind: "data", text: this.text.slice(span.start, span.end), ...span };
    const text = literalText(node);
    if (text !== undefined) return { kind: "text", text, ...span };
    this.skip(path, node, environmentDefault(node));
    // The last array of a merge has the last word on its own keys, whatever the others hold.
    const isMerge = node.kind === "call" && /^\\?array_(?:merge|replace(?:_recursive)?)$/.test(String(node.what.name));
    const last = isMerge ? node.arguments.at(-1) : undefined;
    return last?.kind === "array" ? this.toNode(last, path) : undefined;
  }

  #readMembers(array: ArrayLiteral, path: readonly string[]): Member[] {
    if (path.length >= LIMITS.fileDepth) throw tooDeep(array.loc.start.offset);
    return namedItems(array).flatMap(({ name, item }) => {
      if (name === undefined) {
        this.skip(path, item);
        return [];
      }
      const value = this.toNode(item.value, [...path, name]);
      return value ? { name, start: item.loc.start.offset, value } : [];
    });
  }
}

function readArray(text: string): Document {
  const statements = parseStatements(text);
  const returned = findReturned(statements, text);
  if (!returned) return { ...EMPTY_DOCUMENT, isForeign: !statements.every(isInert) };
  const builder = new TreeBuilder(text);
  const root = builder.toNode(returned.value, []);
  if (root && root.kind !== "map") return FOREIGN_DOCUMENT;
  if (returned.changedBy) builder.skip([], returned.changedBy);
  const lines = new LineIndex(text);
  const unread = builder.unread.map(({ offset, ...part }) => ({ ...part, ...lines.positionAt(offset) }));
  return { ...(root ? flattenUnwrapped({ root }, text) : EMPTY_DOCUMENT), unread };
}

export const reader: Reader = {
  read: (text) => catchFault(text, () => readArray(text)),
};
