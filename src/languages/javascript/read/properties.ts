/** Finds the chains of properties in a file, for the libraries that hold each message as one. */

import type { MemberExpression, Node } from "oxc-parser";
import { dottedName, keyName, unwrap } from "../../../parsers/oxc/ast.js";
import type { Lines } from "../../common/lines.js";
import type { Site, Value } from "../facts.js";
import { lastName, stepsToTexts } from "../names.js";
import type { NodePath, ScopeAnalysis } from "./scopes.js";
import type { Values } from "./values.js";

const WRAPPER = /^(ChainExpression|TS(NonNull|As|Satisfies)Expression)$/;

/** The nearest node around a value that does something with it. */
function findUser({ parent }: NodePath): Node | undefined {
  return parent && WRAPPER.test(parent.node.type) ? findUser(parent) : parent?.node;
}

/** Only what is imported, or made by a call, can be followed to a library. */
function mayHoldMessages(value: Value): boolean {
  if (value === null || typeof value === "string") return false;
  if (value.kind === "default") return mayHoldMessages(value.fallback);
  return value.kind === "member" ? mayHoldMessages(value.object) : value.kind === "import" || value.kind === "call";
}

export class PropertyFinder {
  readonly sites: Site[] = [];
  /** The names that are read from any other value. */
  readonly looseNames = new Set<string>();
  readonly #values: Values;
  readonly #lines: Lines;

  constructor(analysis: ScopeAnalysis, values: Values, lines: Lines) {
    this.#values = values;
    this.#lines = lines;
    for (const path of analysis.pathsOf("MemberExpression", "CallExpression", "ImportDeclaration", "Property"))
      this.#visit(path);
  }

  #visit(path: NodePath): void {
    const { node, parent } = path;
    if (node.type === "MemberExpression") {
      const user = findUser(path);
      if (user?.type !== "MemberExpression" || unwrap(user.object) !== node) this.#chain(node, user, path);
    } else if (node.type === "CallExpression" && node.callee.type === "Identifier") {
      this.#add(node.callee, node.callee, [], node, path);
    } else if (node.type === "ImportDeclaration") {
      for (const { local } of node.specifiers) this.#add(local, local, [], undefined, path);
    } else if (node.type === "Property" && parent?.node.type === "ObjectPattern") {
      this.looseNames.add(keyName(node.key, node.computed) ?? "");
    }
  }

  #chain(last: MemberExpression, user: Node | undefined, place: NodePath): void {
    const path: Value[] = [];
    let root: Node = last;
    for (; root.type === "MemberExpression"; root = unwrap(root.object)) {
      path.unshift(keyName(root.property, root.computed) ?? this.#values.of(root.property, place.scope));
    }
    const isAssigned = user?.type === "AssignmentExpression" && user.left === last;
    const call = user?.type === "CallExpression" && unwrap(user.callee) === last ? user : undefined;
    if (isAssigned || this.#add(root, last, path, call, place)) return;
    for (const name of path) if (typeof name === "string") this.looseNames.add(name);
  }

  /** What `strings.formatString(text, …)` fills a text with, as one list. */
  #formatValues(text: NodePath): Value[] {
    const { node, parent, scope } = text;
    const user = parent?.node;
    if (!parent || !user) return [];
    if (WRAPPER.test(user.type) || (user.type === "ConditionalExpression" && user.test !== node))
      return this.#formatValues(parent);
    if (user.type !== "CallExpression" || user.arguments[0] !== node) return [];
    const values = user.arguments.slice(1);
    if (lastName(dottedName(user.callee)) !== "formatString" || values.some(({ type }) => type === "SpreadElement"))
      return [];
    return [{ kind: "list", parts: values.map((value) => this.#values.of(value, scope)) }];
  }

  /** Says whether the chain is worth following. */
  #add(root: Node, whole: Node, path: readonly Value[], call: Node | undefined, place: NodePath): boolean {
    const { scope } = place;
    const callee = this.#values.of(root, scope);
    const name = dottedName(whole);
    if (!mayHoldMessages(callee) && stepsToTexts(name) === undefined) return false;
    const given = call?.type === "CallExpression" ? this.#values.argumentsOf(call, scope) : this.#formatValues(place);
    const user = findUser(place);
    this.sites.push({
      form: "property",
      name,
      callee,
      args: [{ kind: "list", parts: path }, ...given],
      literals: [],
      isCalled: call !== undefined,
      isGuarded: user?.type === "LogicalExpression" && unwrap(user.left) === whole,
      isSilenced: this.#lines.isSilenced(whole.start),
      ...this.#lines.at(whole.start),
    });
    return true;
  }
}
