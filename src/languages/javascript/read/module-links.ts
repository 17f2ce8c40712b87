import type { ExportNamedDeclaration, Node } from "oxc-parser";
import { dottedName, keyName, stringOf } from "../../../parsers/oxc/ast.js";
import type { ModuleFacts, Value } from "../facts.js";
import type { Scope, ScopeAnalysis, Scoped } from "./scopes.js";
import type { Values } from "./values.js";

const DECLARATIONS = [
  "ImportDeclaration",
  "ExportAllDeclaration",
  "ExportDefaultDeclaration",
  "ExportNamedDeclaration",
] as const;

/** What a file imports and exports, as an ES module or a CommonJS one. */
export function moduleLinks(
  analysis: ScopeAnalysis,
  values: Values,
): Pick<ModuleFacts, "imports" | "exports" | "reexports"> {
  const imports = new Set<string>();
  const exports = new Map<string, Value>();
  const reexports: string[] = [];
  for (const path of analysis.pathsOf(...DECLARATIONS, "ImportExpression", "CallExpression", "AssignmentExpression")) {
    const { node } = path;
    const source = importedSource(node);
    if (source !== undefined) imports.add(source);
    if (node.type === "ExportAllDeclaration" && !node.exported) reexports.push(node.source.value);
    for (const [name, value] of exportsAt(path, values)) exports.set(name, value);
  }
  return { imports: [...imports], exports, reexports };
}

type Export = readonly [name: string, value: Value];

function exportsAt({ node, scope }: Scoped, values: Values): Export[] {
  switch (node.type) {
    case "ExportDefaultDeclaration":
      return [["default", values.of(node.declaration, scope)]];
    case "ExportAllDeclaration": {
      const value: Value = { kind: "import", source: node.source.value, name: "*" };
      return node.exported ? [[keyName(node.exported, false) ?? "", value]] : [];
    }
    case "ExportNamedDeclaration":
      return namedExports(node, scope, values);
    case "AssignmentExpression": {
      const target = /^(?:module\.exports|(?:module\.)?exports\.([\w$]+))$/.exec(dottedName(node.left));
      return target ? [[target[1] ?? "default", values.of(node.right, scope)]] : [];
    }
    default:
      return [];
  }
}

function namedExports(node: ExportNamedDeclaration, scope: Scope, values: Values): Export[] {
  const source = importedSource(node);
  const declared = declaredNames(node.declaration).map((name): Export => [name, values.named(name, scope)]);
  const listed = node.specifiers.map(({ local, exported }): Export => {
    const name = keyName(local, false) ?? "";
    const value: Value = source === undefined ? values.named(name, scope) : { kind: "import", source, name };
    return [keyName(exported, false) ?? "", value];
  });
  return [...declared, ...listed];
}

function importedSource(node: Node): string | undefined {
  if (node.type === "CallExpression")
    return dottedName(node.callee) === "require" ? stringOf(node.arguments[0]) : undefined;
  return "source" in node ? stringOf(node.source) : undefined;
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
