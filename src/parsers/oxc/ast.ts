import { type JSXElement, type Node, type ObjectExpression, visitorKeys } from "oxc-parser";

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (Array.isArray(child)) {
      for (const item of child) if (item) visit(item);
    } else if (child) visit(child);
  }
}

/** The expression inside whatever leaves its value as it is: a cast, an `await`, JSX braces. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "ChainExpression":
    case "JSXExpressionContainer":
      return unwrap(node.expression);
    case "AwaitExpression":
      return unwrap(node.argument);
    default:
      return node;
  }
}

export function stringOf(node: Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  if (inner?.type === "Literal") return typeof inner.value === "string" ? inner.value : undefined;
  if (inner?.type !== "TemplateLiteral" || inner.expressions.length > 0) return undefined;
  return inner.quasis[0]?.value.cooked ?? undefined;
}

/** The name of a property or a member, unless it is computed at run time. */
export function keyName(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Identifier") return isComputed ? undefined : key.name;
  return key.type === "Literal" ? String(key.value) : stringOf(key);
}

/** `this.props.t` for such a chain. A link that is no name is left empty. */
export function dottedName(node: Node): string {
  const inner = unwrap(node);
  switch (inner.type) {
    case "Identifier":
    case "JSXIdentifier":
      return inner.name;
    case "ThisExpression":
      return "this";
    case "MemberExpression":
      return `${dottedName(inner.object)}.${keyName(inner.property, inner.computed) ?? ""}`;
    case "JSXMemberExpression":
      return `${dottedName(inner.object)}.${inner.property.name}`;
    default:
      return "";
  }
}

export function propertyOf(object: ObjectExpression, name: string): Node | undefined {
  for (const property of object.properties) {
    if (property.type === "Property" && keyName(property.key, property.computed) === name) return property.value;
  }
  return undefined;
}

/** An attribute's value, or the attribute itself where it has none. */
export function attributeOf(element: JSXElement, name: string): Node | undefined {
  for (const attribute of element.openingElement.attributes) {
    if (attribute.type === "JSXAttribute" && dottedName(attribute.name) === name) return attribute.value ?? attribute;
  }
  return undefined;
}

/** The expressions whose value a conditional or logical expression can take. */
export function branchesOf(node: Node): Node[] {
  const inner = unwrap(node);
  if (inner.type === "ConditionalExpression") return [...branchesOf(inner.consequent), ...branchesOf(inner.alternate)];
  if (inner.type !== "LogicalExpression") return [inner];
  return [...(inner.operator === "&&" ? [] : branchesOf(inner.left)), ...branchesOf(inner.right)];
}

/** The pieces of a string, a template or a concatenation, in order; nothing for any other expression. */
export function piecesOf(node: Node): (string | Node)[] | undefined {
  const inner = unwrap(node);
  if (inner.type === "Literal") return typeof inner.value === "string" ? [inner.value] : undefined;
  if (inner.type === "TemplateLiteral") {
    return inner.quasis.flatMap(({ value }, at) => [value.cooked ?? "", ...inner.expressions.slice(at, at + 1)]);
  }
  if (inner.type !== "BinaryExpression" || inner.operator !== "+") return undefined;
  const pieces = [...(piecesOf(inner.left) ?? [inner.left]), ...(piecesOf(inner.right) ?? [inner.right])];
  // With a number and no string, as in `index + 1`, it is a sum.
  const isSum = pieces.every((piece) => typeof piece !== "string") && pieces.some(({ type }) => type === "Literal");
  return isSum ? undefined : pieces;
}

/** The text of such an expression, with `gap` for each piece that is not written out. */
export function spell(pieces: readonly (string | Node)[], gap: string): string {
  return pieces.map((piece) => (typeof piece === "string" ? piece : gap)).join("");
}
