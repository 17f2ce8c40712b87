import type {
  ArrayExpression,
  CallExpression,
  MemberExpression,
  NewExpression,
  Node,
  ObjectExpression,
} from "oxc-parser";
import { LONGEST_KEY } from "../../../model/key-pattern.js";
import { branchesOf, dottedName, keyName, piecesOf, stringOf, unwrap } from "../../../parsers/oxc/ast.js";
import { type FunctionValue, NOTHING, type ObjectValue, type Site, type Value } from "../facts.js";
import { isServiceName, isTranslatorName } from "../names.js";
import type { Binding, Scope, ScopeAnalysis, Step } from "./scopes.js";

/** Calls that give back their first argument, or as good as. */
const PASS_THROUGH =
  /^((React\.)?useCallback|Object\.freeze|Promise\.all|defineMessages?|inject|markRaw|(shallowR|r)ea(donly|ctive)|(Vue\.)?observable|String)$/;
/** No key and no translator comes from these, and they are most of what a component calls. */
const UNRELATED = /^(react|react-dom|react-redux|vue|svelte|lodash|classnames|clsx|node:.*)$/;
const CONTEXT = /^(React\.)?(create|use)Context$/;
const MOST_ITEMS = 32;

function member(object: Value, name: Value): Value {
  const mayBeTranslator = typeof name === "string" && (isTranslatorName(name) || /^(i18n|intl|getFixedT)$/.test(name));
  return mayBeTranslator || (object !== null && name !== null) ? { kind: "member", object, name } : null;
}

export function isDescriptor({ properties }: ObjectExpression): boolean {
  return properties.some((item) => item.type === "Property" && keyName(item.key, item.computed) === "defaultMessage");
}

/** Turns one file's expressions into values, following its variables. */
export class Values {
  /** The objects given to `defineMessages`, which are descriptors whatever they hold. */
  readonly defined = new Set<Node>();
  readonly #known = new Map<Node | Binding, Value>();
  readonly #sites = new Map<number, Site[]>();
  readonly #analysis: ScopeAnalysis;
  /** A Vue template sees what its component's `setup` returns. */
  readonly #setup: Scope | undefined;

  readonly #followsContexts: boolean;

  /** With `followsContexts`, a React context stands for its default value, which is how an object of texts is handed round. */
  constructor(analysis: ScopeAnalysis, followsContexts = false) {
    this.#followsContexts = followsContexts;
    this.#analysis = analysis;
    const setup = analysis
      .pathsOf("Property")
      .find(({ node }) => node.type === "Property" && keyName(node.key, node.computed) === "setup")?.node;
    this.#setup = setup?.type === "Property" ? analysis.functions.get(setup.value)?.returns[0]?.scope : undefined;
  }

  /** The sites of a function. Its value holds this very list, which is filled as the sites are found. */
  sitesOf(functionId: number): Site[] {
    const sites = this.#sites.get(functionId) ?? [];
    this.#sites.set(functionId, sites);
    return sites;
  }

  of(node: Node | null | undefined, scope: Scope): Value {
    return node ? this.#once(node, () => this.#convert(unwrap(node), scope)) : null;
  }

  named(name: string, scope: Scope): Value {
    if (name === "undefined") return NOTHING;
    // Svelte reads the store `t` as `$t`.
    const binding =
      scope.find(name) ?? this.#setup?.find(name) ?? (name.startsWith("$") ? scope.find(name.slice(1)) : undefined);
    return binding ? this.#once(binding, () => this.#bound(binding)) : { kind: "global", name };
  }

  /** Computes each value once. It is `null` meanwhile, so that a value that refers to itself is unknown. */
  #once(key: Node | Binding, compute: () => Value): Value {
    if (!this.#known.has(key)) this.#known.set(key, null).set(key, compute());
    return this.#known.get(key) ?? null;
  }

