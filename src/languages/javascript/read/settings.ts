import type { CallExpression, NewExpression, Node, ObjectExpression } from "oxc-parser";
import { dottedName, keyName, propertyOf, stringOf } from "../../../parsers/oxc/ast.js";
import type { Setting } from "../facts.js";
import { lastName } from "../names.js";
import type { NodePath, Scope, ScopeAnalysis, Scoped } from "./scopes.js";
import type { Values } from "./values.js";

/** These names mean the same wherever they are written, so that a config needs no following. */
const ANYWHERE = /^(defaultNS|fallbackNS|nsMode|returnEmptyString|(ns|key|context|plural)Separator)$/;
const DEFAULT_VALUES = /^default(Variables|TranslationValues|RichTextElements)$/;
const ALSO_IN_LOOKUPS = /^(returnObjects|joinArrays)$/;
const MERGES_MESSAGES = /^(addResource(s|Bundle)?|mergeLocaleMessage|setTranslation(Key)?|addTranslations)$/;
/** ngx-translate's service sets one key. */
const SETS_KEY = /translat\w*\.set$/i;
const SETS_MESSAGES = /^(setLocaleMessage|createI18n|VueI18n|getRequestConfig|defineI18nConfig)$/;

function isConfig(node: Node | undefined): node is ObjectExpression {
  const names = ["lng", "fallbackLng", "resources", "defaultNS"];
  return node?.type === "ObjectExpression" && names.some((name) => propertyOf(node, name));
}

/** The config of sveltekit-i18n, whose `translations` are there before any loader runs. */
function isLoaderConfig(node: Node): boolean {
  return node.type === "ObjectExpression" && propertyOf(node, "loaders") !== undefined;
}

/** A list of languages describes each in fewer fields than this. */
const LEAST_OWN_MESSAGES = 8;

/** Whether a property is the English one of some texts that a file keeps for itself, by language. */
function isEnglishTable(name: string, value: Node): boolean {
  if (!/^en(?:[-_][a-z]{2})?$/i.test(name) || value.type !== "ObjectExpression") return false;
  const texts = value.properties.filter((item) => item.type === "Property" && stringOf(item.value) !== undefined);
  return texts.length >= LEAST_OWN_MESSAGES;
}

/** Finds how a file sets up its i18n library. */
export class SetupFinder {
  readonly settings: Setting[] = [];
  /** It may define messages in code. */
  definesMessages = false;
  /** It adds messages at run time. */
  addsMessages = false;
  /** The keys and namespaces that it names in the calls that add messages. */
  readonly addedNames: string[] = [];
  /** It gives a component messages of its own. */
  hasOwnMessages = false;
  readonly #values: Values;

  readonly #usesLibrary: boolean;

  /** `usesLibrary` says that the file imports an i18n library. */
  constructor(analysis: ScopeAnalysis, values: Values, usesLibrary: boolean) {
    this.#usesLibrary = usesLibrary;
    this.#values = values;
    const paths = analysis.pathsOf(
      "Property",
      "SpreadElement",
      "JSXAttribute",
      "MemberExpression",
      "CallExpression",
      "NewExpression",
    );
    for (const path of paths) this.#visit(path);
  }

