/**
 * The statements of a PO file with their offsets. gettext-parser gives no positions, lets the last duplicate win,
 * ignores `msgstr[n]` indices and accepts an unterminated string, and all of those matter here.
 */

import { ParseFault } from "../../model/tree.js";
import { quote } from "../../text/quote.js";

export interface Statement {
  readonly keyword: "msgctxt" | "msgid" | "msgid_plural" | "msgstr";
  /** The `n` of `msgstr[n]`. */
  readonly index: string | undefined;
  /** From the `#,` comments above it. */
  readonly flags: readonly string[];
  text: string;
  /** From the first quotation mark to the last. */
  readonly start: number;
  end: number;
  badEscape?: string;
}

const TOKEN = /\s+|#[^\n\r]*|(msgctxt|msgid_plural|msgid|msgstr)(?:[ \t]*\[[ \t]*(\d+)[ \t]*\])?\s*(?=")|(?=")/y;
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(\r?\n)|(.))/gs;
const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
  '"': '"',
  "\\": "\\",
};

export function invalidPo(offset: number, cause: string, remedy: string): ParseFault {
  return new ParseFault(offset, `The file is not valid PO: ${cause}`, remedy);
}

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at];
    if (char === '"') return at + 1;
    if (char === "\n" || char === "\r") break;
    if (char === "\\") at += text.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  throw invalidPo(start, "a string has no closing quotation mark on its line", "Close the string.");
}

function append(statement: Statement, written: string): void {
  statement.text += written.replace(ESCAPE, (whole, octal?: string, hex?: string, lineEnd?: string, char = "") => {
    if (octal || hex) return String.fromCharCode(Number.parseInt(octal ?? hex ?? "", octal ? 8 : 16));
    if (lineEnd) return "";
    if (!ESCAPES[char]) statement.badEscape ??= whole;
    return ESCAPES[char] ?? char;
  });
}

function unexpectedText(text: string, offset: number): ParseFault {
  const found = quote(/^.*/.exec(text.slice(offset, offset + 40))?.[0] ?? "");
  const remedy = 'Put text in double quotes after its keyword, and write one inside it as `\\"`.';
  return invalidPo(offset, `${found} is neither a keyword with its string nor a comment`, remedy);
}

/** Collects the flags for the next statement. Those above an obsolete entry (`#~`) belong to that entry. */
function collectFlags(flags: string[], token: string): void {
  if (token.startsWith("#~")) flags.length = 0;
  else if (token.startsWith("#,")) for (const flag of token.slice(2).split(",")) flags.push(flag.trim());
}

/** Obsolete entries are comments, and are left out. It throws a `ParseFault`. */
export function parseStatements(text: string): Statement[] {
  const statements: Statement[] = [];
  let flags: string[] = [];
  for (let at = 0; at < text.length; ) {
    TOKEN.lastIndex = at;
    const [token, keyword, index] = TOKEN.exec(text) ?? [];
    const last = statements.at(-1);
    if (token === "" && last) {
      last.end = endOfString(text, at);
      append(last, text.slice(at + 1, last.end - 1));
      at = last.end;
      continue;
    }
    if (!token) throw unexpectedText(text, at);
    at += token.length;
    if (keyword) {
      statements.push({ keyword: keyword as Statement["keyword"], index, flags, text: "", start: at, end: at });
      flags = [];
    } else collectFlags(flags, token);
  }
  return statements;
}
