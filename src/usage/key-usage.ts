/** Answers what the code does with a key, for the checks and the repairs that go by it. */

import type { Address } from "../model/address.js";
import { ANY, isFullyComputed } from "../model/key-pattern.js";
import type { CatalogAddress, KeyUsage } from "../model/key-usage.js";
import type { PassedValues } from "../model/language.js";
import type { CatalogUse, PackageLookup } from "./catalog-use.js";
import { type Key, type KeyIndex, lastPart } from "./key-index.js";
import { Reach } from "./reach.js";
import type { UnusedKeys } from "./unused.js";
import { usedKeys } from "./used.js";

/** What a call passes, with the default values of its package. It gives nothing for a lookup that shows no text. */
export function valuesInCall({
  lookup: { values, use },
  settings: { defaultValues },
}: PackageLookup): PassedValues | undefined {
  if (!values || use === "test") return undefined;
  return {
    names: [...values.names, ...defaultValues.filter((name) => name !== ANY)],
    isPartial: values.isPartial || use === "group" || defaultValues.includes(ANY),
  };
}

/** `{{user.name}}` is filled from the value `user`. */
export function passes({ names }: PassedValues, name: string): boolean {
  return names.includes(name) || names.includes(name.split(/[.[]/, 1)[0] as string);
}

/** The use of one catalog's keys. Most runs ask about few keys, so each part is worked out when it is first needed. */
export class CatalogUsage {
  readonly #index: KeyIndex;
  readonly #use: CatalogUse;
  readonly #openGroups: UnusedKeys["openGroups"];
  readonly #unused: ReadonlySet<string>;
  #reach: Reach | undefined;
  #mentioned: ReadonlySet<Key> | undefined;
  #computedCalls: readonly PassedValues[] | undefined;

  constructor(index: KeyIndex, use: CatalogUse, { unused, openGroups }: UnusedKeys) {
    this.#index = index;
    this.#use = use;
    this.#openGroups = openGroups;
    this.#unused = new Set(unused.map(({ namespace, key }) => `${namespace}\0${key}`));
  }

  /** The source's keys at an address. A translation may have forms and contexts that the source lacks. */
  #keysAt({ namespace = "", key = "" }: Address): Key[] {
    const find = (name: string): Key[] =>
      this.#index.written.find(name).filter((each) => !this.#index.hasNamespaces || each.namespace === namespace);
    let name = key;
    while (find(name).length === 0 && /._[^._]+$/.test(name)) name = name.slice(0, name.lastIndexOf("_"));
    return find(name);
  }

  #lookupsFor(keys: readonly Key[]): PackageLookup[] {
    return keys.flatMap((key) => this.#use.hits.get(key) ?? []);
  }

  isUnused(address: Address): boolean {
    const keys = this.#keysAt(address);
    return keys.length > 0 && keys.every(({ namespace, key }) => this.#unused.has(`${namespace}\0${key}`));
  }

  passedByEveryCall(address: Address): ReadonlySet<string> | undefined {
    const calls = this.#lookupsFor(this.#keysAt(address)).flatMap((each) => valuesInCall(each) ?? []);
    if (calls.length === 0 || calls.some(({ isPartial }) => isPartial)) return undefined;
    return new Set(calls[0]?.names.filter((name) => calls.every(({ names }) => names.includes(name))));
  }

  mayBePassed(address: Address, name: string): boolean {
    const keys = this.#keysAt(address);
    const lookups = this.#lookupsFor(keys);
    const mayPass = (call: PassedValues): boolean => call.isPartial || passes(call, name);
    const calls = lookups.flatMap((each) => valuesInCall(each) ?? []);
    if (calls.some(mayPass)) return true;
    this.#mentioned ??= usedKeys(this.#index, [], this.#use.mentions());
    const isNamedElsewhere = calls.length < lookups.length || keys.some((key) => this.#mentioned?.has(key));
    if (!isNamedElsewhere) return false;
    // A key that is kept in a table goes to a call with a computed key, or to one that was not recognised.
    this.#computedCalls ??= this.#use.lookups
      .filter(({ lookup }) => lookup.keys.some(isFullyComputed))
      .flatMap((each) => valuesInCall(each) ?? []);
    return calls.length + this.#computedCalls.length === 0 || this.#computedCalls.some(mayPass);
  }

  mayBeReached({ namespace = "", key = "" }: Address): boolean {
    const isOpen = this.#openGroups.some(
      (group) => (group.namespace === "" || group.namespace === namespace) && key.startsWith(group.prefix),
    );
    this.#reach ??= new Reach(this.#index, this.#use);
    return isOpen || this.#reach.has(namespace, key);
  }

  get fallsBackOnEmpty(): boolean {
    return this.#use.lookups.some(({ settings }) => settings.fallsBackOnEmpty);
  }

  isCalledByForm(address: Address): boolean {
    const keys = this.#keysAt(address);
    const lookups = this.#lookupsFor(keys);
    const endings = keys.flatMap(({ key, forms }) => forms.filter((form) => form !== key).map(lastPart));
    const namesForm = (asked: string): boolean => endings.some((ending) => asked.endsWith(ending));
    // Where the bare key is the singular, code that picks the form itself names that key too.
    if (keys.some(({ key, forms }) => forms.includes(key)))
      return lookups.some(({ lookup }) => lookup.keys.some(namesForm));
    return lookups.length > 0 && lookups.every(({ lookup }) => lookup.keys.every(namesForm));
  }
}

/** `catalogs` are by pattern. */
export function keyUsage(catalogs: ReadonlyMap<string, CatalogUsage>): KeyUsage {
  const usageAt = ({ catalog = "" }: CatalogAddress): CatalogUsage | undefined => catalogs.get(catalog);
  return {
    isUnused: (address) => usageAt(address)?.isUnused(address) ?? false,
    passedByEveryCall: (address) => usageAt(address)?.passedByEveryCall(address),
    mayBePassed: (address, name) => usageAt(address)?.mayBePassed(address, name) ?? false,
    mayBeReached: (address) => usageAt(address)?.mayBeReached(address) ?? false,
    fallsBackOnEmpty: (address) => usageAt(address)?.fallsBackOnEmpty ?? false,
    isCalledByForm: (address) => usageAt(address)?.isCalledByForm(address) ?? false,
  };
}