  #visit({ node, scope, parent }: NodePath): void {
    if (node.type === "Property" && parent?.node.type === "ObjectExpression") {
      this.#property(keyName(node.key, node.computed) ?? "", { node: node.value, scope }, parent);
    } else if (node.type === "SpreadElement" && isConfig(parent?.node)) this.#add("inherited", node.argument, scope);
    else if (node.type === "JSXAttribute") this.#attribute(dottedName(node.name), node.value, scope);
    else if (node.type === "MemberExpression") this.#member(keyName(node.property, node.computed) ?? "", scope);
    else if (node.type === "CallExpression" || node.type === "NewExpression") this.#call(node, scope);
  }

  #attribute(name: string, value: Node | null, scope: Scope): void {
    if (name === "defaultNS" || DEFAULT_VALUES.test(name)) this.#add(name, value, scope);
  }

  /** Code that reaches into the default values may add any. */
  #member(name: string, scope: Scope): void {
    if (DEFAULT_VALUES.test(name)) this.#add(name, null, scope);
  }

  #property(name: string, value: Scoped, object: NodePath): void {
    const isSetting = ALSO_IN_LOOKUPS.test(name)
      ? !isLookupOptions(object)
      : ANYWHERE.test(name) || DEFAULT_VALUES.test(name);
    if (isSetting || (name === "resources" && isConfig(object.node))) this.#add(name, value.node, value.scope);
    if (isScopeAlias(name, object.node)) this.#add("scopeAlias", value.node, value.scope);
    this.definesMessages ||=
      (name === "resources" && this.#mayBeMessages(value.node, object.node)) ||
      (name === "translations" && isLoaderConfig(object.node));
    this.hasOwnMessages ||=
      name === "i18nOptions" ||
      (name === "useScope" && stringOf(value.node) === "parent") ||
      (name === "messages" && isLocalMessages(object)) ||
      isEnglishTable(name, value.node);
  }

  /** Any app may have `resources` of another kind. */
  #mayBeMessages(resources: Node, owner: Node): boolean {
    const hasLanguage =
      owner.type === "ObjectExpression" && ["lng", "fallbackLng"].some((name) => propertyOf(owner, name));
    return this.#usesLibrary || hasLanguage || resources.type === "ObjectExpression";
  }

  #call(node: CallExpression | NewExpression, scope: Scope): void {
    const callee = dottedName(node.callee);
    const name = lastName(callee);
    const [first] = node.arguments;
    if (name === "setDefaultNamespace") this.#add("defaultNS", first, scope);
    if (name === "init" && first && first.type !== "ObjectExpression" && isI18next(rootName(node), scope)) {
      this.#add("inherited", first, scope);
    }
    if (name.startsWith("addResource")) this.#add("resources", null, scope);
    if (name === "withTranslation") this.#add(name, node, scope);
    // i18next has only methods, so a function named `addResources` is the app's own.
    const merges = MERGES_MESSAGES.test(name) && !callee.startsWith("addResource");
    if (merges || (name === "set" && SETS_KEY.test(callee)))
      this.addedNames.push(...node.arguments.slice(0, 3).flatMap((argument) => stringOf(argument) ?? []));
    this.addsMessages ||= merges;
    this.definesMessages ||= merges || SETS_MESSAGES.test(name);
  }

  #add(name: string, value: Node | null | undefined, scope: Scope): void {
    this.settings.push({ name, value: this.#values.of(value, scope) });
  }
}

/** Transloco's `{ scope, alias }`, or `{ scope, loader }`, whose keys are not named for their folder. */
function isScopeAlias(name: string, object: Node): boolean {
  if (object.type !== "ObjectExpression" || (name !== "alias" && name !== "scope")) return false;
  return propertyOf(object, name === "alias" ? "scope" : "loader") !== undefined;
}

/** An object that follows the key in a call, or that an element is given. */
function isLookupOptions({ node, parent }: NodePath): boolean {
  const owner = parent?.node;
  if (owner?.type === "CallExpression") return owner.arguments[0] !== node;
  return owner?.type === "JSXExpressionContainer";
}

function isI18next(name: string, scope: Scope): boolean {
  const origin = scope.find(name)?.origin;
  const isInstance =
    origin?.kind === "value" &&
    origin.node?.type === "CallExpression" &&
    lastName(dottedName(origin.node.callee)) === "createInstance";
  return isInstance || /i18n/i.test(origin?.kind === "import" ? `${name} ${origin.source}` : name);
}

/** `i18n` in `i18n.use(a).init(b)`. */
function rootName(node: Node): string {
  if (node.type === "CallExpression") return rootName(node.callee);
  return node.type === "MemberExpression" ? rootName(node.object) : dottedName(node);
}

/** `useI18n({ messages })`, or a component's `i18n: { messages }`. */
function isLocalMessages({ parent }: NodePath): boolean {
  const owner = parent?.node;
  if (owner?.type === "Property") return keyName(owner.key, owner.computed) === "i18n";
  return owner?.type === "CallExpression" && dottedName(owner.callee) === "useI18n";
}
