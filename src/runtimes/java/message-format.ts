/** `java.text.MessageFormat`. */

import { LIMITS } from "../../model/limits.js";
import { type Choice, PLAIN_TEXT, type Refusal, type Variable } from "../../model/message.js";
import { quote } from "../../text/quote.js";
import { nestedTooDeeply } from "../common/nesting.js";

export interface Pattern {
  readonly variables: Variable[];
  readonly choices: Choice[];
  /** Each run that a single apostrophe starts, with the character before it. */
  readonly quotes: { readonly text: string; readonly isInWord: boolean; readonly isClosed: boolean }[];
  refusal?: Refusal;
}

const ARGUMENT = /^\+?(\d{1,4})(?:,([^,]*)(?:,([\s\S]*))?)?$/;
/** Java 23 added the `dtf_` types, the `iso_` formats and `list`. */
const TYPE = /^(?:(?<number>number|choice)|(?<date>date|time)|dtf_\w+|\w*iso_\w+|rfc_\w+|list|)$/;
const LIMIT = /^\s*-?(?:[\d.]+(?:e-?\d+)?|∞)\s*[#<≤]/i;
const NAMED_STYLE = /^\s*(?:short|medium|long|full|::.*)\s*$/i;
const NO_DATE_FIELD = /(?![GyYMLwWDdFEuaHkKhmsSzZX])[A-Za-z]/;
const AS_SOURCE = "Write the argument as the source does, such as `{0}`, and a literal brace as `'{'`.";

/** The offset of the `}` that closes the argument, or -1. */
function endOfArgument(text: string, start: number): number {
  let [depth, isQuoted] = [0, false];
  for (let at = start; at < text.length; at++) {
    if (text[at] === "'") isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at;
  }
  return -1;
}

/** The texts of `0#none|1#one|1<{0}`. A choice takes one level of quotes off them. */
function branchesOf(style: string): string[] | undefined {
  const branches = [""];
  for (const [token] of style.matchAll(/''|'[^']*'?|\||[^'|]+/g)) {
    if (token === "|") branches.push("");
    else branches[branches.length - 1] += token === "''" ? "'" : token.replaceAll("'", "");
  }
  const written = branches.filter((branch) => /[#<≤]/.test(branch));
  const isValid = written.length > 0 && written.every((branch) => LIMIT.test(branch));
  return isValid ? written.map((branch) => branch.replace(LIMIT, "")) : undefined;
}

/** The last branch serves the large numbers, so that what it shows is what the message must show. */
function addChoice(pattern: Pattern, variable: string, texts: readonly string[], depth: number): void {
  const inner = texts.map((text) => parseMessageFormat(text.includes("{") ? text : "", depth + 1));
  const contents = [PLAIN_TEXT, ...inner.map(({ variables, choices }) => ({ ...PLAIN_TEXT, variables, choices }))];
  pattern.refusal ??= inner.find(({ refusal }) => refusal)?.refusal;
  for (const shown of inner.at(-1)?.variables ?? []) pattern.variables.push(shown);
  const branches = contents.map((content) => ({ label: "", content }));
  pattern.choices.push({ variable, isImplicit: true, scheme: "select", branches });
}

function isDateStyle(style: string): boolean {
  return NAMED_STYLE.test(style) || !NO_DATE_FIELD.test(style.replace(/'[^']*'/g, ""));
}

function addArgument(pattern: Pattern, raw: string, depth: number): void {
  const refuse = (kind: string, fault: string, remedy = AS_SOURCE): void => {
    pattern.refusal ??= { kind, reason: `has ${quote(raw, 40)}, ${fault}`, remedy };
  };
  const [, index, written = "", style = ""] = ARGUMENT.exec(raw.slice(1, -1)) ?? [];
  const type = written.trim().toLowerCase();
  const kinds = TYPE.exec(type)?.groups;
  const name = String(Number(index));
  if (index === undefined) refuse("argument", "which is no numbered argument");
  else if (!kinds)
    refuse("type", "whose type Java does not know", "Keep `number`, `date`, `time` and `choice` in English.");
  else if (kinds.date && !isDateStyle(style))
    refuse(
      "date-style",
      "whose date pattern Java does not know",
      "Keep `short` or `dd.MM.yyyy` in English, and put other letters in `'`.",
    );
  else if (type !== "choice") {
    const format = kinds.date ? "date or time" : /^(?:currency|percent)$/.exec(style.trim().toLowerCase())?.[0];
    pattern.variables.push({ name, raw, type: kinds.number ?? (kinds.date && "date"), format });
  } else {
    const branches = branchesOf(style);
    if (branches) addChoice(pattern, name, branches, depth);
    else refuse("choice", "whose choices are malformed", "Write each choice as a limit, `#` or `<`, and its text.");
  }
}

/** Takes in the quoted run that starts at `at`, and returns the offset of its last character. */
function readQuote(pattern: Pattern, text: string, at: number): number {
  let end = text.indexOf("'", at + 1);
  while (end !== -1 && text[end + 1] === "'") end = text.indexOf("'", end + 2);
  const isClosed = end !== -1;
  const isInWord = /[\p{L}}]/u.test(text.charAt(at - 1));
  pattern.quotes.push({ text: text.slice(at + 1, isClosed ? end : undefined), isInWord, isClosed });
  return isClosed ? end : text.length;
}

/** Takes in the argument that starts at `at`, and returns the offset of its last character. */
function readArgument(pattern: Pattern, text: string, at: number, depth: number): number {
  const end = endOfArgument(text, at);
  if (end === -1) pattern.refusal = { kind: "unclosed", reason: "has a `{` that is never closed", remedy: AS_SOURCE };
  else addArgument(pattern, text.slice(at, end + 1), depth);
  return end;
}

export function parseMessageFormat(text: string, depth = 0): Pattern {
  const pattern: Pattern = { variables: [], choices: [], quotes: [] };
  if (depth > LIMITS.messageDepth) return { ...pattern, refusal: nestedTooDeeply };
  for (let at = 0; at < text.length && !pattern.refusal; at++) {
    if (text.startsWith("''", at)) at++;
    else if (text[at] === "'") at = readQuote(pattern, text, at);
    else if (text[at] === "{") at = readArgument(pattern, text, at, depth);
  }
  return pattern;
}
