import type { CallExpression, Node, ObjectExpression } from "oxc-parser";
import { append } from "../../../model/collections.js";
import { dottedName, keyName, unwrap } from "../../../parsers/oxc/ast.js";
import type { Binding, NodePath, Scope, ScopeAnalysis, Scoped } from "./scopes.js";

/** A step to any property or item, as `dottedName` spells a computed one. */
const EACH = "";
const MOST_VARIABLES = 3;

/** A part of an expression's value. */
interface Part extends Scoped {
  readonly path: readonly string[];
}

/** Finds the expressions in one file that a variable, or a part of one, gets its value from. */
export class Origins {
  /** What a state's setter is given, by the call of `useState`. */
  readonly #updates = new Map<Node, Scoped[]>();
  /** The list that a callback of `map` goes through, by each name that it gives an item. */
  readonly #lists = new Map<Binding, Scoped>();

  constructor(analysis: ScopeAnalysis) {
    for (const { node, scope } of analysis.pathsOf("CallExpression")) {
      if (node.type === "CallExpression") this.#noteUpdate(node, scope);
    }
    for (const callback of analysis.pathsOf("ArrowFunctionExpression")) this.#noteList(callback, analysis);
  }

  #noteUpdate({ callee, arguments: [value] }: CallExpression, scope: Scope): void {
    const setter = callee.type === "Identifier" ? scope.find(callee.name) : undefined;
    const state = setter?.origin.kind === "value" ? setter.origin.node : null;
    if (setter && state && value && namesIn(setter).join() === "1")
      append(this.#updates, state, { node: value, scope });
  }

  #noteList({ node, parent: call }: NodePath, { functionScopes }: ScopeAnalysis): void {
    const method = call?.node.type === "CallExpression" ? unwrap(call.node.callee) : undefined;
    if (!call || method?.type !== "MemberExpression" || keyName(method.property, method.computed) !== "map") return;
    for (const binding of functionScopes.get(node)?.bindings.values() ?? []) {
      const { origin } = binding;
      if (origin.kind === "parameter" && origin.index === 0)
        this.#lists.set(binding, { node: method.object, scope: call.scope });
    }
  }

  of(node: Node, scope: Scope): Scoped[] {
    return this.#throughVariable({ node, scope, path: [] }, MOST_VARIABLES);
  }

  #throughVariable({ node, scope, path }: Part, variablesLeft: number): Scoped[] {
    const [root = "", ...members] = dottedName(node).split(".");
    const binding = variablesLeft > 0 ? scope.find(root) : undefined;
    if (!binding) return [];
    return this.#sourcesOf(binding).flatMap((source) =>
      this.#pick({ ...source, path: [...source.path, ...members, ...path] }, variablesLeft - 1),
    );
  }

  #sourcesOf(binding: Binding): Part[] {
    const { origin, steps, assigned, scope } = binding;
    const path = namesIn(binding);
    const last = steps.at(-1);
    const list = this.#lists.get(binding);
    return [
      ...(origin.kind === "value" && origin.node ? [{ node: origin.node, scope, path }] : []),
      ...(list ? [{ ...list, path: [EACH, ...path] }] : []),
      ...(last && "fallback" in last ? [{ node: last.fallback, scope, path: [] }] : []),
      ...assigned.flatMap((source) => (source ? [{ ...source, path: [] }] : [])),
    ];
  }

  #pick(part: Part, variablesLeft: number): Scoped[] {
    const [step, ...path] = part.path;
    if (step === undefined) return [part];
    const { scope } = part;
    const node = unwrap(part.node);
    const inner = (value: Node | null): Scoped[] =>
      value ? this.#pick({ node: value, scope, path }, variablesLeft) : [];
    if (node.type === "ArrayExpression")
      return node.elements.filter((_, at) => step === EACH || step === String(at)).flatMap(inner);
    if (node.type === "ObjectExpression") {
      if (isByLocale(node)) return [];
      return node.properties.flatMap((property) =>
        property.type === "Property" && (step === EACH || step === keyName(property.key, property.computed))
          ? inner(property.value)
          : [],
      );
    }
    if (node.type !== "CallExpression") return this.#throughVariable(part, variablesLeft);
    if (step !== "0" || !/^(React\.)?useState$/.test(dottedName(node.callee))) return [];
    const updates = (this.#updates.get(node) ?? []).flatMap((update) => this.#pick({ ...update, path }, variablesLeft));
    return [...inner(node.arguments[0] ?? null), ...updates];
  }
}

/** Such as `{ en: { … }, lv: { … } }`, whose texts are translated where they stand. */
function isByLocale({ properties }: ObjectExpression): boolean {
  const names = properties.map((item) => (item.type === "Property" && keyName(item.key, item.computed)) || "");
  return (
    names.length > 1 &&
    names.some((name) => /^en\b/.test(name)) &&
    names.every((name) => /^[a-z]{2}([-_][A-Za-z]{2,4})?$/.test(name))
  );
}

/** The way from a binding's whole value to its own part. */
function namesIn({ steps }: Binding): string[] {
  return steps.flatMap((step) => ("name" in step ? [step.name ?? EACH] : []));
}