  #bound({ origin, steps, scope, assigned, type }: Binding): Value {
    // A library's service stands for its instance, which the framework injects.
    if (type && isServiceName(type) && scope.find(type)?.origin.kind === "import") return this.named(type, scope);
    // An object that is made once, though only after its variable was declared.
    const [only] = origin.kind === "value" && !origin.node && assigned.length === 1 ? assigned : [];
    if (only?.node.type === "NewExpression") return this.of(only.node, only.scope);
    if (assigned.length > 0 || (origin.kind === "import" && UNRELATED.test(origin.source))) return null;
    const follow = (value: Value, step: Step): Value =>
      "name" in step
        ? member(value, step.name ?? null)
        : { kind: "default", value, fallback: this.of(step.fallback, scope) };
    return steps.reduce(follow, origin.kind === "value" ? this.of(origin.node, scope) : origin);
  }

  #convert(node: Node, scope: Scope): Value {
    switch (node.type) {
      case "Literal":
        if (typeof node.value === "string") return node.value.length > LONGEST_KEY ? null : node.value;
        if (typeof node.value === "boolean" || typeof node.value === "number") {
          return { kind: "constant", value: node.value };
        }
        return NOTHING;
      case "TemplateLiteral":
      case "BinaryExpression": {
        const pieces = piecesOf(node)?.filter((piece) => piece !== "");
        const parts = pieces?.map((piece) => (typeof piece === "string" ? piece : this.of(piece, scope)));
        return stringOf(node) ?? (parts ? { kind: "join", parts } : null);
      }
      case "LogicalExpression":
        if (node.operator === "&&") return { kind: "either", parts: [NOTHING, this.of(node.right, scope)] };
        return {
          kind: "default",
          value: this.of(node.left, scope),
          fallback: this.of(node.right, scope),
          skipsEmpty: node.operator === "||",
        };
      case "ConditionalExpression":
        return { kind: "either", parts: branchesOf(node).map((branch) => this.of(branch, scope)) };
      case "Identifier":
      case "JSXIdentifier":
        return this.named(node.name, scope);
      case "MemberExpression":
        return this.#member(node, scope);
      case "JSXMemberExpression":
        return member(this.of(node.object, scope), node.property.name);
      case "ArrayExpression":
        return this.#list(node, scope);
      case "ObjectExpression":
        return this.#object(node, scope);
      case "TSEnumDeclaration": {
        const members = node.body.members.map(
          ({ id, initializer }) => [keyName(id, false) ?? "", this.of(initializer, scope)] as const,
        );
        return { kind: "object", properties: new Map(members), spreads: [] };
      }
      case "ImportExpression":
        return this.#module(node.source);
      case "NewExpression":
      case "CallExpression":
        return this.#call(node, scope);
      default:
        return this.#function(node);
    }
  }

  #member(node: MemberExpression, scope: Scope): Value {
    const field = node.object.type === "ThisExpression" ? dottedName(node) : undefined;
    if (field && scope.find(field)) return this.named(field, scope);
    return member(this.of(node.object, scope), keyName(node.property, node.computed) ?? this.of(node.property, scope));
  }

  #list({ elements }: ArrayExpression, scope: Scope): Value {
    const parts = elements.slice(0, MOST_ITEMS).map((item) => this.of(item, scope));
    const isOpen = elements.length > MOST_ITEMS || elements.some((item) => item?.type === "SpreadElement");
    return isOpen ? { kind: "list", parts, isOpen } : { kind: "list", parts };
  }

  #object(node: ObjectExpression, scope: Scope): ObjectValue {
    const properties = new Map<string, Value>();
    const spreads: Value[] = [];
    for (const property of node.properties) {
      const name = property.type === "Property" ? keyName(property.key, property.computed) : undefined;
      if (property.type === "SpreadElement") spreads.push(this.of(property.argument, scope));
      else if (name === undefined) spreads.push(null);
      else properties.set(name, property.kind === "init" ? this.of(property.value, scope) : null);
    }
    return { kind: "object", properties, spreads, isDescriptor: this.defined.has(node) || isDescriptor(node) };
  }

  #call(node: CallExpression | NewExpression, scope: Scope): Value {
    const name = dottedName(node.callee);
    const [first] = node.arguments;
    if (name === "require") return this.#module(first);
    if (PASS_THROUGH.test(name)) return this.of(first, scope);
    if (this.#followsContexts && CONTEXT.test(name))
      return { kind: "default", value: null, fallback: this.of(first, scope) };
    if (/^(React\.)?useMemo$/.test(name)) return { kind: "call", callee: this.of(first, scope), args: [] };
    const target = unwrap(node.callee);
    if (target.type === "MemberExpression" && name.endsWith(".bind") && node.arguments.length <= 1) {
      return this.of(target.object, scope);
    }
    const callee = this.of(target, scope);
    return callee === null ? null : { kind: "call", callee, args: this.argumentsOf(node, scope) };
  }

  argumentsOf(node: CallExpression | NewExpression, scope: Scope): Value[] {
    const args = node.arguments.slice(0, 4).map((argument) => this.of(argument, scope));
    const spreadAt = node.arguments.findIndex((argument) => argument.type === "SpreadElement");
    return spreadAt === -1 ? args : [...args.slice(0, spreadAt), null, null, null];
  }

  #module(specifier: Node | undefined): Value {
    const source = stringOf(specifier);
    return source === undefined ? null : { kind: "import", source, name: "*" };
  }

  #function(node: Node): FunctionValue | null {
    const body = this.#analysis.functions.get(node);
    if (!body) return null;
    const parts = body.returns.map((returned) => this.of(returned.node, returned.scope));
    const returns: Value = parts.length > 1 ? { kind: "either", parts } : (parts[0] ?? null);
    return { kind: "function", id: body.id, returns, sites: this.sitesOf(body.id), isBranchless: body.isBranchless };
  }
}
