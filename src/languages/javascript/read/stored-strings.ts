import type { Node } from "oxc-parser";
import { dottedName, keyName, unwrap } from "../../../parsers/oxc/ast.js";
import type { Lines } from "../../common/lines.js";
import { isSpeltLikeKey, type StoredString } from "../../common/stored-strings.js";
import { lastName } from "../names.js";
import type { NodePath, ScopeAnalysis } from "./scopes.js";

/** Nodes whose value is, or lists, that of their child. */
const TRANSPARENT = /^(TS\w+Expression|(Conditional|Logical|Array)Expression|JSXExpressionContainer)$/;
/** Such as `params` or `titleValues`, in which the values of a message travel beside its key. */
const VALUES_NAME = /(param(eter)?s|values|args|var(iable)?s)$/i;

export function storedStringsIn(analysis: ScopeAnalysis, lines: Lines): StoredString[] {
  const found: StoredString[] = [];
  for (const path of analysis.pathsOf("Literal")) {
    const { node } = path;
    if (node.type !== "Literal" || typeof node.value !== "string" || !isSpeltLikeKey(node.value)) continue;
    const holder = findHolder(path);
    if (!holder || lines.isSilenced(node.start)) continue;
    const valueNames = namesIn(valuesBeside(path));
    found.push({ text: node.value, holder, ...lines.at(node.start), ...(valueNames && { valueNames }) });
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
    case "TSEnumMember":
      return dottedName(outer.id);
    case "AssignmentExpression":
    case "AssignmentPattern":
      return lastName(dottedName(outer.left));
    case "CallExpression":
    case "NewExpression":
      return `${dottedName(outer.callee)}(${(outer.arguments as readonly Node[]).indexOf(node)})`;
    case "ReturnStatement":
      return "return";
    default:
      return undefined;
  }
}

/** The last argument or the other of a pair, where it follows the string, or the one property for values beside the string's own. */
function valuesBeside({ node, parent }: NodePath): Node | undefined {
  const outer = parent?.node;
  if (outer?.type === "CallExpression" || outer?.type === "NewExpression")
    return outer.arguments.at(-2) === node ? outer.arguments.at(-1) : undefined;
  if (outer?.type === "ArrayExpression")
    return outer.elements.length === 2 ? (outer.elements[1] ?? undefined) : undefined;
  const object = parent?.parent?.node;
  if (object?.type !== "ObjectExpression") return undefined;
  const [only, another] = object.properties.flatMap((item) =>
    item.type === "Property" && VALUES_NAME.test(keyName(item.key, item.computed) ?? "") ? [item.value] : [],
  );
  return another ? undefined : only;
}

/** It gives nothing unless all the values are written out, and at the top of the object. */
function namesIn(values: Node | undefined): string[] | undefined {
  const object = values && unwrap(values);
  if (object?.type !== "ObjectExpression") return undefined;
  const names = object.properties.map(
    (item) =>
      (item.type === "Property" && item.value.type !== "ObjectExpression" && keyName(item.key, item.computed)) || "",
  );
  return names.some((name) => name === "" || VALUES_NAME.test(name)) ? undefined : names;
}
