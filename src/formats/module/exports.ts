/** Which expression of a module holds its messages. */

import type { Node, Program } from "oxc-parser";
import { dottedName, keyName, unwrap } from "../../parsers/oxc/ast.js";

export interface Export {
  readonly name: string;
  readonly value: Node;
}

export interface ModuleOutline {
  /** The first value of each top-level variable. */
  readonly variables: ReadonlyMap<string, Node>;
  /** The variables that a later statement changes. */
  readonly changed: ReadonlySet<string | undefined>;
  /** The default export is named `default`. */
  readonly exports: readonly Export[];
}

function variablesOf(declaration: Node | null): Export[] {
  if (declaration?.type !== "VariableDeclaration") return [];
  return declaration.declarations.flatMap(({ id, init }) =>
    id.type === "Identifier" && init ? { name: id.name, value: init } : [],
  );
}

function exportsOf(statement: Node): Export[] {
  if (statement.type === "ExportDefaultDeclaration") return [{ name: "default", value: statement.declaration }];
  if (statement.type === "TSExportAssignment") return [{ name: "default", value: statement.expression }];
  if (statement.type === "ExportNamedDeclaration" && !statement.source) {
    // By its name, so that a later change to the variable is noticed.
    const declared = statement.declaration?.type === "VariableDeclaration" ? statement.declaration.declarations : [];
    const listed = statement.specifiers.map(({ local, exported }) => ({
      name: keyName(exported, false) ?? "",
      value: local,
    }));
    return [...declared.map(({ id }) => ({ name: dottedName(id), value: id })), ...listed];
  }
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression") return [];
  const { left, right } = statement.expression;
  const match = /^(?:module\.exports|(?:module\.)?exports\.(?!__esModule)(\w+))$/.exec(dottedName(left));
  return match ? [{ name: match[1] ?? "default", value: right }] : [];
}

/** A plain script hands its messages over as a global, as in `window.messages.de = { … }`. */
function soleGlobal(body: readonly Node[]): Export[] {
  const assigned = body.flatMap((statement) => {
    if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression") return [];
    const { left, right } = statement.expression;
    const isTable = right.type === "ObjectExpression" && right.properties.length > 0;
    return isTable && /^(?:window|globalThis|self)\./.test(dottedName(left)) ? { name: "default", value: right } : [];
  });
  return assigned.length === 1 ? assigned : [];
}

/** The variable that `messages.a = …` or `Object.assign(messages, …)` changes. */
function changedBy(statement: Node): string | undefined {
  const expression = statement.type === "ExpressionStatement" ? unwrap(statement.expression) : undefined;
  if (expression?.type === "AssignmentExpression") return dottedName(expression.left).split(".")[0];
  const isMerge = expression?.type === "CallExpression" && /assign|merge|extend/i.test(dottedName(expression.callee));
  return isMerge && expression.arguments[0] ? dottedName(expression.arguments[0]).split(".")[0] : undefined;
}

export function outlineOf({ body }: Program): ModuleOutline {
  const declared = body.flatMap((it) => variablesOf(it.type === "ExportNamedDeclaration" ? it.declaration : it));
  const exports = body.flatMap(exportsOf);
  return {
    variables: new Map(declared.map(({ name, value }) => [name, value])),
    exports: exports.length > 0 ? exports : soleGlobal(body),
    changed: new Set(body.map(changedBy)),
  };
}
