import type {
  AssignmentExpression,
  CatchClause,
  ClassBody,
  ImportDeclaration,
  Node,
  Program,
  TSTypeAnnotation,
  VariableDeclaration,
} from "oxc-parser";
import { append, joined } from "../../../model/collections.js";
import { dottedName, forEachChild, keyName, unwrap } from "../../../parsers/oxc/ast.js";
import { isServiceName } from "../names.js";

/** From a whole value to the part that a pattern names: a property, or a default for a part that is absent. */
export type Step = { readonly name: string | undefined } | { readonly fallback: Node };

export interface Binding {
  /** Where its initialiser and defaults are evaluated. */
  readonly scope: Scope;
  readonly origin:
    | { readonly kind: "value"; readonly node: Node | null }
    | { readonly kind: "parameter"; readonly functionId: number; readonly index: number }
    | { readonly kind: "import"; readonly source: string; readonly name: string };
  readonly steps: readonly Step[];
  /** The name of its declared type. */
  readonly type?: string;
  /** What is assigned to it later; `null` for a change that is no plain assignment. */
  readonly assigned: (Scoped | null)[];
}

export interface Scoped {
  readonly node: Node;
  readonly scope: Scope;
}

/** A node with its scope and its ancestors, like a path in Babel. */
export interface NodePath extends Scoped {
  readonly parent: NodePath | undefined;
  /** Its place in the walk, in which parents come first. */
  readonly order: number;
}

export interface FunctionBody {
  readonly id: number;
  readonly returns: Scoped[];
  isBranchless: boolean;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();
  readonly parent: Scope | undefined;
  /** The scope of the nearest function, which `var` declares in. */
  readonly hoisting: Scope;
  readonly body: FunctionBody | undefined;

  constructor(parent?: Scope, body?: FunctionBody) {
    this.parent = parent;
    this.hoisting = body || !parent ? this : parent.hoisting;
    this.body = body ?? parent?.body;
  }

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.find(name);
  }
}

const BLOCKS: ReadonlySet<string> = new Set([
  "BlockStatement",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "SwitchStatement",
  "TSModuleBlock",
  "JSXFragment",
]);
const BRANCHES: ReadonlySet<string> = new Set([
  "IfStatement",
  "ConditionalExpression",
  "LogicalExpression",
  "SwitchStatement",
  "TryStatement",
]);
/** Types hold no value, and a generated union of all keys would make every key look used. */
const TYPES = /^TS(TypeAnnotation|TypeAliasDeclaration|InterfaceDeclaration|TypeParameter\w+|\w+Type|TypeReference)$/;

/** One walk that settles every scope. Names are looked up afterwards, so that hoisting needs no second one. */
export class ScopeAnalysis {
  readonly functions = new Map<Node, FunctionBody>();
  /** The scope that holds each function's parameters. */
  readonly functionScopes = new Map<Node, Scope>();
  /** Every node but names and types. */
  readonly #paths = new Map<string, NodePath[]>();
  #count = 0;

  constructor(program: Program) {
    this.#visit(program, new Scope(), undefined);
    for (const { node, scope } of this.pathsOf("UpdateExpression", "AssignmentExpression")) {
      if (node.type === "UpdateExpression") scope.find(dottedName(node.argument))?.assigned.push(null);
      else if (node.type === "AssignmentExpression") noteAssignment(node, scope);
    }
  }

