import { createRequire } from "node:module";
import type { CST, Document, ParsedNode, YAMLMap } from "yaml";
import { LIMITS } from "../../model/limits.js";
import { type Group, isGroup, type Member, type Node, ParseFault, type Scalar, tooDeep } from "../../model/tree.js";
import { counted } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { endOfQuoted, plainScalar } from "./scalar.js";

/** Each repair costs another parse of the whole file. */
const MOST_REPAIRED_BYTES = 4 * 1024 * 1024;

/** Loaded for the first file that needs it; most projects have none. */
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

/** Ruby takes the symbol `:a` and the text `a` for one key. */
function withoutColon({ kind, text }: Scalar): string {
  return kind === "data" ? text.replace(/^:/, "") : text;
}

/** Any YAML, with anchors and merge keys resolved. An aliased text keeps the position of its anchor. */
export function parseFullYaml(text: string): Node {
  const { isAlias, isMap, isScalar } = yaml();
  const anchors = new Map<string, { readonly node: Node; readonly size: number }>();
  let values = 0;
  let aliased = 0;
  let anchored = 0;

  function resolve(name: string, offset: number): Node {
    const anchor = anchors.get(name);
    if (!anchor) {
      const cause = `The file is not valid YAML: the alias ${quote(`*${name}`)} has no anchor before it`;
      throw new ParseFault(offset, cause, "Define the anchor first, or put quotes around text that starts with `*`.");
    }
    values += anchor.size;
    aliased += anchor.size;
    if (aliased <= LIMITS.yamlAliasValues) return anchor.node;
    const cause = `The file's aliases expand to more than the limit of ${counted(LIMITS.yamlAliasValues, "value")}`;
    throw new ParseFault(offset, cause, "Use fewer aliases.");
  }

  function toMap({ items }: YAMLMap.Parsed): Group {
    const members: Member[] = [];
    const merged: Member[] = [];
    for (const { key, value: written } of items) {
      const [start, keyEnd] = key.range;
      const name = toNode(key, start);
      if (isGroup(name)) {
        const cause = "The file has a key that is itself a group, which is how YAML reads an unquoted `{{name}}`";
        throw new ParseFault(start, cause, "Put quotes around text that starts with `{`.");
      }
      const anchoredBefore = anchored;
      const value = toNode(written, keyEnd + 1);
      if (text.slice(start, keyEnd) === "<<" && isGroup(value)) {
        for (const map of value.kind === "list" ? value.members.map((member) => member.value) : [value]) {
          if (isGroup(map)) for (const member of map.members) merged.push(member);
        }
      } else {
        const member = { name: name.kind === "null" ? text.slice(start, keyEnd) : withoutColon(name), start, value };
        members.push(anchored > anchoredBefore ? { ...member, holdsAnchor: true } : member);
      }
    }
    const taken = new Set(members.map(({ name }) => name));
    return { kind: "map", members: [...merged.filter(({ name }) => !taken.has(name) && taken.add(name)), ...members] };
  }

  function convert(node: Exclude<ParsedNode, { source: string; resolve: unknown }>, emptyAt: number): Node {
    if (isMap(node)) return toMap(node);
    if (!isScalar(node)) {
      const members = node.items.map((item, index) => ({
        name: String(index),
        start: item.range[0],
        value: toNode(item, item.range[0]),
      }));
      return { kind: "list", members };
    }
    const [start, written] = node.range;
    if (start === written) return plainScalar("", emptyAt, emptyAt);
    let end = written;
    while (text[end - 1] === "\n" || text[end - 1] === "\r") end--;
    const value = String(node.source);
    return node.type === "PLAIN" ? plainScalar(value, start, end) : { kind: "text", text: value, start, end };
  }

  function toNode(node: ParsedNode | null | undefined, emptyAt: number): Node {
    if (!node) return plainScalar("", emptyAt, emptyAt);
    if (isAlias(node)) return resolve(node.source, node.range[0]);
    const before = values++;
    const converted = convert(node, emptyAt);
    if (node.anchor) {
      anchored++;
      anchors.set(node.anchor, { node: converted, size: values - before });
    }
    return converted;
  }

  return toNode(composeLeniently(text)?.contents, 0);
}
