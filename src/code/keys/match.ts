/** Looks a key up in one catalog as the runtime would, allowing for whatever is not known. */

import type { MissedKey } from "../../rules/code/subjects.js";
import { ANY, isOpen, isStatic } from "../facts.js";
import type { Lookup } from "../link/lookups.js";
import type { LibraryOptions } from "../link/options.js";
import { fits, type Key, type KeyIndex, lastPart } from "./key-index.js";

/** A full key, and the namespaces in which it is looked for. */
export interface Address {
  readonly key: string;
  readonly namespaces: readonly string[];
}

export interface Match {
  /** The keys that the lookup can reach. */
  readonly hits: readonly Key[];
  /** Keys that it would reach under a set-up that cannot be ruled out, or that were evidently meant. */
  readonly nearHits: readonly Key[];
  /** What to name if nothing was hit. */
  readonly address: Address;
  /** What stands under the key in place of the text that was asked for. */
  readonly instead?: MissedKey["instead"];
  /** The catalog has namespaces, but not this one. */
  readonly lacksNamespace: boolean;
}

/** Under these a file that holds all namespaces keeps the default one. */
const DEFAULT_GROUPS = ["translation", "common", "default"];

/** An instance that names no default has `translation`. Without that file, the default could be any. */
function defaultNamespaces(index: KeyIndex, options: LibraryOptions): readonly string[] {
  const hasStandard = index.byNamespace.has("translation");
  const known = [...options.defaultNamespaces, ...(hasStandard ? ["translation"] : [])];
  return known.length === 0 || (options.isPartial && options.defaultNamespaces.length === 0) ? [ANY] : known;
}

export function addressesOf(lookup: Lookup, index: KeyIndex, options: LibraryOptions): Address[] {
  const hasOwnNamespaces = lookup.library === "i18next";
  const defaults = hasOwnNamespaces ? defaultNamespaces(index, options) : [ANY];
  const own = [
    ...(lookup.namespaces ?? defaults),
    ...(options.triesEveryNamespace ? (lookup.laterNamespaces ?? []) : []),
  ];
  const dotted = (key: string): string =>
    options.keySeparators
      .reduce((text, separator) => text.replaceAll(separator, "."), key)
      .replace(/\[(\d+|\0)\]/g, ".$1");
  const spelt = (keys: readonly string[], namespaces: readonly string[]): Address[] =>
    [...new Set(keys.flatMap((key) => [key, dotted(key)]))].map((key) => ({ key, namespaces }));
  const prefixed = (key: string): string[] => lookup.prefixes.map((prefix) => (prefix ? `${prefix}.${key}` : key));
  return lookup.keys.flatMap((written) => {
    const whole = spelt(prefixed(lookup.library === "chrome" ? written.toLowerCase() : written), own);
    const separator = options.namespaceSeparators.find((each) => written.indexOf(each) > 0);
    if (separator === undefined) return whole;
    const namespace = written.slice(0, written.indexOf(separator));
    const key = written.slice(namespace.length + separator.length);
    if (!index.byNamespace.has(namespace) && (/\s/.test(written) || key === "")) return whole;
    const split = spelt([...prefixed(key), key], [namespace]);
    return hasOwnNamespaces || index.byNamespace.has(namespace) ? [...split, ...whole] : [...whole, ...split];
  });
}

export function match(lookup: Lookup, index: KeyIndex, options: LibraryOptions): Match {
  const all = addressesOf(lookup, index, options);
  const addresses = all.filter(({ key }) => !isOpen(key));
  const address = all[0] as Address;
  const reach = (ending: string, namespaces?: readonly string[]): Key[] =>
    addresses.flatMap((each) => reachable(lookup, each.key + ending, namespaces ?? each.namespaces, index, options));
  const below = `.${ANY}`;
  const takesGroup = lookup.use !== "text" || options.returnsObjects;
  let hits = [...reach(""), ...(takesGroup ? reach(below) : [])];
  if (hits.length === 0 && lookup.library === "i18next") hits = reach("", options.fallbackNamespaces);
  const lacksNamespace =
    index.hasNamespaces &&
    ![...index.byNamespace.keys()].some((name) => address.namespaces.some((wanted) => fits(wanted, name)));
  const found = { hits, nearHits: [], address, lacksNamespace };
  if (hits.length > 0 && needsCount(lookup, addresses, hits))
    return { ...found, hits: [], nearHits: hits, instead: "plural" };
  if (hits.length > 0) return found;
  const members =
    index.groups.has(address.key) || index.byNamespace.has(address.key) || lookup.library === "custom"
      ? reach(below)
      : [];
  // A home-made function may well return a group, and some libraries keep plural forms in one.
  if (members.length > 0)
    return lookup.hasCount ? { ...found, hits: members } : { ...found, nearHits: members, instead: "group" };
  if (lookup.hasUnseenOptions || (lacksNamespace && options.namesNamespaces))
    return { ...found, hits: reach("", [ANY]) };
  return {
    ...found,
    nearHits: reach("", options.isPartial || lacksNamespace ? [ANY] : (lookup.laterNamespaces ?? [])),
  };
}

/** i18next tries a plural's forms only when it is given a count. */
function needsCount({ library, hasCount }: Lookup, addresses: readonly Address[], hits: readonly Key[]): boolean {
  if (library !== "i18next" || hasCount || !addresses.every(({ key }) => isStatic(key))) return false;
  const isAsked = (form: string): boolean => addresses.some(({ key }) => form.endsWith(lastPart(key)));
  return hits.every(
    ({ key, forms }) =>
      isAsked(key) && forms.length > 0 && forms.every((form) => form.startsWith(`${key}_`) && !isAsked(form)),
  );
}

function reachable(
  lookup: Lookup,
  key: string,
  namespaces: readonly string[],
  index: KeyIndex,
  options: LibraryOptions,
): Key[] {
  if (namespaces.length === 0) return [];
  const endings = [
    "",
    ...options.contextSeparators.flatMap((separator) => lookup.contexts.map((context) => separator + context)),
  ];
  // The index knows the stems of forms that end as usual only.
  const oddForms = options.pluralSeparators
    .filter((separator) => separator !== "_")
    .map((separator) => separator + ANY);
  const find = (path: string): Key[] =>
    endings.flatMap((ending) => [
      ...index.written.find(path + ending),
      ...(lookup.hasCount ? index.stems.find(path + ending) : []),
      ...(lookup.hasCount ? oddForms.flatMap((form) => index.written.find(path + ending + form)) : []),
    ]);
  const isAnywhere = namespaces.includes(ANY);
  if (index.hasNamespaces) {
    const found = find(key).filter(({ namespace }) => namespaces.some((wanted) => fits(wanted, namespace)));
    return isAnywhere ? [...found, ...index.qualified.find(key)] : found;
  }
  // One file may hold every namespace, each as a group.
  const isNamed = !isAnywhere || (lookup.namespaces !== undefined && lookup.library === "i18next");
  const inGroup = (groups: readonly string[]): Key[] => groups.flatMap((group) => find(`${group}.${key}`));
  const named = isNamed ? inGroup(namespaces) : [];
  if (named.length > 0 && !isAnywhere) return named;
  const found = [...named, ...find(key), ...index.qualified.find(key)];
  return found.length > 0 || lookup.library !== "i18next" || isNamed ? found : inGroup(DEFAULT_GROUPS);
}
