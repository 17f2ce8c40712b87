import { type Syntax, syntaxFault } from "./syntax.js";

/** What a file returns. */
export interface Returned {
  /** The expression, or what was last assigned to the variable that is returned. */
  readonly value: Syntax;
  /** A statement that may change the value before it is returned. */
  readonly changedBy: Syntax | undefined;
}

/** Whether a statement has no bearing on what the file returns. */
export function isInert({ kind }: Syntax): boolean {
  return kind === "declare" || kind === "usegroup" || kind === "noop";
}

function assignedTo(name: unknown, statement: Syntax): Syntax | undefined {
  const expression = statement.kind === "expressionstatement" ? statement.expression : undefined;
  if (expression?.kind !== "assign" || expression.operator !== "=") return undefined;
  return expression.left.kind === "variable" && expression.left.name === name ? expression.right : undefined;
}

/** `undefined` for a file that returns nothing. It throws a `ParseFault`. */
export function findReturned(statements: readonly Syntax[], text: string): Returned | undefined {
  const index = statements.findIndex(({ kind }) => kind === "return");
  const statement = statements[index];
  if (statement?.kind !== "return" || !statement.expr) return undefined;
  const { expr } = statement;
  // The parser lets a file end without its last semicolon, which PHP does not.
  const end = expr.loc.end.offset;
  if (!/;|\?>/.test(text.slice(end - 1))) throw syntaxFault(end - 1, "the `return` statement lacks its `;`");
  if (expr.kind !== "variable") return { value: expr, changedBy: undefined };
  const before = statements.slice(0, index).filter((it) => !isInert(it));
  const last = before.findLastIndex((it) => assignedTo(expr.name, it));
  const value = before[last] && assignedTo(expr.name, before[last]);
  return { value: value ?? expr, changedBy: value && before[last + 1] };
}
