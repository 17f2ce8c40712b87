import { type CallSyntax, findCalls } from "../common/indented.js";
import type { Comment } from "../common/lines.js";

const HAML: CallSyntax = {
  comment: /^(-\s*#|\/)/,
  // Such as `:javascript` in Haml and `javascript:` in Slim.
  otherLanguage: /^(:(?!ruby)\w+|(?!ruby)\w+:)\s*$/,
  // One that opens a string or `{{ }}` is a script's.
  call: /(?<![\w.'"@$:%#/\\-]|\{\{ ?)(?:I18n\.)?(?:t|translate)(?:\(\s*| +)(?=["']|:["'\w])/g,
};
/** What stands before a call whose text is all that its line shows. A bare name with a hyphen is an attribute. */
const OUTPUT = /^\s*(?:(?:\w+|\w*[%.#][\w.#:-]+)(?:\{.*\}|\(.*\))? ?)?[!&]?==?\s*$/;

/** The calls of `t` in a template, at their own offsets, with blanks for all the rest. */
export function extractCalls(template: string): { code: string; comments: Comment[] } {
  const { calls, comments } = findCalls(template, HAML);
  let code = "";
  for (const { start, text, before, after } of calls) {
    const isShown = after.trim() === "" && OUTPUT.test(before);
    // The operator stands for whatever the template does with the text, which may be to fill it in.
    if (start > code.length) code = `${code.padEnd(start - 1)}${isShown ? " " : "!"}${text}\n`;
  }
  return { code, comments };
}
