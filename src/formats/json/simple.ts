/**
 * Nearly every locale file in JSON is strict, and holds only nested objects of texts. Reading that a member at a time
 * is several times as fast as jsonc-parser, which is given any other file, errors included. A property test holds the
 * two to the same result.
 */

import { LIMITS } from "../../model/limits.js";
import type { Group } from "../../model/tree.js";

/** Where the member that is being visited stands. It is valid only during the visitor's call. */
export interface JsonCursor {
  readonly line: number;
  /** The offset at which that line starts. */
  readonly lineStart: number;
  /** The offset of the quotation mark that opens the member's name. */
  nameStart(): number;
}

/** Is called for each member of a file in turn, and can stop the reading by returning false. */
export interface JsonVisitor {
  /** `start` and `end` enclose the value as written, with its quotes. */
  onText(name: string, text: string, start: number, end: number, cursor: JsonCursor): boolean;
  onGroupStart(name: string, cursor: JsonCursor): boolean;
  onGroupEnd(): void;
}

const SPACE = String.raw`[ \t]*`;
const UNESCAPED = String.raw`[^"\\\x00-\x1f]*`;
/** The bound keeps the engine's backtracking stack small; a text with more escapes takes the slow path. */
const TEXT = String.raw`${UNESCAPED}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${UNESCAPED}){0,5000}`;
/** Matches a member up to the end of its text or to its group's `{`; or a `}`; or space before a comma or a line end. */
const TOKEN = new RegExp(String.raw`${SPACE}(?:"(${TEXT})"${SPACE}:${SPACE}(?:"(${TEXT})"|\{)|\})|[ \t]+`, "y");
const [LF, CR, COMMA, CLOSING_BRACE] = [0x0a, 0x0d, 0x2c, 0x7d];
const OPENING = /^[ \t]*\{/;
const LINE_END = /^\r?\n/;
const ENDING = /[ \t\r\n]*$/y;

function unescaped(written: string): string {
  return written.includes("\\") ? JSON.parse(`"${written}"`) : written;
}

/** Each method that returns a boolean tells whether the file is still simple. */
class Scanner implements JsonCursor {
  line = 1;
  lineStart = 0;
  private depth = 1;
  private previous: "opening" | "value" | "comma" = "opening";
  /** One search finds the next backslash, so that the many members without one need no search of their own. */
  private nextEscape: number;

  constructor(
    private readonly json: string,
    private offset: number,
    private readonly visitor: JsonVisitor,
  ) {
    this.nextEscape = json.indexOf("\\");
  }

  nameStart(): number {
    return this.json.indexOf('"', this.offset);
  }

  readFile(): boolean {
    while (this.depth > 0) if (!this.skipSeparators() || !this.readToken()) return false;
    ENDING.lastIndex = this.offset;
    return ENDING.test(this.json);
  }

  /** Skips at most one comma and then at most one line end. */
  private skipSeparators(): boolean {
    const { json } = this;
    let at = this.offset;
    if (json.charCodeAt(at) === COMMA) {
      if (this.previous !== "value") return false;
      this.previous = "comma";
      at++;
    }
    if (json.charCodeAt(at) === CR && json.charCodeAt(at + 1) === LF) at++;
    if (json.charCodeAt(at) === LF) {
      this.line++;
      this.lineStart = ++at;
    }
    this.offset = at;
    return true;
  }

  private readToken(): boolean {
    const { json, offset } = this;
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(json);
    // Where no token follows, only an empty line is simple.
    if (token === null) return offset === this.lineStart && LINE_END.test(json.slice(offset, offset + 2));
    const end = TOKEN.lastIndex;
    const name = token[1];
    let isSimple = true;
    if (name !== undefined) isSimple = this.readMember(name, token[2], end);
    else if (json.charCodeAt(end - 1) === CLOSING_BRACE) isSimple = this.closeGroup();
    this.offset = end;
    return isSimple;
  }

  private readMember(writtenName: string, writtenText: string | undefined, end: number): boolean {
    if (this.previous === "value") return false;
    const hasEscape = this.nextEscape !== -1 && this.nextEscape < end;
    if (hasEscape) this.nextEscape = this.json.indexOf("\\", end);
    const name = hasEscape ? unescaped(writtenName) : writtenName;
    if (writtenText === undefined) {
      this.previous = "opening";
      return ++this.depth <= LIMITS.fileDepth && this.visitor.onGroupStart(name, this);
    }
    this.previous = "value";
    const text = hasEscape ? unescaped(writtenText) : writtenText;
    return this.visitor.onText(name, text, end - writtenText.length - 2, end, this);
  }

  private closeGroup(): boolean {
    if (this.previous === "comma") return false;
    this.previous = "value";
    if (--this.depth > 0) this.visitor.onGroupEnd();
    return true;
  }
}

/** Returns whether all of `json` is simple. If it is not, the visitor has seen only a part of it. */
export function visitSimpleJson(json: string, visitor: JsonVisitor): boolean {
  const opening = OPENING.exec(json);
  return opening !== null && new Scanner(json, opening[0].length, visitor).readFile();
}

export function parseSimpleJson(json: string): Group | undefined {
  const root: Group = { kind: "map", members: [] };
  const outer: Group[] = [];
  let group = root;
  const isSimple = visitSimpleJson(json, {
    onText(name, text, start, end, cursor) {
      group.members.push({ name, start: cursor.nameStart(), value: { kind: "text", text, start, end } });
      return true;
    },
    onGroupStart(name, cursor) {
      const inner: Group = { kind: "map", members: [] };
      group.members.push({ name, start: cursor.nameStart(), value: inner });
      outer.push(group);
      group = inner;
      return true;
    },
    onGroupEnd() {
      group = outer.pop() as Group;
    },
  });
  return isSimple ? root : undefined;
}
