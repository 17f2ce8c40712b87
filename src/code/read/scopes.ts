import type { Node, Program } from "oxc-parser";
import { dottedName, forEachChild, keyName, unwrap } from "./ast.js";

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

/** A node with its surroundings. */
export interface Place extends Scoped {
  readonly parent: Place | undefined;
}

export interface FunctionBody {
  readonly id: number;
  readonly returns: Scoped[];
  isStraight: boolean;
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

const FUNCTIONS = new Set(["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"]);
const BLOCKS = /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|CatchClause|TSModuleBlock|JSXFragment)$/;
const BRANCHES = /^(IfStatement|ConditionalExpression|LogicalExpression|SwitchStatement|TryStatement)$/;
/** Types hold no value, and a generated union of all keys would make every key look used. */
const TYPES = /^TS(TypeAnnotation|TypeAliasDeclaration|InterfaceDeclaration|TypeParameter\w+|\w+Type|TypeReference)$/;

/** One walk that settles every scope. Names are looked up afterwards, so that hoisting needs no second one. */
export class Analysis {
  readonly top = new Scope();
  /** Every node but names and types, parents first. */
  readonly places: Place[] = [];
  readonly functions = new Map<Node, FunctionBody>();

  constructor(program: Program) {
    this.#visit(program, this.top, undefined);
    for (const { node, scope } of this.places) {
      if (node.type === "UpdateExpression") scope.find(dottedName(node.argument))?.assigned.push(null);
      if (node.type !== "AssignmentExpression") continue;
      const [root = "", ...members] = dottedName(node.left).split(".");
      const binding = scope.find(root);
      if (members.length === 0) binding?.assigned.push(node.operator === "=" ? { node: node.right, scope } : null);
      else if (binding?.origin.kind === "value" && binding.origin.node) {
        if (unwrap(binding.origin.node).type === "ObjectExpression") binding.assigned.push(null);
      }
    }
  }

  #visit(node: Node, outer: Scope, parent: Place | undefined): void {
    if (node.type === "Identifier" || (node.type.startsWith("TS") && TYPES.test(node.type))) return;
    const place: Place = { node, scope: outer, parent };
    this.places.push(place);
    const scope = this.#enter(node, outer);
    if (scope.body && BRANCHES.test(node.type)) scope.body.isStraight = false;
    if (node.type !== "ImportDeclaration") forEachChild(node, (child) => this.#visit(child, scope, place));
  }

  /** Declares what the node declares, and gives the scope of its children. */
  #enter(node: Node, scope: Scope): Scope {
    switch (node.type) {
      case "ImportDeclaration":
        for (const specifier of node.specifiers) {
          const whole = specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
          const name = specifier.type === "ImportSpecifier" ? (keyName(specifier.imported, false) ?? "") : whole;
          declare(specifier.local, scope, { scope, origin: { kind: "import", source: node.source.value, name } });
        }
        return scope;
      case "VariableDeclaration":
        for (const { id, init } of node.declarations) {
          declare(id, node.kind === "var" ? scope.hoisting : scope, { scope, origin: { kind: "value", node: init } });
        }
        return scope;
      case "FunctionDeclaration":
      case "ClassDeclaration":
      case "TSEnumDeclaration":
        if (node.id) declare(node.id, scope, { scope, origin: { kind: "value", node } });
        break;
      case "ReturnStatement":
        if (node.argument) scope.body?.returns.push({ node: node.argument, scope });
        return scope;
    }
    if (FUNCTIONS.has(node.type) && "params" in node) return this.#enterFunction(node, node.params, scope);
    if (!BLOCKS.test(node.type)) return scope;
    const inner = new Scope(scope);
    if (node.type === "CatchClause" && node.param) {
      declare(node.param, inner, { scope, origin: { kind: "value", node: null } });
    }
    return inner;
  }

  #enterFunction(node: Node, parameters: readonly Node[], outer: Scope): Scope {
    const body: FunctionBody = { id: this.functions.size, returns: [], isStraight: true };
    const scope = new Scope(outer, body);
    this.functions.set(node, body);
    for (const [index, parameter] of parameters.entries()) {
      declare(parameter, scope, { scope, origin: { kind: "parameter", functionId: body.id, index } });
    }
    if (node.type === "ArrowFunctionExpression" && node.expression) body.returns.push({ node: node.body, scope });
    return scope;
  }
}

function declare(pattern: Node, into: Scope, source: Pick<Binding, "scope" | "origin">, steps: Step[] = []): void {
  const descend = (inner: Node, step: Step): void => declare(inner, into, source, [...steps, step]);
  switch (pattern.type) {
    case "Identifier": {
      const annotation = pattern.typeAnnotation?.typeAnnotation;
      const type = annotation?.type === "TSTypeReference" ? dottedName(annotation.typeName) : undefined;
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
      for (const [index, item] of pattern.elements.entries()) if (item) descend(item, { name: String(index) });
      break;
    case "ObjectPattern":
      for (const property of pattern.properties) {
        if (property.type === "RestElement") descend(property.argument, { name: undefined });
        else descend(property.value, { name: keyName(property.key, property.computed) });
      }
  }
}
