/**
 * The YAML that translation platforms write, which is nested maps of simple scalars, read some twenty times as fast
 * as the `yaml` package reads it. At anything else, errors included, it gives up and leaves the file to that package.
 * A property test holds the two to the same result.
 */

import { LIMITS } from "../../model/limits.js";
import type { Group, Member, Node, Scalar } from "../../model/tree.js";
import { endOfQuoted, plainScalar } from "./scalar.js";

/** Tabs, lone carriage returns, control characters and byte-order marks all have rules of their own. */
const UNUSUAL = /[^\n\r -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]|\r(?!\n)/;
const KEY = /([\p{L}\p{N}_/][^\n\r:#]{0,500}?|"[^"\\\n\r]{0,500}"|'[^'\n\r]{0,500}'):(?: +|(?=[\n\r])|$)/uy;
const REST_OF_LINE = /(?: +(?:#[^\n\r]*)?)?(?:\r?\n|$)/y;
const NOT_PLAIN = /^(?:[-?:](?: |$)|[,[\]{}#&*!|>'"%@`])|: |:$/;
const LITERAL_HEADER = /\|(-?)\r?\n( +)(?=[^ \n\r])/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function endOfLine(text: string, from: number): number {
  const at = text.indexOf("\n", from);
  if (at === -1) return text.length;
  return text[at - 1] === "\r" && at > from ? at - 1 : at;
}

function afterLine(text: string, from: number): number {
  return text.indexOf("\n", from) + 1 || text.length;
}

function afterSpaces(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) === 32) at++;
  return at;
}

function quoted(text: string, start: number): Scalar | undefined {
  const end = endOfQuoted(text, start);
  if (end === -1 || end > endOfLine(text, start)) return undefined;
  const inner = text.slice(start + 1, end - 1);
  if (text[start] === "'") return { kind: "text", text: inner.replaceAll("''", "'"), start, end };
  if (!inner.includes("\\")) return { kind: "text", text: inner, start, end };
  try {
    return { kind: "text", text: JSON.parse(text.slice(start, end)), start, end };
  } catch {
    return undefined; // One of the escapes that YAML has and JSON lacks.
  }
}

function plain(text: string, start: number): Scalar | undefined {
  let value = text.slice(start, endOfLine(text, start));
  const comment = value.indexOf(" #");
  let length = comment === -1 ? value.length : comment;
  while (value[length - 1] === " ") length--;
  value = value.slice(0, length);
  return NOT_PLAIN.test(value) ? undefined : plainScalar(value, start, start + length);
}

function literalBlock(text: string, start: number, keyIndent: number): Scalar | undefined {
  const header = matchAt(LITERAL_HEADER, text, start);
  const indent = header?.[2]?.length ?? 0;
  if (!header || indent <= keyIndent) return undefined;
  const lines: string[] = [];
  let end = start;
  for (let at = afterLine(text, start); at < text.length; at = afterLine(text, at)) {
    const [first, last] = [afterSpaces(text, at), endOfLine(text, at)];
    if (first === last && last > at) return undefined;
    if (first < last && first - at < indent) break;
    lines.push(text.slice(Math.min(at + indent, last), last));
    if (first < last) end = last;
  }
  while (lines.at(-1) === "") lines.pop();
  return { kind: "text", text: lines.join("\n") + (header[1] ? "" : "\n"), start, end };
}

/** The value that starts at `start`, and where it ends. */
function valueAt(text: string, start: number, keyIndent: number): readonly [Node, number] | undefined {
  if (text.startsWith("{}", start)) return [{ kind: "map", members: [] }, start + 2];
  const first = text[start];
  let scalar: Scalar | undefined;
  if (first === '"' || first === "'") scalar = quoted(text, start);
  else scalar = first === "|" ? literalBlock(text, start, keyIndent) : plain(text, start);
  return scalar && [scalar, scalar.end];
}

export function parseSimpleYaml(text: string): Node | undefined {
  if (UNUSUAL.test(text)) return undefined;
  const root: Group = { kind: "map", members: [] };
  const open = [{ indent: 0, members: root.members }];
  /** The last key had no value on its line: it is null, unless deeper lines follow. */
  let isAwaitingGroup = false;
  let hasStarted = false;
  for (let at = 0; at < text.length; ) {
    const start = afterSpaces(text, at);
    const indent = start - at;
    const isMarker: boolean = !hasStarted && text.startsWith("---", at) && endOfLine(text, at) === at + 3;
    if (isMarker || text[start] === "#" || start === endOfLine(text, at)) {
      hasStarted ||= isMarker;
      at = afterLine(text, at);
      continue;
    }
    hasStarted = true;
    let level = open.at(-1);
    if (level && isAwaitingGroup && indent > level.indent) {
      const members: Member[] = [];
      level.members.push({ ...(level.members.pop() as Member), value: { kind: "map", members } });
      open.push({ indent, members });
    }
    for (level = open.at(-1); level && level.indent > indent; level = open.at(-1)) open.pop();
    const key = matchAt(KEY, text, start);
    const written = key?.[1];
    if (!key || !written || written.endsWith(" ") || level?.indent !== indent) return undefined;
    if (open.length > LIMITS.fileDepth) return undefined;
    const name = written[0] === '"' || written[0] === "'" ? written.slice(1, -1) : written;
    const valueStart = start + key[0].length;
    isAwaitingGroup = text[valueStart] === "#" || valueStart === endOfLine(text, valueStart);
    if (isAwaitingGroup) {
      const afterColon = start + written.length + 1;
      level.members.push({ name, start, value: plainScalar("", afterColon, afterColon) });
      at = afterLine(text, valueStart);
      continue;
    }
    const found = valueAt(text, valueStart, indent);
    const rest = found && matchAt(REST_OF_LINE, text, found[1]);
    if (!found || !rest) return undefined;
    level.members.push({ name, start, value: found[0] });
    at = found[1] + rest[0].length;
  }
  return root;
}
