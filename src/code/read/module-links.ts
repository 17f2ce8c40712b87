import type { Node } from "oxc-parser";
import type { Facts, Value } from "../facts.js";
import { dottedName, keyName, stringOf } from "./ast.js";
import type { Analysis } from "./scopes.js";
import type { Values } from "./values.js";

/** What a file imports and exports, as an ES module or a CommonJS one. */
export function moduleLinks(
  { places, top }: Analysis,
  values: Values,
): Pick<Facts, "imports" | "exports" | "reexports"> {
  const imports = new Set<string>();
  const exports = new Map<string, Value>();
  const reexports: string[] = [];
  for (const { node, scope } of places) {
    const source = sourceOf(node);
    if (source !== undefined) imports.add(source);
    if (node.type === "ExportDefaultDeclaration") exports.set("default", values.of(node.declaration, top));
    else if (node.type === "ExportAllDeclaration" && source !== undefined) {
      if (node.exported) exports.set(keyName(node.exported, false) ?? "", { kind: "import", source, name: "*" });
      else reexports.push(source);
    } else if (node.type === "ExportNamedDeclaration") {
      for (const name of declaredNames(node.declaration)) exports.set(name, values.named(name, scope));
      for (const { local, exported } of node.specifiers) {
        const name = keyName(local, false) ?? "";
        const value: Value = source === undefined ? values.named(name, scope) : { kind: "import", source, name };
        exports.set(keyName(exported, false) ?? "", value);
      }
    } else if (node.type === "AssignmentExpression") {
      const target = /^(?:module\.exports|(?:module\.)?exports\.([\w$]+))$/.exec(dottedName(node.left));
      if (target) exports.set(target[1] ?? "default", values.of(node.right, scope));
    }
  }
  return { imports: [...imports], exports, reexports };
}

function sourceOf(node: Node): string | undefined {
  if (node.type === "CallExpression")
    return dottedName(node.callee) === "require" ? stringOf(node.arguments[0]) : undefined;
  return /^(Import|Export)/.test(node.type) && "source" in node ? stringOf(node.source) : undefined;
}

function declaredNames(node: Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => declaredNames(id));
    case "ObjectPattern":
      return node.properties.flatMap((property) => (property.type === "Property" ? declaredNames(property.value) : []));
    case "FunctionDeclaration":
    case "TSEnumDeclaration":
      return declaredNames(node.id);
    default:
      return [];
  }
}
