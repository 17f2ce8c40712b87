/** Reads one call of Laravel's translator. */

import { ANY, isStatic } from "../../model/key-pattern.js";
import { type Lookup, type PassedValues, PLAIN_LOOKUP, UNSEEN_VALUES } from "../../model/language.js";
import type { Position } from "../../text/position.js";
import { branches, nameIn, type Syntax, spell } from "./syntax.js";

const TRANSLATES = /^(__|trans|Lang::(get|string))$/;
const CHOOSES = /^(trans_choice|Lang::choice)$/;
/** `shop.cart.title` is the key `cart.title` of the file `shop`. Any other key is in the JSON file, as its own text. */
const IN_FILE = /^\/?([\w/\0-]+)\.([^\s.].*)$/s;
/** `shop::cart.title` is in the package `shop`, which may be this repository or a dependency. */
const IN_PACKAGE = /^([\w\0-]+)::(.+)$/s;
/** Laravel has the English of these itself. */
const IN_FRAMEWORK =
  /^(auth\.(failed|password|throttle)$|pagination\.|passwords\.|validation\.(?!custom\.|attributes\.))/;

function readValues(node: Syntax | undefined): PassedValues {
  if (!node) return { names: [], isPartial: false };
  const isCompact = node.kind === "call" && nameIn(node.what) === "compact";
  const keys = isCompact ? node.arguments : node.items?.filter(({ kind }) => kind !== "noop").map(({ key }) => key);
  if (!keys) return UNSEEN_VALUES;
  const names = keys.map((key) => spell(key) ?? ANY);
  return { names: names.filter(isStatic).map((name) => name.toLowerCase()), isPartial: !names.every(isStatic) };
}

function readKey(written: string): Pick<Lookup, "keys" | "namespaces" | "origin" | "mayBeAbsent" | "mayBeForeign"> {
  const [, owner, inPackage] = IN_PACKAGE.exec(written) ?? [];
  if (owner && inPackage) return { ...readKey(inPackage), origin: `laravel ${owner}`, mayBeForeign: true };
  const [, file, key] = IN_FILE.exec(written) ?? [];
  if (file && key)
    return { keys: [key], namespaces: [file], origin: "laravel", mayBeAbsent: IN_FRAMEWORK.test(written) };
  // A file's name alone gives all its messages.
  return { keys: [written], origin: "laravel text", mayBeAbsent: true };
}

/** An injected translator, as in `$this->translator->get`, has the methods of the `Lang` facade. */
function facadeName(callee: Syntax | undefined): string {
  const isInjected = callee?.kind === "propertylookup" && /^(\$|->)translator$/.test(nameIn(callee.what));
  return isInjected ? `Lang::${nameIn(callee.offset)}` : nameIn(callee);
}

/** `isReworked` says that the text goes on to code that may fill it in. `functions` are those of the config. */
export function readCall(
  { what, arguments: args = [] }: Syntax,
  isReworked: boolean,
  functions: readonly string[],
): (Omit<Lookup, keyof Position> & { readonly node: Syntax })[] {
  const name = facadeName(what);
  const [first] = args;
  const isTest = /^Lang::has(ForLocale)?$/.test(name);
  const hasCount = CHOOSES.test(name);
  if (!first || !(isTest || hasCount || TRANSLATES.test(name) || functions.includes(name))) return [];
  const isNamed = args.some(({ kind }) => kind === "namedargument");
  const { names, isPartial } = isNamed ? UNSEEN_VALUES : readValues(args[hasCount ? 2 : 1]);
  return branches(first).map((node) => ({
    ...PLAIN_LOOKUP,
    ...readKey(spell(node) ?? ANY),
    node,
    library: "laravel",
    use: isTest ? "test" : "text",
    hasCount,
    values: { names: hasCount ? [...names, "count"] : names, isPartial: isPartial || isReworked },
  }));
}
