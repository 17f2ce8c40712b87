import type { Comment } from "../common/lines.js";
import type { Slice } from "../common/markup.js";

const COMMENT = /\{\{--([\s\S]*?)(?:--\}\}|$)/g;
const CALL = /(?<![\w$]|->|::)(@lang|@choice|__|trans|trans_choice|Lang::\w+)\s*\(/g;
const STRING_OR_PARENTHESIS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[()]/gs;
const LONGEST_CALL = 5000;
const DIRECTIVES: Readonly<Record<string, string>> = { "@lang": "trans", "@choice": "trans_choice" };

export interface BladeCall {
  /** The PHP function that it stands for. */
  readonly name: string;
  /** With their parentheses. */
  readonly args: Slice;
  /** It stands in an attribute, or in a string of a script. */
  readonly isQuoted: boolean;
}

function argumentsAt(text: string, start: number): Slice | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start, start + LONGEST_CALL).matchAll(STRING_OR_PARENTHESIS)) {
    if (token === "(") depth++;
    else if (token === ")" && --depth === 0) return { text: text.slice(start, start + index + 1), start };
  }
  return undefined;
}

/**
 * The translator's calls in a Blade template, wherever they stand: in an echo, a directive or a component's attribute.
 * Blade itself finds its PHP by patterns, and has no grammar. `rest` is the template without them and its comments.
 */
export function splitBlade(template: string): { calls: BladeCall[]; comments: Comment[]; rest: string } {
  const comments = [...template.matchAll(COMMENT)].map(({ 0: whole, 1: value = "", index }) => ({
    value,
    start: index,
    end: index + whole.length,
  }));
  const text = template.replace(COMMENT, (whole) => " ".repeat(whole.length));
  const calls: BladeCall[] = [];
  let rest = "";
  let end = 0;
  for (const { 0: opening, 1: name = "", index } of text.matchAll(CALL)) {
    const args = index < end ? undefined : argumentsAt(text, index + opening.length - 1);
    if (!args) continue;
    calls.push({
      name: DIRECTIVES[name] ?? name,
      args,
      isQuoted: /["'`]\s*(\{\{|\{!!)?\s*$/.test(text.slice(Math.max(0, index - 20), index)),
    });
    rest += text.slice(end, index);
    end = args.start + args.text.length;
  }
  return { calls, comments, rest: rest + text.slice(end) };
}
