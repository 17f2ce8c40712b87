import type { Comment } from "../common/lines.js";

const TAG = /<%(?!%)([=#-]{0,2})([\s\S]*?)(-?%>|$)/g;

/** The Ruby of an ERB template, at its own offsets, with blanks for all the rest. */
export function extractRuby(template: string): { code: string; comments: Comment[] } {
  const comments: Comment[] = [];
  let code = "";
  for (const { 0: tag, 1: mark = "", 2: content = "", 3: close = "", index } of template.matchAll(TAG)) {
    if (mark.includes("#")) comments.push({ value: content, start: index, end: index + tag.length });
    // The line break ends a comment. The semicolon ends a call whose last keyword has no value, as in `render "row", form:`.
    else code = `${code.padEnd(index + "<%".length + mark.length)}${content}${close && "\n;"}`;
  }
  return { code, comments };
}
