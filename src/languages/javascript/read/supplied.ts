/** What the code around a lookup supplies to its message, besides the arguments and the props. */

import type { JSXElement, Node } from "oxc-parser";
import { ANY } from "../../../model/key-pattern.js";
import { attributeOf, dottedName, keyName, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import type { NodePath } from "./scopes.js";

const SLOT = /^(?:#|v-slot:)(.*)$/;
const REWORKING_METHOD = /^(replace(All)?|split|format|match(All)?|indexOf)$/;
/** Nodes whose value is, or holds, that of their child. */
const TRANSPARENT =
  /^(TS\w+Expression|(Chain|Await|Conditional|Logical|Binary)Expression|TemplateLiteral|JSXExpressionContainer)$/;

/** An element's children fill its message by position, by the name of a slot, or as in `{{ name }}`. */
export function namesFromChildren({ children }: JSXElement): string[] {
  const shown = children.filter((child) => child.type !== "JSXText" || child.value.trim() !== "");
  return [...shown.flatMap((child, index) => slotName(child) ?? String(index)), ...children.flatMap(namesInBraces)];
}

function slotName(child: Node): string | undefined {
  // A template's slot that takes props is wrapped in a function of them.
  if (child.type === "ArrowFunctionExpression") return slotName(child.body);
  if (child.type !== "JSXElement") return undefined;
  for (const attribute of child.openingElement.attributes) {
    const name = attribute.type === "JSXAttribute" ? dottedName(attribute.name) : "";
    const slot = SLOT.exec(name)?.[1];
    if (slot === "default" || slot?.startsWith("[") || name === "v-for") return ANY;
    if (slot !== undefined) return slot;
  }
  const named = attributeOf(child, "place") ?? attributeOf(child, "slot");
  return named && (stringOf(named) ?? ANY);
}

function namesInBraces(child: Node): string[] {
  const node = unwrap(child);
  if (node.type === "JSXElement" || node.type === "JSXFragment") return node.children.flatMap(namesInBraces);
  if (node.type !== "ObjectExpression") return [];
  return node.properties.map((item) => (item.type === "Property" && keyName(item.key, item.computed)) || ANY);
}

/**
 * Whether the text that a call returns goes on to code that may fill it in, or that shows its tags as HTML. `paths` are
 * all those of the file.
 */
export function isReworked({ node, parent }: Pick<NodePath, "node" | "parent">, paths: readonly NodePath[]): boolean {
  const outer = parent?.node;
  if (!parent || !outer) return false;
  if (TRANSPARENT.test(outer.type)) return isReworked(parent, paths);
  if (outer.type !== "VariableDeclarator") return reworks(parent, (child) => child === node);
  const name = dottedName(outer.id);
  // This takes a pass over the file, which only a call that has a string for its key is worth.
  const hasKey = node.type !== "CallExpression" || stringOf(node.arguments[0]) !== undefined;
  return name !== "" && hasKey && paths.some((path) => reworks(path, (child) => dottedName(child) === name));
}

function reworks({ node, parent }: NodePath, isText: (child: Node) => boolean): boolean {
  switch (node.type) {
    case "MemberExpression":
      return REWORKING_METHOD.test(keyName(node.property, node.computed) ?? "") && isText(node.object);
    case "CallExpression":
      return node.arguments.length > 1 && isText(node.arguments[0] as Node) && !isNotice(dottedName(node.callee));
    case "Property":
      return keyName(node.key, node.computed) === "__html" && isText(node.value);
    case "JSXAttribute":
      return node.value !== null && takesValues(parent?.parent?.node) && isText(node.value);
    case "JSXElement":
      return takesValues(node) && node.children.some(isText);
    default:
      return false;
  }
}

/** A toast's further arguments say how it is shown, and fill nothing in. */
function isNotice(callee: string): boolean {
  return /toast|snack|notif|alert|message\./i.test(callee);
}

function takesValues(element: Node | undefined): boolean {
  return element?.type === "JSXElement" && ["values", "components"].some((name) => attributeOf(element, name));
}
