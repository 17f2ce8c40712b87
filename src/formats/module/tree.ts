/** The static part of a module's exported object, as a tree. Nothing in the module is run. */

import type { Node as Code, ObjectExpression } from "oxc-parser";
import { LIMITS } from "../../model/limits.js";
import { type Group, type Member, type Node, ParseFault, tooDeep } from "../../model/tree.js";
import { keyName, piecesOf, unwrap } from "../../parsers/oxc/ast.js";
import { ParseError, parseCode, type ScriptKind } from "../../parsers/oxc/parse.js";
import { counted } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { type ModuleOutline, outlineOf } from "./exports.js";

export interface ModuleText {
  readonly text: string;
  readonly language: ScriptKind;
}

export interface UnreadPart {
  readonly key: string;
  readonly start: number;
}

export type ModuleTree =
  | { readonly root: Group; readonly unread: readonly UnreadPart[] }
  | { readonly offset: number; readonly cause: string; readonly remedy: string };

/** The names under which a module with several exports offers its messages: a telling word, or a locale code. */
const MAIN_EXPORT = /^(?:messages|translations?|strings|[a-z]{2}(?:_?[A-Z][A-Za-z]{1,3})?)$/;

function joined(key: string, name: string): string {
  return key === "" ? name : `${key}.${name}`;
}

class TreeReader {
  readonly unread: UnreadPart[] = [];
  readonly #seen = new Set<Code>();
  #copiedValues = 0;

  constructor(private readonly outline: ModuleOutline) {}

  rootOf(): Group {
    const objects = this.outline.exports.filter(
      ({ value }) => this.#resolved(value, undefined).type === "ObjectExpression",
    );
    const main =
      this.outline.exports.findLast(({ name }) => name === "default") ??
      (objects.length === 1 ? objects[0] : objects.find(({ name }) => MAIN_EXPORT.test(name)));
    if (!main && objects.length > 0) {
      return {
        kind: "map",
        members: objects.flatMap(({ name, value }) => this.#member(name, value.start, value, "", 1)),
      };
    }
    const root = main && this.#nodeOf(this.#unwrapped(main.value, 0), "", 0);
    if (root?.kind === "map") return root;
    this.unread.splice(0, this.unread.length, { key: "", start: main?.value.start ?? 0 });
    return { kind: "map", members: [] };
  }

  /** Follows variables to their values. `key` is marked as unread where one of them is changed later. */
  #resolved(code: Code, key: string | undefined): Code {
    let inner = unwrap(code);
    for (let steps = 0; inner.type === "Identifier" && steps < LIMITS.fileDepth; steps++) {
      if (key !== undefined && this.outline.changed.has(inner.name)) this.#skip(key, inner);
      inner = unwrap(this.outline.variables.get(inner.name) ?? inner);
    }
    return inner;
  }

  /** The object inside `defineMessages({…})`, `merge(base, {…})` or `() => ({…})`. */
  #unwrapped(code: Code, depth: number): Code {
    const inner = this.#resolved(code, "");
    if (depth > LIMITS.fileDepth) return inner;
    if (inner.type === "CallExpression") {
      if (inner.arguments.length > 1) this.#skip("", inner);
      return this.#unwrapped(inner.arguments.at(-1) ?? inner.callee, depth + 1);
    }
    const isFunction = inner.type === "ArrowFunctionExpression" || inner.type === "FunctionExpression";
    const body = isFunction || inner.type === "FunctionDeclaration" ? inner.body : undefined;
    const [first] = body?.type === "BlockStatement" ? body.body : [];
    const returned = first?.type === "ReturnStatement" ? first.argument : body;
    return returned ? this.#unwrapped(returned, depth + 1) : inner;
  }

  #skip(key: string, { start }: Code): undefined {
    this.unread.push({ key, start });
  }

  #member(name: string, start: number, code: Code, key: string, depth: number): Member[] {
    const value = this.#nodeOf(code, joined(key, name), depth + 1);
    return value ? [{ name, start, value }] : [];
  }

  /** Each further use of a variable copies its value, as a YAML alias does. A long text counts as several. */
  #charge(code: Code, offset: number): void {
    const isGroup = code.type === "ObjectExpression" || code.type === "ArrayExpression";
    if (this.#seen.has(code)) this.#copiedValues += isGroup ? 1 : Math.ceil((code.end - code.start) / 200);
    this.#seen.add(code);
    if (this.#copiedValues <= LIMITS.moduleCopiedValues) return;
    const cause = `The module's variables repeat more than the limit of ${counted(LIMITS.moduleCopiedValues, "value")}`;
    throw new ParseFault(offset, cause, "Write the messages out, or share fewer of them.");
  }

  #nodeOf(written: Code, key: string, depth: number): Node | undefined {
    if (depth > LIMITS.fileDepth || key.length > 2 * LIMITS.groupKeyLength) throw tooDeep(written.start);
    const code = this.#resolved(written, key);
    const { start, end } = code;
    this.#charge(code, written.start);
    if (code.type === "ObjectExpression") return { kind: "map", members: this.#membersOf(code, key, depth) };
    if (code.type === "ArrayExpression") {
      if (code.elements.some((element) => !element || element.type === "SpreadElement")) return this.#skip(key, code);
      const members = code.elements.flatMap((it, index) =>
        it ? this.#member(String(index), it.start, it, key, depth) : [],
      );
      return { kind: "list", members };
    }
    const pieces = piecesOf(code);
    if (pieces?.every((piece) => typeof piece === "string")) return { kind: "text", text: pieces.join(""), start, end };
    if (code.type !== "Literal") return this.#skip(key, written);
    return code.raw === "null"
      ? { kind: "null", text: "", start, end }
      : { kind: "data", text: code.raw ?? "", start, end };
  }

  #membersOf({ properties }: ObjectExpression, key: string, depth: number): Member[] {
    const spread = new Set<Member>();
    const members = properties.flatMap((property): Member[] => {
      if (property.type === "SpreadElement") {
        const inner = this.#nodeOf(property.argument, key, depth + 1);
        for (const member of inner?.kind === "map" ? inner.members : []) spread.add(member);
        return inner?.kind === "map" ? inner.members : [];
      }
      const name = keyName(property.key, property.computed);
      return name === undefined
        ? (this.#skip(key, property) ?? [])
        : this.#member(name, property.start, property.value, key, depth);
    });
    // A spread is there to be overridden, which is no duplicate.
    const last = new Map(members.map((member) => [member.name, member]));
    const isMerged = (member: Member): boolean => spread.has(member) || spread.has(last.get(member.name) as Member);
    return members.filter((member) => last.get(member.name) === member || !isMerged(member));
  }
}

/** This runs in the child process. It throws a `RangeError` on code that is nested too deeply to walk. */
export function parse({ text, language }: ModuleText): ModuleTree {
  try {
    const reader = new TreeReader(outlineOf(parseCode(text, language).program));
    return { root: reader.rootOf(), unread: reader.unread };
  } catch (error) {
    if (error instanceof ParseFault) return { offset: error.offset, cause: error.message, remedy: error.remedy };
    if (!(error instanceof ParseError)) throw error;
    // Flow's annotations are no error to the project's own compiler.
    if (/@flow\b/.test(text)) return { root: { kind: "map", members: [] }, unread: [{ key: "", start: error.offset }] };
    const remedy = "Add the missing comma or bracket, or escape a quotation mark inside a text with a backslash.";
    return { offset: error.offset, cause: `The module has a syntax error: ${quote(error.message)}`, remedy };
  }
}
