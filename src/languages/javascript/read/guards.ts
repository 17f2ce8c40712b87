/** What the conditions around a lookup say of the variables in its key, and of whether it runs. */

import type { Node } from "oxc-parser";
import { attributeOf, branchesOf, dottedName, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import type { NodePath, Scope } from "./scopes.js";

/** A test, and the outcome that it has wherever some code runs. */
interface Condition {
  readonly test: Node;
  readonly holds: boolean;
}

/** The strings that a variable or a property cannot be at that place, as `""` in `kind && t("kind." + kind)`. */
export function excludedValues(variable: Node, place: NodePath): string[] {
  const name = dottedName(variable);
  const [root = ""] = name.split(".");
  if (name.split(".").includes("")) return [];
  const binding = place.scope.find(root);
  const excluded: string[] = [];
  // Outside the variable's scope, its name is another variable's.
  for (let path = place; path.parent && path.scope.find(root) === binding; path = path.parent) {
    for (const condition of conditionsOn(path.node, path.parent.node)) excluded.push(...ruledOut(name, condition));
  }
  return excluded;
}

function conditionsOn(child: Node, parent: Node): Condition[] {
  switch (parent.type) {
    case "IfStatement":
    case "ConditionalExpression":
      return child === parent.test ? [] : [{ test: parent.test, holds: child === parent.consequent }];
    case "LogicalExpression":
      return child === parent.right ? [{ test: parent.left, holds: parent.operator === "&&" }] : [];
    case "BlockStatement":
      return parent.body.flatMap((statement) =>
        statement.start < child.start && statement.type === "IfStatement" && leaves(statement.consequent)
          ? [{ test: statement.test, holds: false }]
          : [],
      );
    case "JSXElement": {
      const test = attributeOf(parent, "v-if") ?? attributeOf(parent, "v-else-if");
      return test ? [{ test, holds: true }] : [];
    }
    default:
      return [];
  }
}

/** Whether the statements after it are passed over. */
function leaves(statement: Node | undefined): boolean {
  if (statement?.type === "BlockStatement") return leaves(statement.body.at(-1));
  return /^(Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? "");
}

function ruledOut(name: string, { test, holds }: Condition): string[] {
  const node = unwrap(test);
  // Only these operators say something of both their sides.
  const [both, differs] = holds ? ["&&", "!="] : ["||", "=="];
  switch (node.type) {
    case "UnaryExpression":
      return node.operator === "!" ? ruledOut(name, { test: node.argument, holds: !holds }) : [];
    case "LogicalExpression":
      return node.operator === both
        ? [node.left, node.right].flatMap((side) => ruledOut(name, { test: side, holds }))
        : [];
    case "BinaryExpression":
      return node.operator.startsWith(differs) ? comparedStrings(name, [node.left, node.right]) : [];
    default:
      return holds && dottedName(node) === name ? [""] : [];
  }
}

function comparedStrings(name: string, sides: readonly Node[]): string[] {
  return sides.some((side) => dottedName(side) === name) ? sides.flatMap((side) => stringOf(side) ?? []) : [];
}

/** Whether the expression only stands in for a prop or an argument, as in `label || t("a")`. Every caller may give that. */
export function isFallback({ node, parent, scope }: NodePath): boolean {
  const outer = parent?.node;
  if (outer?.type === "AssignmentPattern") return outer.right === node;
  if (outer?.type !== "LogicalExpression" || outer.operator === "&&" || outer.right !== node) return false;
  return branchesOf(outer.left).some((given) => isProp(dottedName(given), scope));
}

function isProp(name: string, scope: Scope): boolean {
  if (/^(this\.)?\$?props\.\w+$|^this\.\w+$/.test(name)) return true;
  if (!/^\w+$/.test(name)) return false;
  const origin = scope.find(name)?.origin;
  // A template names its component's props without declaring them.
  if (origin?.kind !== "value") return origin?.kind !== "import";
  const source = origin.node && unwrap(origin.node);
  return !!source && /props$/i.test(dottedName(source.type === "CallExpression" ? source.callee : source));
}
