import { createRequire } from "node:module";
import type { Alias, CST, Document, ParsedNode, YAMLMap } from "yaml";
import { LIMITS } from "../../model/limits.js";
import { type Group, isGroup, type Member, type Node, ParseFault, tooDeep } from "../../model/tree.js";
import { counted } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { endOfQuoted, keyName, plainScalar } from "./scalar.js";

/** Each repair costs another parse of the whole file. */
const MOST_REPAIRED_BYTES = 4 * 1024 * 1024;

/** The package is loaded for the first file that needs it, because most projects have none. */
function yaml(): typeof import("yaml") {
  return createRequire(import.meta.url)("yaml");
}

/** The file's first document. The depth is checked on the way, before anything recurses. */
function composeYaml(text: string): Document.Parsed | undefined {
  const { Composer, Lexer, Parser } = yaml();
  const parser = new Parser();
  function* tokens(): Iterable<CST.Token> {
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > LIMITS.fileDepth + 2) throw tooDeep(parser.offset);
    }
    yield* parser.end();
  }
  const [document] = new Composer({ schema: "failsafe", uniqueKeys: false }).compose(tokens());
  return document;
}

/**
 * libyaml, which Ruby and Python use, both reads and writes quoted text whose later lines are not indented, which the
 * specification forbids. Joining those lines makes it valid, and moves no offset.
 */
function joinQuotedLines(text: string, errorAt: number): string | undefined {
  const opening = [...text.slice(0, errorAt).matchAll(/^[ -]*(?:[^\n:#]+: +)?(?=["'])/gm)].at(-1);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  const end = endOfQuoted(text, start);
  if (end <= errorAt || !/^ *(?:[\r\n]|$)/.test(text.slice(end, end + 80))) return undefined;
  return text.slice(0, start) + text.slice(start, end).replace(/[\r\n]/g, " ") + text.slice(end);
}

export function composeLeniently(text: string): Document.Parsed | undefined {
  // The package takes a lone carriage return for text, though YAML makes it a line end.
  let current = text.replace(/\r(?!\n)/g, "\n");
  for (let spent = 0; ; spent += text.length) {
    const document = composeYaml(current);
    const error = document?.errors[0];
    if (!error) return document;
    const isOpenQuote = error.code === "MISSING_CHAR" && /closing .quote/.test(error.message);
    const joined = isOpenQuote && spent < MOST_REPAIRED_BYTES ? joinQuotedLines(current, error.pos[0]) : undefined;
    if (joined === undefined || joined === current) {
      const remedy = "Check the indentation, and put quotes around text that holds `: ` or starts with a symbol.";
      const offset = Math.min(error.pos[0], text.trimEnd().length);
      throw new ParseFault(offset, `The file is not valid YAML: ${quote(error.message)}`, remedy);
    }
    current = joined;
  }
}

/** The members that a merge key (`<<`) brings in, from one map or from a list of them. */
function mergedMembers(value: Group): Member[] {
  const maps = value.kind === "list" ? value.members.map((member) => member.value) : [value];
  return maps.flatMap((map) => (isGroup(map) ? map.members : []));
}

/** Converts the package's nodes to a tree, resolving aliases and merge keys. */
class TreeBuilder {
  readonly #yaml = yaml();
  readonly #anchors = new Map<string, { readonly node: Node; readonly size: number }>();
  #valueCount = 0;
  #aliasedCount = 0;
  #anchorCount = 0;

  constructor(private readonly text: string) {}

  /** `emptyAt` is the offset that a value is given when nothing is written for it. */
  toNode(node: ParsedNode | null | undefined, emptyAt: number): Node {
    if (!node) return plainScalar("", emptyAt, emptyAt);
    if (this.#yaml.isAlias(node)) return this.#resolve(node.source, node.range[0]);
    const before = this.#valueCount++;
    const converted = this.#convert(node, emptyAt);
    if (node.anchor) {
      this.#anchorCount++;
      this.#anchors.set(node.anchor, { node: converted, size: this.#valueCount - before });
    }
    return converted;
  }

  #resolve(name: string, offset: number): Node {
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      const cause = `The file is not valid YAML: the alias ${quote(`*${name}`)} has no anchor before it`;
      throw new ParseFault(offset, cause, "Define the anchor first, or put quotes around text that starts with `*`.");
    }
    this.#valueCount += anchor.size;
    this.#aliasedCount += anchor.size;
    if (this.#aliasedCount <= LIMITS.yamlAliasValues) return anchor.node;
    const cause = `The file's aliases expand to more than the limit of ${counted(LIMITS.yamlAliasValues, "value")}`;
    throw new ParseFault(offset, cause, "Use fewer aliases.");
  }

  #convert(node: Exclude<ParsedNode, Alias.Parsed>, emptyAt: number): Node {
    if (this.#yaml.isMap(node)) return this.#toMap(node);
    if (!this.#yaml.isScalar(node)) {
      const members = node.items.map((item, index) => ({
        name: String(index),
        start: item.range[0],
        value: this.toNode(item, item.range[0]),
      }));
      return { kind: "list", members };
    }
    const [start, written] = node.range;
    if (start === written) return plainScalar("", emptyAt, emptyAt);
    let end = written;
    while (this.text[end - 1] === "\n" || this.text[end - 1] === "\r") end--;
    const value = String(node.source);
    return node.type === "PLAIN" ? plainScalar(value, start, end) : { kind: "text", text: value, start, end };
  }

  #toMap({ items }: YAMLMap.Parsed): Group {
    const members: Member[] = [];
    const merged: Member[][] = [];
    for (const pair of items) {
      const [start, keyEnd] = pair.key.range;
      const writtenKey = this.text.slice(start, keyEnd);
      const name = this.#toName(pair.key, writtenKey);
      const anchorsBefore = this.#anchorCount;
      const value = this.toNode(pair.value, keyEnd + 1);
      if (writtenKey === "<<" && isGroup(value)) merged.push(mergedMembers(value));
      else if (this.#anchorCount > anchorsBefore) members.push({ name, start, value, holdsAnchor: true });
      else members.push({ name, start, value });
    }
    const taken = new Set(members.map(({ name }) => name));
    const inherited = merged.flat().filter(({ name }) => !taken.has(name) && taken.add(name));
    return { kind: "map", members: [...inherited, ...members] };
  }

  #toName(key: ParsedNode, written: string): string {
    const node = this.toNode(key, key.range[0]);
    if (!isGroup(node)) return keyName(node, written);
    const cause = "The file has a key that is itself a group, which is how YAML reads an unquoted `{{name}}`";
    throw new ParseFault(key.range[0], cause, "Put quotes around text that starts with `{`.");
  }
}

/** Reads any YAML. An aliased text keeps the position of its anchor. It throws a `ParseFault`. */
export function parseFullYaml(text: string): Node {
  return new TreeBuilder(text).toNode(composeLeniently(text)?.contents, 0);
}
