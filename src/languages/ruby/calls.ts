/** Reads one call of `t`, as Ruby's I18n does. */

import * as ruby from "@ruby/prism/src/nodes.js";
import { ANY } from "../../model/key-pattern.js";
import { type Lookup, PLAIN_LOOKUP } from "../../model/language.js";
import type { Position } from "../../text/position.js";
import { branches, spell, spellScope } from "./strings.js";

export const TRANSLATES = /^(t|translate)!?$/;
const VIEW_HELPERS = /^(h|helpers|view|view_context|template)$/;
/** These options are I18n's own, and fill nothing in. */
const RESERVED = /^(scope|default|locale|raise|throw|separator|fallback|exception_handler)$/;

export interface Call {
  /** The expressions in the key's place. */
  readonly keyNodes: readonly ruby.Node[];
  /** One for each key that the call may ask for, which starts with a dot where it is lazy. */
  readonly lookups: readonly (Omit<Lookup, keyof Position> & { readonly node: ruby.Node })[];
}

function isI18n(receiver: ruby.Node | null): boolean {
  const isConstant =
    receiver instanceof ruby.ConstantReadNode || (receiver instanceof ruby.ConstantPathNode && !receiver.parent);
  return isConstant && receiver.name === "I18n";
}

/** Any other object's `t`, such as an engine's, may put a scope of its own before the key. */
function isFramework({ receiver }: ruby.CallNode): boolean {
  if (!receiver || receiver instanceof ruby.SelfNode || isI18n(receiver)) return true;
  return receiver instanceof ruby.CallNode && VIEW_HELPERS.test(receiver.name);
}

/** I18n passes over the empty parts of a key, as in `shop..title.`. A first one marks the key as lazy. */
function withoutEmptyParts(key: string): string {
  return key.replace(/\.{2,}/g, ".").replace(/(?<=.)\.$/, "");
}

export function readOptions(args: readonly ruby.Node[]): { options: Map<string, ruby.Node>; isPartial: boolean } {
  const options = new Map<string, ruby.Node>();
  const items = args.flatMap((arg) =>
    arg instanceof ruby.KeywordHashNode || arg instanceof ruby.HashNode ? arg.elements : [arg],
  );
  for (const item of items) {
    if (item instanceof ruby.AssocNode && item.key instanceof ruby.SymbolNode)
      options.set(item.key.unescaped.value, item.value);
  }
  return { options, isPartial: options.size < items.length };
}

/** A default may name other keys, as symbols. Only one that is a text stands for a missing translation. */
function readDefault(node: ruby.Node | undefined): Pick<Lookup, "keys" | "hasDefault" | "mayBeAbsent"> {
  const items = node instanceof ruby.ArrayNode ? node.elements : node ? [node] : [];
  const symbols = items.filter(
    (item) => item instanceof ruby.SymbolNode || item instanceof ruby.InterpolatedSymbolNode,
  );
  const hasDefault = items.some((item) => item instanceof ruby.StringNode && item.unescaped.value.trim() !== "");
  return {
    keys: symbols.flatMap((item) => spell(item) ?? []),
    hasDefault,
    mayBeAbsent: node !== undefined && !hasDefault,
  };
}

/** `isShown` says that the text goes to the user as it is. `functions` are the project's own, from the config. */
export function readCall(node: ruby.CallNode, isShown: boolean, functions: readonly string[]): Call | undefined {
  const isTest = node.name === "exists?" && isI18n(node.receiver);
  const [first, ...rest] = node.arguments_?.arguments_ ?? [];
  if (!first || !(isTest || TRANSLATES.test(node.name) || functions.includes(node.name))) return undefined;
  const { options, isPartial } = readOptions(isTest ? rest.filter((arg) => arg instanceof ruby.KeywordHashNode) : rest);
  const isKnown = isFramework(node);
  const scope = options.get("scope");
  const scopes = scope ? branches(scope).map(spellScope) : [""];
  // A view component takes a scope that starts with a dot to be below its own, in a file beside it or in the app's.
  const isRelative = scopes.some((name) => name.startsWith("."));
  const fallback = readDefault(options.get("default"));
  const names = [...options.keys()].filter((name) => !RESERVED.test(name));
  const keyNodes = branches(first).flatMap((each) => (each instanceof ruby.ArrayNode ? each.elements : [each]));
  const lookups = keyNodes.map((keyNode) => ({
    ...PLAIN_LOOKUP,
    node: keyNode,
    keys: [withoutEmptyParts(spell(keyNode) ?? ANY), ...fallback.keys],
    library: "rails",
    origin: isKnown ? "rails" : "rails wrapper",
    use: isTest ? ("test" as const) : ("text" as const),
    prefixes: scopes.flatMap((name) => (name.startsWith(".") ? [name.slice(1), ANY + name] : name)),
    // Options that are not written out may hold a scope.
    ...((!isKnown || (isPartial && !scope)) && { prefixes: ["", ANY] }),
    hasCount: options.has("count"),
    hasDefault: fallback.hasDefault,
    hasUnseenOptions: isPartial,
    isKnown,
    mayBeAbsent: fallback.mayBeAbsent || !isKnown || isRelative,
    // Given no value, I18n returns the message as it is written, which a validation or a script may fill in.
    values: { names, isPartial: isPartial || !isKnown || (names.length === 0 && !isShown) },
  }));
  return { keyNodes, lookups };
}
