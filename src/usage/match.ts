/** Looks a key up in one catalog as the runtime would, allowing for whatever is not known. */

import { ANY, isFullyComputed, isStatic } from "../model/key-pattern.js";
import { dottedPath, fits, type Key, type KeyIndex, lastPart } from "./key-index.js";
import type { KeyLookup } from "./link-sources.js";
import type { PackageSettings } from "./packages.js";
import type { MissedKey } from "./subjects.js";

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
  /** What was hit are the members of a group. */
  readonly isGroup?: boolean;
  /** The catalog has namespaces, but not this one. */
  readonly lacksNamespace: boolean;
}

export interface CatalogMatch extends Match {
  readonly index: KeyIndex;
}

/** A lookup, with what it found in each catalog that its code may use. */
export interface LookupResult {
  readonly lookup: KeyLookup;
  readonly matches: readonly CatalogMatch[];
  /** The key is in a server's catalog, which the script was not seen to use. */
  readonly isOnServer?: boolean;
}

/** A file that holds all namespaces keeps the default one under one of these. */
export const DEFAULT_GROUPS = ["translation", "common", "default"];

/** A library that is given no default namespace uses `translation`. Without that file, the default could be any. */
function defaultNamespaces(index: KeyIndex, settings: PackageSettings): readonly string[] {
  const hasStandard = index.byNamespace.has("translation");
  const known = [...settings.defaultNamespaces, ...(hasStandard ? ["translation"] : [])];
  return known.length === 0 || (settings.isPartial && settings.defaultNamespaces.length === 0) ? [ANY] : known;
}

export function lookupAddresses(lookup: KeyLookup, index: KeyIndex, settings: PackageSettings): Address[] {
  const hasOwnNamespaces = lookup.library.hasNamespaces;
  const defaults = hasOwnNamespaces ? defaultNamespaces(index, settings) : [ANY];
  const own = [
    ...(lookup.namespaces ?? defaults),
    ...(settings.triesEveryNamespace ? (lookup.laterNamespaces ?? []) : []),
  ];
  const dotted = (key: string): string =>
    dottedPath(settings.keySeparators.reduce((text, separator) => text.replaceAll(separator, "."), key));
  const unscoped = (key: string): string[] =>
    settings.scopeAliases.flatMap((alias) => (key.startsWith(`${alias}.`) ? key.slice(alias.length + 1) : []));
  const spelt = (keys: readonly string[], namespaces: readonly string[]): Address[] =>
    [...new Set(keys.flatMap((key) => [key, dotted(key), ...unscoped(key)]))].map((key) => ({ key, namespaces }));
  const prefixed = (key: string): string[] => lookup.prefixes.map((prefix) => (prefix ? `${prefix}.${key}` : key));
  return lookup.keys.flatMap((written) => {
    const whole = spelt(prefixed(lookup.library.ignoresKeyCase ? written.toLowerCase() : written), own);
    const separator = settings.namespaceSeparators.find((each) => written.indexOf(each) > 0);
    if (separator === undefined) return whole;
    const namespace = written.slice(0, written.indexOf(separator));
    const key = written.slice(namespace.length + separator.length);
    if (!index.byNamespace.has(namespace) && (/\s/.test(written) || key === "")) return whole;
    // i18next takes any further namespace separator for a step into a group.
    const isNamespace = hasOwnNamespaces || index.byNamespace.has(namespace);
    const paths = [...new Set([isNamespace ? key.replaceAll(separator, ".") : key, key])];
    const split = spelt([...paths.flatMap(prefixed), ...paths], [namespace]);
    return isNamespace ? [...split, ...whole] : [...whole, ...split];
  });
}

const BELOW = `.${ANY}`;

/** Finds the keys at a lookup's addresses, with an ending added to each, and in other namespaces if those are given. */
type Search = (ending: string, namespaces?: readonly string[]) => Key[];

