/**
 * Strict JSON that is nested objects of texts, which nearly every locale file is, read a member at a time. That is
 * several times as fast as jsonc-parser, to which it leaves anything else, errors included. A property test holds the
 * two to the same result.
 */

import { LIMITS } from "../../model/limits.js";
import type { Group } from "../../model/tree.js";

/**
 * Hears of a file's members in order, and ends the reading by returning false. Each comes `after` an offset, on the
 * `line` that begins at `lineAt`.
 */
export interface JsonListener {
  /** `start` and `end` enclose the value as written, with its quotes. */
  text(name: string, after: number, line: number, lineAt: number, text: string, start: number, end: number): boolean;
  open(name: string, after: number, line: number, lineAt: number): boolean;
  close(): void;
}

const SPACE = String.raw`[ \t]*`;
const UNESCAPED = String.raw`[^"\\\x00-\x1f]*`;
/** The bound keeps the engine's backtracking stack small; a text with more escapes takes the slow path. */
const TEXT = String.raw`${UNESCAPED}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${UNESCAPED}){0,5000}`;
/** A member up to its value's end or its group's `{`; or a `}`; or else space before a comma or a line end. */
const STEP = new RegExp(String.raw`${SPACE}(?:"(${TEXT})"${SPACE}:${SPACE}(?:"(${TEXT})"|\{)|\})|[ \t]+`, "y");
const [LF, CR, COMMA, CLOSE] = [0x0a, 0x0d, 0x2c, 0x7d];
const OPENING = /^[ \t]*\{/;
const LINE_END = /^\r?\n/;
const ENDING = /[ \t\r\n]*$/y;

function unescaped(written: string): string {
  return written.includes("\\") ? JSON.parse(`"${written}"`) : written;
}

/** Where the name of the member that comes `after` an offset stands. */
export function nameStart(json: string, after: number): number {
  return json.indexOf('"', after);
}

/** Whether all of `json` is of that kind. If not, `listener` has heard of only a part. */
export function walkSimpleJson(json: string, listener: JsonListener): boolean {
  let at = OPENING.exec(json)?.[0].length ?? 0;
  if (at === 0) return false;
  let line = 1;
  let lineAt = 0;
  let depth = 1;
  let escapeAt = json.indexOf("\\");
  let isFirst = true;
  let hasComma = false;
  while (depth > 0) {
    if (json.charCodeAt(at) === COMMA) {
      if (isFirst || hasComma) return false;
      hasComma = true;
      at++;
    }
    if (json.charCodeAt(at) === CR && json.charCodeAt(at + 1) === LF) at++;
    if (json.charCodeAt(at) === LF) {
      line++;
      lineAt = ++at;
    }
    STEP.lastIndex = at;
    const step = STEP.exec(json);
    const end = STEP.lastIndex;
    if (step === null) {
      // An empty line, or else something that is not simple.
      if (at === lineAt && LINE_END.test(json.slice(at, at + 2))) continue;
      return false;
    }
    let name = step[1];
    if (name !== undefined) {
      if (!isFirst && !hasComma) return false;
      const written = step[2];
      let text = written;
      if (escapeAt !== -1 && escapeAt < end) {
        name = unescaped(name);
        text &&= unescaped(text);
        escapeAt = json.indexOf("\\", end);
      }
      const goesOn =
        written === undefined
          ? ++depth <= LIMITS.fileDepth && listener.open(name, at, line, lineAt)
          : listener.text(name, at, line, lineAt, text as string, end - written.length - 2, end);
      if (!goesOn) return false;
      isFirst = written === undefined;
      hasComma = false;
    } else if (json.charCodeAt(end - 1) === CLOSE) {
      if (hasComma) return false;
      if (--depth > 0) listener.close();
      isFirst = false;
    }
    at = end;
  }
  ENDING.lastIndex = at;
  return ENDING.test(json);
}

export function parseSimpleJson(json: string): Group | undefined {
  const root: Group = { kind: "map", members: [] };
  const outer: Group[] = [];
  let group = root;
  const isSimple = walkSimpleJson(json, {
    text(name, after, _line, _lineAt, text, start, end) {
      group.members.push({ name, start: nameStart(json, after), value: { kind: "text", text, start, end } });
      return true;
    },
    open(name, after) {
      const inner: Group = { kind: "map", members: [] };
      group.members.push({ name, start: nameStart(json, after), value: inner });
      outer.push(group);
      group = inner;
      return true;
    },
    close() {
      group = outer.pop() as Group;
    },
  });
  return isSimple ? root : undefined;
}
