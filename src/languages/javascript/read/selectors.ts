/** i18next's selectors, which name a key as a path of properties: `t(($) => $.cart.title)`. */

import type { Node } from "oxc-parser";
import { ANY } from "../../../model/key-pattern.js";
import { branchesOf, dottedName, keyName, unwrap } from "../../../parsers/oxc/ast.js";
import type { ScopeAnalysis } from "./scopes.js";

/** The keys that a selector can give. Outside a key's place, only a function of `$` is taken for one. */
export function selectedKeys(
  argument: Node,
  { functions }: ScopeAnalysis,
  isInKeyPlace: boolean,
): string[] | undefined {
  const node = unwrap(argument);
  const [parameter] = "params" in node && functions.has(node) ? node.params : [];
  const root = parameter ? dottedName(parameter as Node) : "";
  if (root !== "$" && (root === "" || !isInKeyPlace)) return undefined;
  const returned = functions.get(node)?.returns.flatMap((each) => branchesOf(each.node)) ?? [];
  const keys = returned.map((each) => pathFrom(root, each));
  return keys.some((key) => key !== undefined) ? keys.map((key) => key ?? ANY) : undefined;
}

function pathFrom(root: string, expression: Node): string | undefined {
  const path: string[] = [];
  let node = expression;
  for (; node.type === "MemberExpression"; node = unwrap(node.object)) {
    path.unshift(keyName(node.property, node.computed) ?? ANY);
  }
  return path.length > 0 && dottedName(node) === root ? path.join(".") : undefined;
}
