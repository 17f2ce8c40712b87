import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { Document, Reader, ReadOptions } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { catchFault, type Group, isGroup, type Node, ParseFault, tooDeep } from "../../model/tree.js";
import { counted } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { flatten } from "../common/flatten.js";

/** A text of any kind, closed or not; a comment; a bracket. */
const TOKEN = /("""|''')[\s\S]*?(?:\1|$)|"[^"\\\n]*(?:\\.[^"\\\n]*){0,5000}"?|'[^'\n]*'?|#.*|[[\]{}]/g;
const GO_I18N_FIELD = /^(?:zero|one|two|few|many|other|id|description|hash|leftDelim|rightDelim)$/i;
/** `{{ .Name }}`, also as an argument, as in `{{ if .Name }}`. */
const GO_FIELD = /\{\{(?:[^{}]{0,100}[ (])?\.[A-Za-z]/;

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
      this.groupAt(group, path, start).members.push({ name, start, value: this.#nodeOf(item.value, depth + 1) });
    }
    return group;
  }

  #nodeOf(value: AST.TOMLContentNode, depth: number): Node {
    const [start, end] = value.range;
    if (depth > LIMITS.fileDepth) throw tooDeep(start);
    if (value.type === "TOMLInlineTable") return this.fill({ kind: "map", members: [] }, value.body, depth);
    if (value.type === "TOMLValue") {
      return { kind: value.kind === "string" ? "text" : "data", text: String(value.value), start, end };
    }
    const members = value.elements.map((element, index) => ({
      name: String(index),
      start: element.range[0],
      value: this.#nodeOf(element, depth + 1),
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

function isGoI18nMessage(node: Node): boolean {
  const names = isGroup(node) ? node.members.map(({ name }) => name) : [];
  return names.some((name) => /^other$/i.test(name)) && names.every((name) => GO_I18N_FIELD.test(name));
}

/** go-i18n takes `Other` for `other`. */
function withUsualCase(group: Group): Group {
  const isMessage = isGoI18nMessage(group);
  const usual = (name: string): string => name.toLowerCase().replace("delim", "Delim");
  const members = group.members.map((member) => ({
    ...member,
    name: isMessage ? usual(member.name) : member.name,
    value: isGroup(member.value) ? withUsualCase(member.value) : member.value,
  }));
  return { ...group, members };
}

function readToml(text: string, options: ReadOptions): Document {
  const root = withUsualCase(parseToml(text));
  const document = flatten(root, text, options);
  const tables = root.members.filter(({ value }) => isGroup(value));
  // With neither tables nor placeholders to go by, a TOML catalog is most likely Hugo's.
  const isGoI18n =
    tables.length === 0
      ? !/[{%]/.test(text)
      : tables.filter(({ value }) => isGoI18nMessage(value)).length * 2 > tables.length;
  return isGoI18n || GO_FIELD.test(text) ? { ...document, dialect: "go-i18n" } : document;
}

export const reader: Reader = { read: (text, options) => catchFault(text, () => readToml(text, options)) };
