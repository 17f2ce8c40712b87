/** Haml and Slim have no parser here. Their lookups are plain Ruby calls, though, which can be cut out for Ruby's. */

import type { Comment } from "../common/lines.js";

const LINE = /^([ \t]*)(\S.*)$/gm;
const COMMENT = /^(-\s*#|\/)/;
/** Such as `:javascript` in Haml and `javascript:` in Slim. */
const OTHER_LANGUAGE = /^(:(?!ruby)\w+|(?!ruby)\w+:)\s*$/;
/** A call whose key is written out. One that opens a string or `{{ }}` is a script's. */
const CALL = /(?<![\w.'"@$:%#/\\-]|\{\{ ?)(?:I18n\.)?(?:t|translate)(\(\s*| +)(?=["']|:["\w])/g;
/** What stands before a call whose text is all that its line shows. */
const OUTPUT = /^\s*(?:[%.#\w][\w.#:-]*(?:\{.*\}|\(.*\))? ?)?[!&]?==?\s*$/;
const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "#{": "}", '"': '"', "'": "'" }));
/** What bears on where a call ends. A comma carries it over a line break. */
const TOKEN = /\\.|,\s+|#\{|[()[\]{}"'\n]|$/g;
const LONGEST_CALL = 2000;

interface Line {
  readonly text: string;
  readonly start: number;
}

/** The calls of `t` in a template, at their own offsets, with blanks for all the rest. */
export function extractCalls(template: string): { code: string; comments: Comment[] } {
  const { lines, comments } = readLines(template);
  let code = "";
  for (const { start, source, isShown } of lines.flatMap((line) => callsIn(line, template))) {
    // The operator stands for whatever the template does with the text, which may be to fill it in.
    if (start > code.length) code = `${code.padEnd(start - 1)}${isShown ? " " : "!"}${source}\n`;
  }
  return { code, comments };
}

/** The lines that may hold Ruby. What is indented under a comment, or under the name of another language, does not. */
function readLines(template: string): { lines: Line[]; comments: Comment[] } {
  const lines: Line[] = [];
  const comments: Comment[] = [];
  let skippedIndent = Number.POSITIVE_INFINITY;
  for (const { 0: text, 1: indent = "", 2: content = "", index: start } of template.matchAll(LINE)) {
    if (indent.length > skippedIndent) continue;
    const isComment = COMMENT.test(content);
    const isSkipped = isComment || OTHER_LANGUAGE.test(content);
    skippedIndent = isSkipped ? indent.length : Number.POSITIVE_INFINITY;
    if (isComment) comments.push({ value: content, start: start + indent.length, end: start + text.length });
    if (!isSkipped && text.length <= LONGEST_CALL) lines.push({ text, start });
  }
  return { lines, comments };
}

function callsIn(line: Line, template: string): { start: number; source: string; isShown: boolean }[] {
  return [...line.text.matchAll(CALL)].flatMap(({ 0: head, index: column }) => {
    const start = line.start + column;
    const rest = template.slice(start + head.length, start + LONGEST_CALL);
    const length = argumentsLength(rest, head.includes("("));
    if (length === undefined) return [];
    const source = head + rest.slice(0, length);
    const endsLine = column + source.length >= line.text.trimEnd().length;
    return { start, source, isShown: endsLine && OUTPUT.test(line.text.slice(0, column)) };
  });
}

/** A call without parentheses ends with its line, or with the brackets that hold it. */
function argumentsLength(text: string, hasParentheses: boolean): number | undefined {
  const awaited: string[] = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const innermost = awaited.at(-1);
    const isLetter = innermost === "'" || (innermost === '"' && token !== "#{");
    const closer = isLetter ? undefined : CLOSERS.get(token);
    if (token === innermost) awaited.pop();
    else if (closer) awaited.push(closer);
    else if (!innermost && (hasParentheses ? token === ")" : /^[)\]}\n]?$/.test(token)))
      return index + Number(hasParentheses);
  }
  return undefined;
}
