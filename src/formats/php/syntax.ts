/** The few kinds of PHP syntax that a file of messages needs. The file is parsed and never run. */

import { Engine } from "php-parser";
import { ParseFault, tooDeep } from "../../model/tree.js";
import type { Span } from "../../text/edit.js";
import { quote } from "../../text/quote.js";

interface Located {
  readonly loc: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
}

export interface ArrayLiteral extends Located {
  readonly kind: "array";
  readonly items: readonly (ArrayItem | (Located & { readonly kind: "noop" }))[];
}

export interface ArrayItem extends Located {
  readonly kind: "entry";
  readonly key: Syntax | null;
  readonly value: Syntax;
  readonly unpack: boolean;
}

/** The parser's own types do not tell its nodes apart by `kind`. A node of any other kind is code that is not read. */
export type Syntax =
  | ArrayLiteral
  | (Located &
      (
        | { readonly kind: "string" | "nowdoc" | "number"; readonly value: string }
        | { readonly kind: "encapsed"; readonly type: string; readonly value: readonly { expression: Syntax }[] }
        | { readonly kind: "bin"; readonly type: string; readonly left: Syntax; readonly right: Syntax }
        | { readonly kind: "assign"; readonly operator: string; readonly left: Syntax; readonly right: Syntax }
        | { readonly kind: "variable"; readonly name: unknown }
        | { readonly kind: "call"; readonly what: { readonly name?: unknown }; readonly arguments: readonly Syntax[] }
        | { readonly kind: "expressionstatement"; readonly expression: Syntax }
        | { readonly kind: "return"; readonly expr: Syntax | null }
        | { readonly kind: "namespace"; readonly children: readonly Syntax[] }
        | { readonly kind: "boolean" | "nullkeyword" | "declare" | "usegroup" | "inline" | "noop" }
      ));

export function spanOf({ loc }: Located): Span {
  return { start: loc.start.offset, end: loc.end.offset };
}

export function syntaxFault(offset: number, problem: string): ParseFault {
  const remedy = "Correct the syntax at this place. Look for a lost comma, or a quotation mark that needs a backslash.";
  return new ParseFault(offset, `The file is not valid PHP: ${problem}`, remedy);
}

function toFault(error: unknown, text: string): ParseFault {
  if (error instanceof RangeError) return tooDeep(0);
  const { message, lineNumber = 1, columnNumber = 0 } = error as Error & { lineNumber?: number; columnNumber?: number };
  const lineStart = text.split(/(?<=\n|\r(?!\n))/, lineNumber - 1).join("").length;
  const problem = message.replace(/^Parse Error : (?:syntax error, )?| on line \d+$/g, "");
  return syntaxFault(Math.min(lineStart + Math.max(0, columnNumber), text.trimEnd().length), quote(problem));
}

/** The statements at the top of a file or of its namespace. It throws a `ParseFault`. */
export function parseStatements(text: string): Syntax[] {
  try {
    const engine = new Engine({ parser: { extractDoc: false }, ast: { withPositions: true } });
    const statements = engine.parseCode(text, "").children as unknown as Syntax[];
    return statements.flatMap((statement) => (statement.kind === "namespace" ? statement.children : statement));
  } catch (error) {
    throw toFault(error, text);
  }
}

/** The text of a string, a heredoc or several that are joined by `.`, unless it depends on code. */
export function literalText(node: Syntax): string | undefined {
  const parts: string[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "string" || next.kind === "nowdoc" || next.kind === "number") parts.push(next.value);
    else if (next.kind === "bin" && next.type === ".") pending.push(next.right, next.left);
    else if (next.kind === "encapsed" && next.type !== "shell")
      pending.push(...next.value.map(({ expression }) => expression).reverse());
    else return undefined;
  }
  return parts.join("");
}

/** Each item of an array with its key, which is `undefined` where only running the file would tell it. */
export function namedItems({ items }: ArrayLiteral): { name: string | undefined; item: ArrayItem }[] {
  let nextIndex = 0;
  return items.map((item) => {
    if (item.kind === "noop") throw syntaxFault(item.loc.start.offset, "an array has two commas in a row");
    const name = item.unpack ? undefined : item.key ? literalText(item.key) : String(nextIndex);
    if (name !== undefined && /^\d{1,15}$/.test(name)) nextIndex = Math.max(nextIndex, Number(name) + 1);
    return { name, item };
  });
}