  /** The nodes of these types, parents first. */
  pathsOf(...types: readonly Node["type"][]): readonly NodePath[] {
    const lists = types.map((type) => this.#paths.get(type)).filter((paths) => paths !== undefined);
    return lists.length > 1 ? joined(lists).sort((one, other) => one.order - other.order) : (lists[0] ?? []);
  }

  #visit(node: Node, outer: Scope, parent: NodePath | undefined): void {
    const { type } = node;
    if (type === "Identifier" || (!this.#paths.has(type) && TYPES.test(type))) return;
    const path: NodePath = { node, scope: outer, parent, order: this.#count++ };
    append(this.#paths, type, path);
    const scope = this.#enter(node, outer);
    if (type !== "ImportDeclaration") this.#visitChildren(path, scope);
  }

  #visitChildren(path: NodePath, scope: Scope): void {
    forEachChild(path.node, (child) => this.#visit(child, scope, path));
  }

  /** Declares what the node declares, and gives the scope of its children. */
  #enter(node: Node, scope: Scope): Scope {
    switch (node.type) {
      case "ImportDeclaration":
        declareImports(node, scope);
        return scope;
      case "VariableDeclaration":
        declareVariables(node, scope);
        return scope;
      case "ClassDeclaration":
      case "TSEnumDeclaration":
        declareName(node, scope);
        return scope;
      case "FunctionDeclaration":
        declareName(node, scope);
        return this.#enterFunction(node, node.params, scope);
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return this.#enterFunction(node, node.params, scope);
      case "ClassBody":
        return declareServices(node, new Scope(scope));
      case "CatchClause":
        return declareCaught(node, scope);
      case "ReturnStatement":
        if (node.argument) scope.body?.returns.push({ node: node.argument, scope });
        return scope;
      default:
        if (scope.body && BRANCHES.has(node.type)) scope.body.isBranchless = false;
        return BLOCKS.has(node.type) ? new Scope(scope) : scope;
    }
  }

  #enterFunction(node: Node, parameters: readonly Node[], outer: Scope): Scope {
    const body: FunctionBody = { id: this.functions.size, returns: [], isBranchless: true };
    const scope = new Scope(outer, body);
    this.functions.set(node, body);
    this.functionScopes.set(node, scope);
    for (const [index, parameter] of parameters.entries()) {
      declare(parameter, scope, { scope, origin: { kind: "parameter", functionId: body.id, index } });
    }
    if (node.type === "ArrowFunctionExpression" && node.expression) body.returns.push({ node: node.body, scope });
    return scope;
  }
}

function noteAssignment({ left, operator, right }: AssignmentExpression, scope: Scope): void {
  const [root = "", ...members] = dottedName(left).split(".");
  const binding = scope.find(root);
  if (members.length === 0) binding?.assigned.push(operator === "=" ? { node: right, scope } : null);
  else if (binding?.origin.kind === "value" && binding.origin.node) {
    if (unwrap(binding.origin.node).type === "ObjectExpression") binding.assigned.push(null);
  }
}

function declareName(node: Node & { readonly id: Node | null }, scope: Scope): void {
  if (node.id) declare(node.id, scope, { scope, origin: { kind: "value", node } });
}

function declareCaught({ param }: CatchClause, scope: Scope): Scope {
  const inner = new Scope(scope);
  if (param) declare(param, inner, { scope, origin: { kind: "value", node: null } });
  return inner;
}

function declareImports({ specifiers, source }: ImportDeclaration, scope: Scope): void {
  for (const specifier of specifiers) {
    const whole = specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
    const name = specifier.type === "ImportSpecifier" ? (keyName(specifier.imported, false) ?? "") : whole;
    declare(specifier.local, scope, { scope, origin: { kind: "import", source: source.value, name } });
  }
}

/** Declares, as `this.name`, the fields that hold an injected translation service. */
function declareServices({ body }: ClassBody, scope: Scope): Scope {
  const fields = body.flatMap((item): { id: Node; holder: Typed; value: Node | null }[] => {
    if (item.type === "PropertyDefinition") return [{ id: item.key, holder: item, value: item.value }];
    const parameters = item.type === "MethodDefinition" && item.kind === "constructor" ? item.value.params : [];
    return parameters.flatMap((each) => {
      const id = each.type === "TSParameterProperty" ? each.parameter : undefined;
      return id?.type === "Identifier" ? [{ id, holder: id, value: null }] : [];
    });
  });
  for (const { id, holder, value } of fields) {
    const injected =
      value?.type === "CallExpression" && dottedName(value.callee) === "inject" ? value.arguments[0] : undefined;
    const type = injected ? dottedName(injected) : typeName(holder);
    if (!type || !isServiceName(type)) continue;
    scope.bindings.set(`this.${dottedName(id)}`, {
      scope,
      origin: { kind: "value", node: null },
      steps: [],
      type,
      assigned: [],
    });
  }
  return scope;
}

interface Typed {
  readonly typeAnnotation?: TSTypeAnnotation | null;
}

function typeName({ typeAnnotation }: Typed): string | undefined {
  const type = typeAnnotation?.typeAnnotation;
  return type?.type === "TSTypeReference" ? dottedName(type.typeName) : undefined;
}

function declareVariables({ declarations, kind }: VariableDeclaration, scope: Scope): void {
  for (const { id, init } of declarations) {
    declare(id, kind === "var" ? scope.hoisting : scope, { scope, origin: { kind: "value", node: init } });
  }
}

function declare(pattern: Node, into: Scope, source: Pick<Binding, "scope" | "origin">, steps: Step[] = []): void {
  const descend = (inner: Node, step: Step): void => declare(inner, into, source, [...steps, step]);
  switch (pattern.type) {
    case "Identifier": {
      const type = typeName(pattern);
      // A second declaration of one name makes its value a matter of order.
      const assigned = into.bindings.has(pattern.name) && source.origin.kind === "value" ? [null] : [];
      into.bindings.set(pattern.name, { scope: source.scope, origin: source.origin, steps, type, assigned });
      break;
    }
    case "AssignmentPattern":
      descend(pattern.left, { fallback: pattern.right });
      break;
    case "RestElement":
      descend(pattern.argument, { name: undefined });
      break;
    case "TSParameterProperty":
      declare(pattern.parameter, into, source, steps);
      break;
    case "ArrayPattern":
    case "ObjectPattern":
      for (const [part, name] of destructuredParts(pattern)) descend(part, { name });
  }
}

/** Each part of a pattern, with the index or the name that it picks where that is written out. */
function destructuredParts(
  pattern: Extract<Node, { type: "ArrayPattern" | "ObjectPattern" }>,
): (readonly [Node, string | undefined])[] {
  if (pattern.type === "ArrayPattern") {
    return pattern.elements.flatMap((item, index) => (item ? [[item, String(index)] as const] : []));
  }
  return pattern.properties.map((property) =>
    property.type === "RestElement"
      ? [property.argument, undefined]
      : [property.value, keyName(property.key, property.computed)],
  );
}
