import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { Document, Reader, ReadOptions } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { catchFault, type Group, type Node, ParseFault, tooDeep } from "../../model/tree.js";
import { counted } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { flatten } from "../common/flatten.js";
import { isGoI18n, normalizeFieldNames } from "./go-i18n.js";

/** Matches a text of any kind, whether it is closed or not; a comment; or a bracket. */
const TOKEN = /("""|''')[\s\S]*?(?:\1|$)|"[^"\\\n]*(?:\\.[^"\\\n]*){0,5000}"?|'[^'\n]*'?|#.*|[[\]{}]/g;

/** Tables are opened by name, in any order, so each is remembered by its parent. */
class TreeBuilder {
  readonly #tables = new Map<Group, Map<string, Group>>();

  groupAt(root: Group, path: readonly (string | number)[], start: number): Group {
    if (path.length > LIMITS.fileDepth) throw tooDeep(start);
    return path.reduce((parent: Group, step, index) => {
      const known = this.#tables.get(parent) ?? new Map<string, Group>();
      const name = String(step);
      const group = known.get(name) ?? { kind: typeof path[index + 1] === "number" ? "list" : "map", members: [] };
      if (!known.has(name)) parent.members.push({ name, start, value: group });
      this.#tables.set(parent, known.set(name, group));
      return group;
    }, root);
  }

  fill(group: Group, body: readonly (AST.TOMLKeyValue | AST.TOMLTable)[], depth: number): Group {
    for (const item of body) {
      const [start] = item.key.range;
      if (item.type === "TOMLTable") {
        this.fill(this.groupAt(group, item.resolvedKey, start), item.body, depth + 1);
        continue;
      }
      const path = item.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value));
      const name = path.pop() as string;
      this.groupAt(group, path, start).members.push({ name, start, value: this.#toNode(item.value, depth + 1) });
    }
    return group;
  }

  #toNode(value: AST.TOMLContentNode, depth: number): Node {
    const [start, end] = value.range;
    if (depth > LIMITS.fileDepth) throw tooDeep(start);
    if (value.type === "TOMLInlineTable") return this.fill({ kind: "map", members: [] }, value.body, depth);
    if (value.type === "TOMLValue") {
      return { kind: value.kind === "string" ? "text" : "data", text: String(value.value), start, end };
    }
    const members = value.elements.map((element, index) => ({
      name: String(index),
      start: element.range[0],
      value: this.#toNode(element, depth + 1),
    }));
    return { kind: "list", members };
  }
}

/** The parser has no bounds of its own, and overflows the stack on a text of some 120,000 characters. */
function refusePastLimits(text: string): void {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "]" || token === "}") depth--;
    else if ((token === "[" || token === "{") && ++depth > LIMITS.fileDepth) throw tooDeep(index);
    if (token.length > LIMITS.messageLength) {
      const cause = `A text is longer than the limit of ${counted(LIMITS.messageLength, "character")}`;
      throw new ParseFault(index, cause, "Close its quotes, or split it into several messages.");
    }
  }
}

function parseToml(text: string): Group {
  refusePastLimits(text);
  try {
    const [{ body }] = parseTOML(text, { tomlVersion: "1.1" }).body;
    return new TreeBuilder().fill({ kind: "map", members: [] }, body, 0);
  } catch (error) {
    // A key of many thousand dotted parts.
    if (error instanceof RangeError) throw tooDeep(0);
    if (!(error instanceof ParseError)) throw error;
    const remedy = 'Put each text in quotes, write one inside it as `\\"`, and define each key once.';
    throw new ParseFault(
      Math.min(error.index, text.trimEnd().length),
      `The file is not valid TOML: ${quote(error.message)}`,
      remedy,
    );
  }
}

function readToml(text: string, options: ReadOptions): Document {
  const root = normalizeFieldNames(parseToml(text));
  const document = flatten(root, text, options);
  return isGoI18n(root, text) ? { ...document, dialect: "go-i18n" } : document;
}

export const reader: Reader = { read: (text, options) => catchFault(text, () => readToml(text, options)) };
