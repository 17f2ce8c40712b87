import type { Node } from "oxc-parser";
import { dottedName, keyName } from "../../../parsers/oxc/ast.js";
import type { Lines } from "../../common/lines.js";
import type { StoredString } from "../../common/stored-strings.js";
import { lastName } from "../names.js";
import type { NodePath, ScopeAnalysis } from "./scopes.js";

/** One with no separator, or with hyphens alone, is far more often a word or a class. */
const KEY_SPELLING = /^[A-Za-z][A-Za-z\d-]*[._:][\w.:-]{0,200}[A-Za-z\d]$/;
/** Nodes whose value is, or lists, that of their child. */
const TRANSPARENT = /^(TS\w+Expression|(Conditional|Logical|Array)Expression|JSXExpressionContainer)$/;

export function storedStringsIn(analysis: ScopeAnalysis, lines: Lines): StoredString[] {
  const found: StoredString[] = [];
  for (const path of analysis.pathsOf("Literal")) {
    const { node } = path;
    if (node.type !== "Literal" || typeof node.value !== "string" || !KEY_SPELLING.test(node.value)) continue;
    const holder = findHolder(path);
    if (holder && !lines.isSilenced(node.start)) found.push({ text: node.value, holder, ...lines.at(node.start) });
  }
  return found;
}

function findHolder({ node, parent }: NodePath): string | undefined {
  const outer = parent?.node;
  if (!parent || !outer) return undefined;
  if (TRANSPARENT.test(outer.type)) return findHolder(parent);
  switch (outer.type) {
    case "Property":
    case "PropertyDefinition":
      return outer.value === node ? keyName(outer.key, outer.computed) : undefined;
    case "JSXAttribute":
      return dottedName(outer.name);
    case "VariableDeclarator":
      return dottedName(outer.id);
    case "AssignmentExpression":
      return lastName(dottedName(outer.left));
    case "CallExpression":
      return `${dottedName(outer.callee)}(${(outer.arguments as readonly Node[]).indexOf(node)})`;
    default:
      return undefined;
  }
}
