import { endOfPreviousLine, startOfLine } from "./lines.js";

const COMMENT_LINE = /^\s*(?:(?:#\.?|\/\/|[;!])\s(.*)|\/\*(.*)\*\/|<!--(.*)-->)\s*$/;
const MOST_LINES = 12;

/** The comment on the lines right above a key. gettext's references and flags between the two are passed over. */
export function commentAbove(text: string, offset: number): string | undefined {
  const lines: string[] = [];
  let start = startOfLine(text, offset);
  for (let count = 0; start > 0 && count < MOST_LINES; count++) {
    const end = endOfPreviousLine(text, start);
    start = startOfLine(text, end);
    const line = text.slice(start, end);
    const [, ...groups] = COMMENT_LINE.exec(line) ?? [];
    if (groups.length > 0) lines.unshift(groups.join("").trim());
    else if (!/^#[:,|]/.test(line)) break;
  }
  return lines.join(" ") || undefined;
}