export function match(lookup: KeyLookup, index: KeyIndex, settings: PackageSettings): Match {
  const all = lookupAddresses(lookup, index, settings);
  const addresses = all.filter(({ key }) => !isFullyComputed(key));
  const address = all[0] as Address;
  const search: Search = (ending, namespaces) =>
    addresses.flatMap((each) => reachable(lookup, each.key + ending, namespaces ?? each.namespaces, index, settings));
  const takesGroup = lookup.use !== "text" || settings.returnsObjects;
  let hits = [...search(""), ...(takesGroup ? search(BELOW) : [])];
  if (hits.length === 0 && lookup.library.hasNamespaces) hits = search("", settings.fallbackNamespaces);
  const lacksNamespace =
    index.hasNamespaces &&
    ![...index.byNamespace.keys()].some((name) => address.namespaces.some((wanted) => fits(wanted, name)));
  const none: Match = { hits: [], nearHits: [], address, lacksNamespace };
  if (hits.length === 0) return widenSearch(none, lookup, index, settings, search);
  return needsCount(lookup, addresses, hits) ? { ...none, nearHits: hits, instead: "plural" } : { ...none, hits };
}

/** For a lookup that hit nothing: the group under its key, or the key in another namespace. */
function widenSearch(
  none: Match,
  lookup: KeyLookup,
  index: KeyIndex,
  settings: PackageSettings,
  search: Search,
): Match {
  const { address, lacksNamespace } = none;
  const { groups } = lookup.library;
  const mayBeGroup =
    index.groups.has(address.key) || index.byNamespace.has(address.key) || (groups && groups !== "refused");
  // Keys that merely start alike, as `a.b` and `a.b.c` in a flat file, make no group that could be returned.
  const isInGroup = ({ key }: Key): boolean =>
    !key.includes(".") || index.groups.has(key.slice(0, key.lastIndexOf(".")));
  const members = mayBeGroup ? search(BELOW).filter((key) => groups !== "usual" || isInGroup(key)) : [];
  // Some libraries keep a plural's forms in a group.
  const isMeant = groups === "usual" || (lookup.hasCount && groups !== "refused");
  if (members.length > 0)
    return isMeant ? { ...none, hits: members, isGroup: true } : { ...none, nearHits: members, instead: "group" };
  if (lookup.hasUnseenOptions || (lacksNamespace && settings.namesNamespaces))
    return { ...none, hits: search("", [ANY]) };
  const namespaces = settings.isPartial || lacksNamespace ? [ANY] : (lookup.laterNamespaces ?? []);
  return { ...none, nearHits: search("", namespaces) };
}

/** Whether all that was hit are plurals, which the library does not find without a count. */
function needsCount({ library, hasCount }: KeyLookup, addresses: readonly Address[], hits: readonly Key[]): boolean {
  if (!library.pluralNeedsCount || hasCount || !addresses.every(({ key }) => isStatic(key))) return false;
  const isAsked = (form: string): boolean => addresses.some(({ key }) => form.endsWith(lastPart(key)));
  return hits.every(
    ({ key, forms }) =>
      isAsked(key) && forms.length > 0 && forms.every((form) => form.startsWith(`${key}_`) && !isAsked(form)),
  );
}

function reachable(
  lookup: KeyLookup,
  key: string,
  namespaces: readonly string[],
  index: KeyIndex,
  settings: PackageSettings,
): Key[] {
  if (namespaces.length === 0) return [];
  const endings = [
    "",
    ...settings.contextSeparators.flatMap((separator) => lookup.contexts.map((context) => separator + context)),
  ];
  // The index has stems only for forms that follow `_`, so others are searched for by pattern.
  const otherForms = settings.pluralSeparators
    .filter((separator) => separator !== "_")
    .map((separator) => separator + ANY);
  const find = (path: string): Key[] =>
    endings.flatMap((ending) => [
      ...index.written.find(path + ending),
      ...(lookup.hasCount ? index.stems.find(path + ending) : []),
      ...(lookup.hasCount ? otherForms.flatMap((form) => index.written.find(path + ending + form)) : []),
    ]);
  const isAnywhere = namespaces.includes(ANY);
  if (index.hasNamespaces) {
    const found = find(key).filter(({ namespace }) => namespaces.some((wanted) => fits(wanted, namespace)));
    return isAnywhere ? [...found, ...index.qualified.find(key)] : found;
  }
  // One file may hold every namespace, each as a group.
  const isNamed = !isAnywhere || (lookup.namespaces !== undefined && lookup.library.hasNamespaces);
  const inGroup = (groups: readonly string[]): Key[] => groups.flatMap((group) => find(`${group}.${key}`));
  const named = isNamed ? inGroup(namespaces) : [];
  if (named.length > 0 && !isAnywhere) return named;
  const found = [...named, ...find(key), ...index.qualified.find(key)];
  return found.length > 0 || !lookup.library.hasNamespaces || isNamed ? found : inGroup(DEFAULT_GROUPS);
}
