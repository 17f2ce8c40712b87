import type { Node } from "oxc-parser";
import { dottedName, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import { lastName } from "../names.js";
import type { NodePath, ScopeAnalysis } from "./scopes.js";

/** Such as `__DEV__`, `debug`, `isDevMode` or `showDebugPanel`, but not `isDevice`. */
const DEVELOPER_FLAG = /^_*(is|show|IS_)?([dD]ev(elopment)?|DEV|[dD]ebug|DEBUG)(?![a-z]|ICE)/;

const CONDITION = /^v-(if|show)$/;

/** The parts of a file that a condition keeps from users, as in `isDevMode && <Panel />` or `v-if="false"`. */
export function developersOnly(analysis: ScopeAnalysis): Set<Node> {
  const parts = analysis.pathsOf("LogicalExpression", "JSXAttribute").flatMap(({ node, parent }) => {
    if (node.type === "JSXAttribute") {
      const element = parent?.parent?.node;
      const isGuard = CONDITION.test(dottedName(node.name)) && node.value && asksForDeveloper(node.value);
      return isGuard && element ? [element] : [];
    }
    const isGuard = node.type === "LogicalExpression" && node.operator === "&&";
    return isGuard && unwrap(node.right).type.startsWith("JSX") && asksForDeveloper(node.left)
      ? [unwrap(node.right)]
      : [];
  });
  return new Set(parts);
}

export function isInside(start: NodePath, nodes: ReadonlySet<Node>): boolean {
  if (nodes.size === 0) return false;
  for (let path: NodePath | undefined = start; path; path = path.parent) if (nodes.has(path.node)) return true;
  return false;
}

function asksForDeveloper(test: Node): boolean {
  const node = unwrap(test);
  if (node.type === "Literal") return node.value === false;
  if (node.type === "LogicalExpression")
    return node.operator === "&&" && [node.left, node.right].some(asksForDeveloper);
  if (node.type === "BinaryExpression") return /^===?$/.test(node.operator) && stringOf(node.right) === "development";
  return DEVELOPER_FLAG.test(lastName(dottedName(node.type === "CallExpression" ? node.callee : node)));
}
