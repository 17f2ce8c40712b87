/** The scalars that `simple.ts` reads. Each function returns `undefined` for one that it leaves to the `yaml` package. */

import type { Scalar } from "../../model/tree.js";
import { endOfQuoted, plainScalar } from "./scalar.js";

const INDICATOR = /^(?:[-?:](?: |$)|[,[\]{}#&*!|>'"%@`])/;
const BLOCK_HEADER = /([|>])([1-9]?)([-+]?) *\r?\n/y;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|\r?\n *|[\s\S])/g;
/** A line break with the spaces and empty lines around it. The lookbehind keeps a long run of spaces linear. */
const FOLD = /(?:(?<! ) +)?\r?\n[ \r\n]*/g;
const ESCAPE_OR_FOLD = new RegExp(`${ESCAPE.source}|(?:(?<![^\\\\] ) +)?\\r?\\n[ \\r\\n]*`, "g");
const ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  N: "\u0085",
  _: "\u00a0",
  L: "\u2028",
  P: "\u2029",
  " ": " ",
  '"': '"',
  "/": "/",
  "\\": "\\",
  "\n": "",
  "\r": "",
};

/** The offset of the line break that ends the line, or of the end of the text. */
export function endOfLine(text: string, from: number): number {
  const at = text.indexOf("\n", from);
  if (at === -1) return text.length;
  return text[at - 1] === "\r" && at > from ? at - 1 : at;
}

export function startOfNextLine(text: string, from: number): number {
  return text.indexOf("\n", from) + 1 || text.length;
}

export function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) === 32) at++;
  return at;
}

/** One line break stands for a space, and each further one for a line feed. */
function foldBreaks(breaks: string): string {
  return "\n".repeat(breaks.split("\n").length - 2) || " ";
}

function unescapeDoubleQuoted(written: string): string | undefined {
  let isValid = true;
  const text = written.replace(ESCAPE_OR_FOLD, (found, byte?: string, unit?: string, codePoint?: string) => {
    if (!found.startsWith("\\")) return foldBreaks(found);
    const hex = byte ?? unit ?? codePoint;
    const char = hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : ESCAPES[found.charAt(1)];
    isValid &&= char !== undefined;
    return char ?? "";
  });
  return isValid ? text : undefined;
}

/** Whether every line of a quoted scalar after its first is empty or indented by more than `indent`. */
function continuesIndented(text: string, start: number, end: number, indent: number): boolean {
  for (let line = startOfNextLine(text, start); line < end; line = startOfNextLine(text, line)) {
    const first = skipSpaces(text, line);
    if (first - line <= indent && first !== endOfLine(text, line)) return false;
  }
  return true;
}

/** `indent`, here and below, is that of the key or dash to which the scalar belongs. */
export function readQuoted(text: string, start: number, indent: number): Scalar | undefined {
  const end = endOfQuoted(text, start);
  if (end === -1) return undefined;
  const written = text.slice(start + 1, end - 1);
  const isFolded = written.includes("\n");
  if (isFolded && (written.includes("\t") || !continuesIndented(text, start, end, indent))) return undefined;
  let value: string | undefined = written;
  if (text[start] === "'") value = (isFolded ? written.replace(FOLD, foldBreaks) : written).replaceAll("''", "'");
  else if (isFolded || written.includes("\\")) value = unescapeDoubleQuoted(written);
  return value === undefined ? undefined : { kind: "text", text: value, start, end };
}

/** The end of the last line that goes on with an unquoted scalar whose first line ends at `firstEnd`. */
function endOfContinuation(text: string, firstEnd: number, indent: number): number {
  let end = firstEnd;
  for (let line = startOfNextLine(text, end); line < text.length; line = startOfNextLine(text, line)) {
    const first = skipSpaces(text, line);
    if (text[first] === "\n" || text[first] === "\r" || first === text.length) continue;
    if (first - line <= indent || text[first] === "#") break;
    end = endOfLine(text, first);
  }
  return end;
}

export function readUnquoted(text: string, start: number, indent: number): Scalar | undefined {
  const firstEnd = endOfLine(text, start);
  const firstLine = text.slice(start, firstEnd);
  if (INDICATOR.test(firstLine)) return undefined;
  const linesEnd = firstLine.includes(" #") ? firstEnd : endOfContinuation(text, firstEnd, indent);
  const lines = linesEnd === firstEnd ? firstLine : text.slice(start, linesEnd);
  const comment = lines.indexOf(" #");
  let length = comment === -1 ? lines.length : comment;
  while (lines[length - 1] === " ") length--;
  const written = lines.slice(0, length);
  // A colon before white space would start a map, and tabs have rules of their own.
  if (/:(?:[ \r\n]|$)|\t/.test(written)) return undefined;
  return plainScalar(linesEnd === firstEnd ? written : written.replace(FOLD, foldBreaks), start, start + length);
}

/** The lines of a block scalar without their indentation, and the end of the last that is not empty. */
function readBlockLines(text: string, from: number, indent: number): { lines: string[]; end: number } | undefined {
  const lines: string[] = [];
  let end = from;
  for (let line = from; line < text.length; line = startOfNextLine(text, line)) {
    const [first, last] = [skipSpaces(text, line), endOfLine(text, line)];
    if (first < last && first - line < indent) break;
    lines.push(text.slice(Math.min(line + indent, last), last));
    if (last > line) end = last;
  }
  // Whether a last line of nothing but spaces is a part of the text depends on several rules.
  const lastLine = text.slice(text.lastIndexOf("\n", end - 1) + 1, end);
  return end > from && /[^ ]/.test(lastLine) ? { lines, end } : undefined;
}

/** In a `>` block, only the breaks between lines that start with no white space are folded. */
function foldBlock(text: string): string {
  return text.replace(/(?<=^|\n)([^ \t\n][^\n]*)\n(\n*)(?=[^ \t\n])/g, (_, line, empty) => line + (empty || " "));
}

/** The indentation of the first line that is not empty, or -1 if that line has nothing but spaces. */
function detectIndent(text: string, from: number): number {
  let line = from;
  while (text[line] === "\n" || text[line] === "\r") line++;
  const first = skipSpaces(text, line);
  return first === endOfLine(text, line) ? -1 : first - line;
}

export function readBlock(text: string, start: number, indent: number): Scalar | undefined {
  BLOCK_HEADER.lastIndex = start;
  const [header, style, indicator, chomping] = BLOCK_HEADER.exec(text) ?? [];
  if (!header) return undefined;
  const from = start + header.length;
  const ownIndent = indicator ? indent + Number(indicator) : detectIndent(text, from);
  if (ownIndent <= indent) return undefined;
  const block = readBlockLines(text, from, ownIndent);
  if (!block) return undefined;
  const { lines, end } = block;
  const length = lines.findLastIndex((line) => line !== "") + 1;
  const joined = lines.slice(0, length).join("\n");
  const breaks = chomping === "+" ? lines.length - length + 1 : Number(chomping === "");
  return { kind: "text", text: (style === ">" ? foldBlock(joined) : joined) + "\n".repeat(breaks), start, end };
}
