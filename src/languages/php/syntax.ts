/** The little of php-parser's tree that bears on a key. */

import { Engine } from "php-parser";
import { ANY } from "../../model/key-pattern.js";

/** The parser's own types do not tell its nodes apart by `kind`, so each field here belongs to some kinds only. */
export interface Syntax {
  readonly kind: string;
  readonly loc: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
  readonly name?: string | Syntax;
  readonly type?: string;
  readonly value?: string | Syntax | readonly Syntax[];
  readonly expression?: Syntax;
  readonly left?: Syntax;
  readonly right?: Syntax;
  readonly test?: Syntax;
  readonly trueExpr?: Syntax | null;
  readonly falseExpr?: Syntax;
  readonly what?: Syntax;
  readonly offset?: Syntax;
  readonly arguments?: readonly Syntax[];
  readonly items?: readonly Syntax[];
  readonly key?: Syntax | null;
}

/** It throws a `SyntaxError`. */
export function parsePhp(code: string): Syntax {
  const engine = new Engine({ parser: { extractDoc: false, version: "8.5" }, ast: { withPositions: true } });
  return engine.parseCode(code, "") as unknown as Syntax;
}

export function childNodes(node: Syntax): Syntax[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Syntax => typeof value === "object" && value !== null && "kind" in value);
}

/** `trans`, `Lang::get`, `$fail` or `->with`. */
export function nameIn(node: Syntax | string | undefined): string {
  if (typeof node !== "object") return (node ?? "").replace(/^.*\\/, "");
  if (node.kind === "staticlookup") return `${nameIn(node.what)}::${nameIn(node.offset)}`;
  if (node.kind === "propertylookup") return `->${nameIn(node.offset)}`;
  return (node.kind === "variable" ? "$" : "") + nameIn(node.name);
}

/** The text of a string, with `ANY` for each part that is computed. Nothing for any other expression. */
export function spell(node: Syntax | null | undefined): string | undefined {
  if (node?.kind === "string") return node.value as string;
  if (node?.kind === "encapsed")
    return (node.value as Syntax[]).map(({ expression }) => spell(expression) ?? ANY).join("");
  if (node?.kind !== "bin" || node.type !== ".") return undefined;
  return (spell(node.left) ?? ANY) + (spell(node.right) ?? ANY);
}

/** The expressions whose value a conditional can take. */
export function branches(node: Syntax): Syntax[] {
  if (node.kind !== "retif") return [node];
  return [node.trueExpr ?? node.test, node.falseExpr].flatMap((branch) => (branch ? branches(branch) : []));
}
