/** Haml, Slim and Pug have no parser here. Their lookups are plain calls, which are cut out for their own language's. */

import type { Comment } from "./lines.js";
import type { Slice } from "./markup.js";

export interface CallSyntax {
  /** Matches a line that starts a comment, which goes on for as long as the lines are indented under it. */
  readonly comment: RegExp;
  /** Matches a line that starts such a block in another language. */
  readonly otherLanguage: RegExp;
  /** Matches a call up to its key, which is written out. It has the flag `g`. */
  readonly call: RegExp;
}

export interface CallSlice extends Slice {
  /** The rest of its line, on each side. */
  readonly before: string;
  readonly after: string;
}

const LINE = /^([ \t]*)(\S.*)$/gm;
const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "#{": "}", '"': '"', "'": "'" }));
/** What bears on where a call ends. A comma carries it over a line break. */
const TOKEN = /\\.|,\s+|#\{|[()[\]{}"'\n]|$/g;
const LONGEST_CALL = 2000;

export function findCalls(template: string, syntax: CallSyntax): { calls: CallSlice[]; comments: Comment[] } {
  const calls: CallSlice[] = [];
  const comments: Comment[] = [];
  let skippedIndent = Number.POSITIVE_INFINITY;
  for (const { 0: text, 1: indent = "", 2: content = "", index: start } of template.matchAll(LINE)) {
    if (indent.length > skippedIndent) continue;
    const isComment = syntax.comment.test(content);
    const isSkipped = isComment || syntax.otherLanguage.test(content);
    skippedIndent = isSkipped ? indent.length : Number.POSITIVE_INFINITY;
    if (isComment) comments.push({ value: content, start: start + indent.length, end: start + text.length });
    if (!isSkipped && text.length <= LONGEST_CALL) calls.push(...callsIn({ text, start }, template, syntax));
  }
  return { calls, comments };
}

function callsIn(line: Slice, template: string, { call }: CallSyntax): CallSlice[] {
  return [...line.text.matchAll(call)].flatMap(({ 0: head, index: column }) => {
    const start = line.start + column;
    const rest = template.slice(start + head.length, start + LONGEST_CALL);
    const length = argumentsLength(rest, head.includes("("));
    if (length === undefined) return [];
    const text = head + rest.slice(0, length);
    return { text, start, before: line.text.slice(0, column), after: line.text.slice(column + text.length) };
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
