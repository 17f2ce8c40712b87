import type { CallExpression, JSXElement, Node, ObjectExpression } from "oxc-parser";
import { ANY } from "../../../model/key-pattern.js";
import {
  attributeOf,
  branchesOf,
  dottedName,
  piecesOf,
  propertyOf,
  spell,
  stringOf,
  unwrap,
} from "../../../parsers/oxc/ast.js";
import type { Lines } from "../../common/lines.js";
import type { ObjectValue, Site, Value } from "../facts.js";
import { isConfigured, isTranslatorName, lastName } from "../names.js";
import { isInside } from "./developers-only.js";
import { excludedValues, isFallback } from "./guards.js";
import type { NodePath, Scope, ScopeAnalysis } from "./scopes.js";
import { selectedKeys } from "./selectors.js";
import { namesFromChildren, Reworking } from "./supplied.js";
import { isDescriptor, type Values } from "./values.js";

const FORMATTED_MESSAGE = /^Formatted(HTML)?Message$/;
/** The props that can hold a key, each with the elements on which it does. */
const KEY_PROPS: readonly (readonly [string, RegExp])[] = [
  ["i18nKey", /./],
  ["keypath", /./],
  ["path", /^i18n$/],
  ["id", FORMATTED_MESSAGE],
];
/** The key has the character that it stands for. */
const ENTITY = /&#?\w{1,12};/g;
const MESSAGES_OBJECT = /(?:^|\.)(?:messages|dict|dictionary|translations)(?:\.(.*))?$/;

/** Finds the calls, elements and descriptors that may look up a key. */
export class SiteFinder {
  readonly sites: Site[] = [];
  /** The strings that stand in a key's place. */
  readonly keyNodes = new Set<Node>();
  generatesIds = false;
  readonly #analysis: ScopeAnalysis;
  readonly #reworking: Reworking;
  readonly #values: Values;
  readonly #lines: Lines;
  readonly #functions: readonly string[];
  readonly #forDevelopers: ReadonlySet<Node>;

  constructor(
    analysis: ScopeAnalysis,
    values: Values,
    lines: Lines,
    functions: readonly string[],
    forDevelopers: ReadonlySet<Node>,
  ) {
    this.#forDevelopers = forDevelopers;
    this.#analysis = analysis;
    this.#reworking = new Reworking(analysis);
    this.#values = values;
    this.#lines = lines;
    this.#functions = functions;
    for (const { node } of analysis.pathsOf("CallExpression"))
      for (const defined of definedMessages(node)) values.defined.add(defined);
    for (const path of analysis.pathsOf("CallExpression", "JSXElement", "ObjectExpression")) {
      const { node, scope } = path;
      if (node.type === "CallExpression") this.#call(node, path);
      else if (node.type === "JSXElement") this.#element(node, scope);
      else if (node.type === "ObjectExpression") this.#descriptor(node, scope);
    }
  }

  #descriptor(node: ObjectExpression, scope: Scope): void {
    if (!isDescriptor(node) && !this.#values.defined.has(node)) return;
    const id = propertyOf(node, "id");
    if (id) this.#add(node, id, { form: "descriptor", name: "", callee: null, args: [this.#values.of(node, scope)] });
    else this.generatesIds ||= hasWrittenText(propertyOf(node, "defaultMessage"), node.properties);
  }

  #call(node: CallExpression, path: NodePath): void {
    const { scope } = path;
    const name = dottedName(node.callee);
    const [first, second] = node.arguments;
    this.generatesIds ||= /^(use|get)Extracted$/.test(name);
    if (!first) return;
    const isNamed = isTranslatorName(name) || isConfigured(name, this.#functions);
    const callee = this.#values.of(node.callee, scope);
    if (!isNamed && !mayTranslate(callee)) return;
    const args = this.#arguments(node, path, isNamed);
    const site = {
      form: "call",
      name,
      callee,
      args,
      typeName: scope.find(name)?.type,
      isReworked: this.#reworking.has(path, isNamed),
      ...(this.#mayBeUnseen(path) && { mayBeUnseen: true }),
    } as const;
    const selected = this.#selector(first, isNamed);
    // A library's `t(messages.title, "Default")` has its key first.
    const takesGroup = isTranslatorName(name) ? name === "msg" : isNamed || stringOf(second) !== undefined;
    const group = takesGroup ? groupOf(first, scope) : undefined;
    if (selected !== undefined)
      this.#add(node, first, { ...site, args: [selected, ...args.slice(1)], isSelector: true });
    else if (second && group !== undefined) this.#add(node, second, { ...site, group });
    else if (isNamed || args.slice(0, 2).some(mayBeKey)) {
      const descriptor = unwrap(first);
      const id = descriptor.type === "ObjectExpression" && !isDescriptor(descriptor) && propertyOf(descriptor, "id");
      this.#add(node, id || first, site);
    }
  }

  #mayBeUnseen(path: NodePath): boolean {
    return isFallback(path) || isInside(path, this.#forDevelopers);
  }

  #arguments(node: CallExpression, path: NodePath, isNamed: boolean): Value[] {
    const args = this.#values.argumentsOf(node, path.scope);
    const [key] = node.arguments;
    const guarded = isNamed && key && typeof args[0] === "object" ? this.#guardedKey(key, path) : undefined;
    return guarded ? args.with(0, guarded) : args;
  }

