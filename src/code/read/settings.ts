import type { Node, ObjectExpression } from "oxc-parser";
import type { Setting } from "../facts.js";
import { lastName } from "../names.js";
import { dottedName, keyName, propertyOf } from "./ast.js";
import type { Place, Scope } from "./scopes.js";
import type { Values } from "./values.js";

/** These names mean the same wherever they are written, so that a config needs no following. */
const ANYWHERE = /^(defaultNS|fallbackNS|nsMode|(ns|key|context|plural)Separator)$/;
const ALSO_IN_LOOKUPS = /^(returnObjects|joinArrays)$/;
const MERGES_MESSAGES = /^(addResource(s|Bundle)?|mergeLocaleMessage)$/;
const SETS_MESSAGES = /^(setLocaleMessage|createI18n|VueI18n|getRequestConfig|defineI18nConfig)$/;

function isConfig(node: Node | undefined): node is ObjectExpression {
  const names = ["lng", "fallbackLng", "resources", "defaultNS"];
  return node?.type === "ObjectExpression" && names.some((name) => propertyOf(node, name));
}

/**
 * The library options that a file sets. Besides i18next's own names: `inline` where it may define messages in code,
 * `merged` where it adds some at run time, `localMessages` where a component has its own, `inherited` where a config
 * spreads another, and `withTranslation` for the arguments of that wrapper.
 */
export function settingsIn(places: readonly Place[], values: Values): Setting[] {
  const settings: Setting[] = [];
  for (const { node, scope, parent } of places) {
    const add = (name: string, value?: Node | null): number => settings.push({ name, value: values.of(value, scope) });
    if (node.type === "Property") {
      const name = keyName(node.key, node.computed) ?? "";
      if (parent?.node.type !== "ObjectExpression") continue;
      const isSetting = ALSO_IN_LOOKUPS.test(name) ? !isLookupOptions(parent) : ANYWHERE.test(name);
      if (isSetting || (name === "resources" && isConfig(parent.node))) add(name, node.value);
      if (name === "resources") add("inline");
      if (name === "i18nOptions" || (name === "messages" && isLocalMessages(parent))) add("localMessages");
    } else if (node.type === "SpreadElement" && isConfig(parent?.node)) add("inherited", node.argument);
    else if (node.type === "JSXAttribute" && dottedName(node.name) === "defaultNS") add("defaultNS", node.value);
    else if (node.type === "CallExpression" || node.type === "NewExpression") {
      const name = lastName(dottedName(node.callee));
      const [first] = node.arguments;
      if (name === "setDefaultNamespace") add("defaultNS", first);
      if (name === "init" && first && first.type !== "ObjectExpression" && isI18next(rootName(node), scope)) {
        add("inherited", first);
      }
      if (name.startsWith("addResource")) add("resources");
      if (MERGES_MESSAGES.test(name)) add("merged");
      if (MERGES_MESSAGES.test(name) || SETS_MESSAGES.test(name)) add("inline");
      if (name === "withTranslation") add(name, node);
    }
  }
  return settings;
}

/** An object that follows the key in a call, or that an element is given. */
function isLookupOptions({ node, parent }: Place): boolean {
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
function isLocalMessages({ parent }: Place): boolean {
  const owner = parent?.node;
  if (owner?.type === "Property") return keyName(owner.key, owner.computed) === "i18n";
  return owner?.type === "CallExpression" && dottedName(owner.callee) === "useI18n";
}
