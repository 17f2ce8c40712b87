/** What the code around a lookup supplies to its message, besides the arguments and the props. */

import type { CallExpression, JSXElement, Node } from "oxc-parser";
import { ANY } from "../../../model/key-pattern.js";
import { attributeOf, dottedName, keyName, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import type { NodePath, ScopeAnalysis } from "./scopes.js";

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

/** Finds the texts that go on to code which may fill them in, or which shows their tags as HTML. */
export class Reworking {
  readonly #analysis: ScopeAnalysis;
  #variables: ReadonlySet<string> | undefined;

  constructor(analysis: ScopeAnalysis) {
    this.#analysis = analysis;
  }

  /** Following a variable takes a pass over the file, which only a call that `isLikely` a lookup is worth. */
  has({ node, parent }: NodePath, isLikely: boolean): boolean {
    if (!parent) return false;
    if (TRANSPARENT.test(parent.node.type)) return this.has(parent, isLikely);
    if (parent.node.type !== "VariableDeclarator") return reworkedBy(parent).includes(node);
    if (!isLikely) return true;
    this.#variables ??= new Set(
      this.#analysis
        .pathsOf(...REWORKING)
        .flatMap(reworkedBy)
        .map(dottedName),
    );
    return parent.node.id.type === "Identifier" && this.#variables.has(parent.node.id.name);
  }
}

const REWORKING = ["MemberExpression", "CallExpression", "Property", "JSXAttribute", "JSXElement"] as const;

function reworkedBy({ node, parent }: NodePath): readonly Node[] {
  switch (node.type) {
    case "MemberExpression":
      return REWORKING_METHOD.test(keyName(node.property, node.computed) ?? "") ? [node.object] : [];
    case "CallExpression":
      return mayFillIn(node) ? node.arguments.slice(0, 1) : [];
    case "Property":
      return keyName(node.key, node.computed) === "__html" ? [node.value] : [];
    case "JSXAttribute":
      return node.value && takesValues(parent?.parent?.node) ? [node.value] : [];
    case "JSXElement":
      return takesValues(node) ? node.children : [];
    default:
      return [];
  }
}

/** A text that was given values already gets further ones by name, and so not from a plain string or number. */
function mayFillIn({ callee, arguments: [text, ...rest] }: CallExpression): boolean {
  if (rest.length === 0 || isNotice(dottedName(callee))) return false;
  const hasValues = text?.type === "CallExpression" && text.arguments[1]?.type === "ObjectExpression";
  return !(hasValues && rest.every(({ type }) => type === "Literal"));
}

/** A toast's further arguments say how it is shown, and fill nothing in. */
function isNotice(callee: string): boolean {
  return /toast|snack|notif|alert|message\./i.test(callee);
}

function takesValues(element: Node | undefined): boolean {
  return element?.type === "JSXElement" && ["values", "components"].some((name) => attributeOf(element, name));
}