  /** The key without the values that the conditions around its call rule out, if they rule out any. */
  #guardedKey(key: Node, path: NodePath): Value | undefined {
    const pieces = piecesOf(key);
    const parts = (pieces ?? [key]).map((piece): Value => {
      if (typeof piece === "string") return piece;
      const value = this.#values.of(piece, path.scope);
      const excluded = value === null ? [] : excludedValues(piece, path);
      return excluded.length > 0 ? { kind: "guarded", value, excluded } : value;
    });
    if (!parts.some((part) => typeof part === "object" && part?.kind === "guarded")) return undefined;
    return pieces ? { kind: "join", parts } : parts[0];
  }

  #element(node: JSXElement, scope: Scope): void {
    const name = importedName(dottedName(node.openingElement.name), scope);
    const directive = attributeOf(node, "v-t");
    if (directive) this.#directive(node, unwrap(directive), scope);
    const prop = KEY_PROPS.find(([key, elements]) => elements.test(lastName(name)) && attributeOf(node, key))?.[0];
    const children = node.children.filter((child) => child.type !== "JSXText" || child.value.trim() !== "");
    const [only] = children.length === 1 ? children : [];
    // Without `i18nKey`, the text of a `<Trans>` is its key.
    const key = prop ? attributeOf(node, prop) : lastName(name) === "Trans" ? (only ?? children[0]) : undefined;
    this.generatesIds ||= !prop && hasWrittenText(attributeOf(node, "defaultMessage"), node.openingElement.attributes);
    if (!key && FORMATTED_MESSAGE.test(lastName(name))) this.#spreadDescriptor(node, name, scope);
    if (!key) return;
    const { properties, spreads } = this.#props(node, scope);
    if (prop && children.length > 0 && prop === "i18nKey") properties.set("defaults", null);
    const selected = this.#selector(key, true);
    properties.set("id", selected ?? (prop || only ? this.#childValue(key, scope) : this.#sentence(children)));
    const callee = this.#values.of(node.openingElement.name, scope);
    const args: Value[] = [{ kind: "object", properties, spreads }];
    this.#add(node, key, {
      form: "element",
      name,
      callee,
      args,
      childNames: namesFromChildren(node),
      isSelector: !!selected,
    });
  }

  /** `<FormattedMessage {...messages.title} />` has no `id` of its own. */
  #spreadDescriptor(node: JSXElement, name: string, scope: Scope): void {
    const spread = node.openingElement.attributes.find((attribute) => attribute.type === "JSXSpreadAttribute");
    if (!spread) return;
    const args: Value[] = [{ kind: "object", ...this.#props(node, scope) }];
    this.#add(node, spread.argument, { form: "element", name, callee: null, args });
  }

  #selector(node: Node, isInKeyPlace: boolean): Value | undefined {
    const parts = selectedKeys(node, this.#analysis, isInKeyPlace);
    if (parts) this.keyNodes.add(unwrap(node));
    return parts && { kind: "either", parts };
  }

  /** `v-t="'key'"`, or `v-t="{ path, args, choice }"`. */
  #directive(element: JSXElement, value: Node, scope: Scope): void {
    const option = (name: string): Node | undefined =>
      value.type === "ObjectExpression" ? propertyOf(value, name) : undefined;
    const path = option("path") ?? value;
    const given = [path, option("args"), option("choice") ?? option("plural")];
    const args = given.flatMap((node) => (node ? [this.#values.of(node, scope)] : []));
    this.#add(element, path, { form: "call", name: "$t", callee: { kind: "global", name: "$t" }, args });
  }

  #childValue(node: Node, scope: Scope): Value {
    return node.type === "JSXText" ? node.value.trim().replace(/\s*\n\s*/g, " ") : this.#values.of(node, scope);
  }

  /** The runtime numbers the tags among the children, so only the words between them are known. */
  #sentence(children: readonly Node[]): Value {
    const words = children.map((child) =>
      child.type === "JSXText" ? child.value.trim().replace(ENTITY, ANY).split(/\s+/) : [],
    );
    return `${ANY}${words.map((run) => run.join(" ")).join(ANY)}${ANY}`;
  }

  #props({ openingElement }: JSXElement, scope: Scope) {
    const properties = new Map<string, Value>();
    const spreads: Value[] = [];
    for (const attribute of openingElement.attributes) {
      if (attribute.type === "JSXSpreadAttribute") spreads.push(this.#values.of(attribute.argument, scope));
      else properties.set(dottedName(attribute.name), this.#values.of(attribute.value, scope));
    }
    return { properties, spreads } satisfies Partial<ObjectValue>;
  }

  #add(whole: Node, key: Node, fields: Omit<Site, "line" | "column" | "literals">): void {
    const selected = fields.isSelector ? selectedKeys(key, this.#analysis, true) : undefined;
    const literals =
      selected ??
      branchesOf(key).flatMap((branch) => {
        const pieces = piecesOf(branch);
        if (pieces) this.keyNodes.add(branch);
        return pieces ? [spell(pieces, ANY)] : [];
      });
    const start = key.type === "JSXText" ? key.start + Math.max(0, key.value.search(/\S/)) : unwrap(key).start;
    const isSilenced = this.#lines.isSilenced(start, whole.start);
    const { line, column } = this.#lines.at(start);
    const site: Site = {
      line,
      column,
      literals,
      isSilenced,
      ...fields,
      ...(this.#lines.expectsError(line) && { expectsError: true }),
    };
    this.sites.push(site);
    const functionIds = new Set<number>();
    for (const arg of site.args.slice(0, 2)) collectFunctionIds(arg, functionIds, 0);
    for (const id of functionIds) this.#values.sitesOf(id).push(site);
  }
}

/** The exported name of an import, which the importing file may have renamed. */
function importedName(name: string, scope: Scope): string {
  const origin = scope.find(name)?.origin;
  return origin?.kind === "import" && !/^(default|\*)$/.test(origin.name) ? origin.name : name;
}

function hasWrittenText(text: Node | undefined, siblings: readonly Node[]): boolean {
  return !!text && !!piecesOf(text) && !siblings.some((sibling) => sibling.type.includes("Spread"));
}

function definedMessages(node: Node): Node[] {
  if (node.type !== "CallExpression" || !node.arguments[0]) return [];
  const name = lastName(dottedName(node.callee));
  const argument = unwrap(node.arguments[0]);
  if (name === "defineMessage") return [argument];
  if (name !== "defineMessages" || argument.type !== "ObjectExpression") return [];
  return argument.properties.flatMap((property) => (property.type === "Property" ? [unwrap(property.value)] : []));
}

/** The part of the messages that an argument such as `messages?.common` picks, through a variable too. */
function groupOf(argument: Node, scope: Scope): string | undefined {
  const name = dottedName(argument);
  const { origin, steps = [] } = scope.find(name) ?? {};
  const source = origin?.kind === "value" && origin.node ? dottedName(origin.node) : "";
  const picked = steps.flatMap((step) => ("name" in step ? [step.name ?? ""] : []));
  const match = MESSAGES_OBJECT.exec(name) ?? MESSAGES_OBJECT.exec([source, ...picked].join("."));
  return match ? (match[1] ?? "") : undefined;
}

/** Whether a callee can turn out to be a translator, or a function that calls one. */
function mayTranslate(callee: Value): boolean {
  if (callee === null || typeof callee === "string") return false;
  if (callee.kind === "member") {
    const isTranslator = typeof callee.name === "string" && isTranslatorName(callee.name);
    // `const [shop, cart] = await Promise.all([getTranslations("Shop"), …])`
    if (typeof callee.object === "object" && callee.object?.kind === "list")
      return mayTranslate(callee.object.parts[Number(callee.name)] ?? null);
    return isTranslator || mayTranslate(callee.object);
  }
  return callee.kind !== "global" && callee.kind !== "parameter" && callee.kind !== "list";
}

function mayBeKey(value: Value): boolean {
  return value === null || typeof value === "string" || (value.kind !== "function" && value.kind !== "constant");
}

/** The functions whose parameters a key is made of. */
function collectFunctionIds(value: Value | undefined, functionIds: Set<number>, depth: number): void {
  if (!value || typeof value === "string" || depth > 4) return;
  const descend = (inner: Value | undefined): void => collectFunctionIds(inner, functionIds, depth + 1);
  if (value.kind === "parameter") functionIds.add(value.functionId);
  else if (value.kind === "join" || value.kind === "either") value.parts.forEach(descend);
  else if (value.kind === "default" || value.kind === "guarded") descend(value.value);
  else if (value.kind === "member") descend(value.object);
  else if (value.kind === "object") descend(value.properties.get("id"));
}
