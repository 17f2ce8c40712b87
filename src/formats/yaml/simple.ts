/**
 * Reads the YAML that libyaml and translation platforms write, which is maps and lists by indentation with scalars of
 * every style, many times as fast as the `yaml` package does. At anything else, such as an anchor or an error, it gives
 * up and leaves the file to that package. A property test holds the two to the same result.
 */

import { LIMITS } from "../../model/limits.js";
import { type Group, isGroup, type Member, type Node } from "../../model/tree.js";
import { keyName, plainScalar } from "./scalar.js";
import { endOfLine, readBlock, readQuoted, readUnquoted, skipSpaces, startOfNextLine } from "./simple-scalars.js";

/** Lone carriage returns, control characters and byte-order marks all have rules of their own. */
const UNUSUAL = /[^\t\n\r -~\u00a0-\ufefe\uff00-\ufffd]|\r(?!\n)/;
const UNQUOTED_KEY = String.raw`(?:[\p{L}\p{N}_/]|:[\w@])(?:[^\t\n\r:#]|:(?=[^\s#])){0,500}?(?<! )`;
const QUOTED_KEY = String.raw`"(?:[^"\\\n\r]|\\.){0,400}"|'(?:[^'\n\r]|''){0,400}'`;
const KEY = new RegExp(String.raw`(?:${UNQUOTED_KEY}|${QUOTED_KEY})(?= {0,20}:(?:[ \n\r]|$))`, "uy");
const INDICATOR = /[-?:](?=[ \n\r]|$)/y;
const REST_OF_LINE = /(?: +(?:#[^\n\r]*)?)?(?:\r?\n|$)/y;
const DOCUMENT_START = /--- *\r?\n/y;
const DOCUMENT_END = /\.\.\.[\r\n]*$/y;

/** Is thrown to leave the recursion. */
class NotSimple extends Error {}

function giveUp(): never {
  throw new NotSimple();
}

class Parser {
  /** The first character of the next line that is neither empty nor a comment. */
  private at = 0;
  /** The indentation of that line, or -1 at the end of the document. */
  private indent = 0;

  constructor(private readonly text: string) {}

  readDocument(): Group {
    this.moveToLine(0);
    const afterMarker = this.indent === 0 ? this.endOfMatch(DOCUMENT_START, this.at) : undefined;
    if (afterMarker !== undefined) this.moveToLine(afterMarker);
    const root = this.indent === -1 ? { kind: "map" as const, members: [] } : this.readGroup(1);
    return this.indent === -1 ? root : giveUp();
  }

  private endOfMatch(pattern: RegExp, at: number): number | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  private isAt(indicator: "-" | "?" | ":"): boolean {
    return this.text[this.at] === indicator && this.endOfMatch(INDICATOR, this.at) !== undefined;
  }

  /** Whether nothing but a comment is left of the line. */
  private isLineDone(at: number): boolean {
    const char = this.text[at];
    return char === "\n" || char === "\r" || char === "#" || char === undefined;
  }

  private moveToLine(from: number): void {
    for (let line = from; line < this.text.length; line = startOfNextLine(this.text, line)) {
      this.at = skipSpaces(this.text, line);
      this.indent = this.at - line;
      if (this.indent === 0 && this.endOfMatch(DOCUMENT_END, line) !== undefined) break;
      if (!this.isLineDone(this.at)) return;
    }
    this.indent = -1;
  }

  private readGroup(depth: number): Group {
    if (depth > LIMITS.fileDepth) giveUp();
    const { indent } = this;
    const members: Member[] = [];
    const isList = this.isAt("-");
    while (this.indent === indent && this.isAt("-") === isList) {
      members.push(isList ? this.readItem(members.length, depth) : this.readPair(depth));
    }
    return this.indent > indent ? giveUp() : { kind: isList ? "list" : "map", members };
  }

  private readItem(index: number, depth: number): Member {
    const start = skipSpaces(this.text, this.at + 1);
    return { name: String(index), start, value: this.readAfterIndicator(depth) };
  }

  /** libyaml writes a key of more than 128 bytes as `? key`, with `: value` on the next line. */
  private readExplicitPair(depth: number): Member {
    const { indent } = this;
    const key = this.readAfterIndicator(depth);
    if (isGroup(key) || key.kind === "null" || key.text === "<<" || this.indent !== indent || !this.isAt(":")) giveUp();
    return { name: keyName(key, key.text), start: key.start, value: this.readAfterIndicator(depth, key.end + 1) };
  }

  /** Reads what follows a `-`, `?` or `:` on its line. `emptyAt` is the offset of the value if none is written. */
  private readAfterIndicator(depth: number, emptyAt?: number): Node {
    const { at: indicator, indent } = this;
    const start = skipSpaces(this.text, indicator + 1);
    if (this.isLineDone(start)) {
      this.moveToLine(startOfNextLine(this.text, start));
      const isEmpty = this.indent <= indent && endOfLine(this.text, start) === start;
      return isEmpty ? plainScalar("", emptyAt ?? start, emptyAt ?? start) : giveUp();
    }
    this.at = start;
    this.indent += start - indicator;
    return this.readNode(indent, depth);
  }

  private readPair(depth: number): Member {
    if (this.isAt("?")) return this.readExplicitPair(depth);
    const { text, at: start, indent } = this;
    const keyEnd = this.endOfMatch(KEY, start) ?? giveUp();
    const written = text.slice(start, keyEnd);
    const isQuoted = text[start] === '"' || text[start] === "'";
    const key = isQuoted ? readQuoted(text, start, indent) : plainScalar(written, start, keyEnd);
    const name = keyName(key ?? giveUp(), written);
    const valueStart = skipSpaces(text, text.indexOf(":", keyEnd) + 1);
    if (!this.isLineDone(valueStart)) return { name, start, value: this.readLeaf(valueStart, indent) };
    this.moveToLine(startOfNextLine(text, valueStart));
    // A list may stand at the indentation of its key.
    const hasValue = this.indent > indent || (this.indent === indent && this.isAt("-"));
    const value = hasValue ? this.readNode(indent, depth) : plainScalar("", keyEnd + 1, keyEnd + 1);
    // A comment between a key and its scalar changes how far the `yaml` package takes that scalar to reach.
    return !isGroup(value) && text.slice(keyEnd, value.start).includes("#") ? giveUp() : { name, start, value };
  }

  /** Reads a group or a scalar that belongs to a key or an indicator at `indent`. */
  private readNode(indent: number, depth: number): Node {
    const isAtGroup = this.isAt("-") || this.isAt("?") || this.endOfMatch(KEY, this.at) !== undefined;
    return isAtGroup ? this.readGroup(depth + 1) : this.readLeaf(this.at, indent);
  }

  /** Reads a scalar or an empty group. */
  private readLeaf(start: number, indent: number): Node {
    const { text } = this;
    const first = text[start];
    if ((first === "{" && text[start + 1] === "}") || (first === "[" && text[start + 1] === "]")) {
      this.finishLine(start + 2);
      return { kind: first === "{" ? "map" : "list", members: [] };
    }
    let read = readUnquoted;
    if (first === '"' || first === "'") read = readQuoted;
    else if (first === "|" || first === ">") read = readBlock;
    const scalar = read(text, start, indent) ?? giveUp();
    this.finishLine(scalar.end);
    return scalar;
  }

  private finishLine(from: number): void {
    this.moveToLine(this.endOfMatch(REST_OF_LINE, from) ?? giveUp());
  }
}

export function parseSimpleYaml(text: string): Group | undefined {
  if (UNUSUAL.test(text)) return undefined;
  try {
    return new Parser(text).readDocument();
  } catch (error) {
    if (error instanceof NotSimple) return undefined;
    throw error;
  }
}
