import { asMention } from "../languages/common/search.js";
import { ancestorsOf } from "../model/catalog.js";
import { append } from "../model/collections.js";
import { ANY, isFullyComputed, isStatic } from "../model/key-pattern.js";
import type { CatalogUse, PackageLookup } from "./catalog-use.js";
import { fits, type KeyIndex, type Mounting, PLURAL_SUFFIX } from "./key-index.js";
import { lookupAddresses } from "./match.js";
import { isKeyPrefix, namesGroup, spellings } from "./used.js";

const ANYWHERE = [ANY];

/** All that the code can ask one catalog for, turned round so that any key can be tested, whether or not it exists. */
export class Reach {
  /** By key: the namespaces in which it is asked for. */
  readonly #keys = new Map<string, (readonly string[])[]>();
  readonly #patterns = new Map<string, (readonly string[])[]>();
  readonly #mounting: Mounting;

  constructor(index: KeyIndex, { lookups, uses }: CatalogUse) {
    this.#mounting = index;
    for (const each of lookups) this.#addLookup(each, index);
    for (const name of [...new Set(uses.flatMap(({ mentions }) => mentions))].flatMap(spellings)) {
      if (asMention(name) === undefined) continue;
      this.#add(name);
      if (isKeyPrefix(name)) this.#add(name + ANY);
      else if (namesGroup(name, index)) this.#add(`${name}.${ANY}`);
    }
    for (const declared of uses.flatMap(({ file }) => file.facts.declaredKeys)) {
      this.#add(declared.replace(":", "."));
      this.#add(`${declared.replace(":", ".")}.${ANY}`);
    }
    for (const { key, isDynamic } of index.keys.flatMap(({ references }) => references)) {
      this.#add(isDynamic ? key + ANY : key);
    }
  }

  #addLookup({ lookup, settings }: PackageLookup, index: KeyIndex): void {
    const contexts = lookup.hasUnseenOptions ? [ANY] : lookup.contexts;
    const endings = [
      "",
      ...settings.contextSeparators.flatMap((separator) => contexts.map((context) => separator + context)),
      ...(lookup.use !== "text" || settings.returnsObjects ? [`.${ANY}`] : []),
    ];
    for (const { key, namespaces } of lookupAddresses(lookup, index, settings)) {
      const all = [...namespaces, ...settings.fallbackNamespaces, ...(lookup.laterNamespaces ?? [])];
      for (const ending of endings) this.#add(key + ending, index.hasNamespaces ? all : ANYWHERE);
      // One file may hold every namespace, each as a group.
      if (!index.hasNamespaces) for (const group of all.filter(isStatic)) this.#add(`${group}.${key}`);
    }
  }

  #add(pattern: string, namespaces: readonly string[] = ANYWHERE): void {
    if (!isFullyComputed(pattern)) append(isStatic(pattern) ? this.#keys : this.#patterns, pattern, namespaces);
  }

  has(namespace: string, written: string): boolean {
    const { envelope, aliases } = this.#mounting;
    if (!written.startsWith(envelope)) return true;
    const key = written.slice(envelope.length);
    const outer = aliases.get(namespace) ?? namespace;
    const group = /\.(zero|one|two|few|many|other|\d+)$/.test(key) ? [...ancestorsOf(key)].slice(-1) : [];
    const own = [key, key.replace(PLURAL_SUFFIX, ""), key.toLowerCase(), ...group];
    const names = [...new Set([...own, ...(outer ? own.map((name) => `${outer}.${name}`) : [])])];
    const isHere = (asked: readonly (readonly string[])[] = []): boolean =>
      asked.some((namespaces) => namespaces.some((wanted) => fits(wanted, namespace)));
    if (names.some((name) => isHere(this.#keys.get(name)))) return true;
    for (const [pattern, asked] of this.#patterns) {
      const head = pattern.slice(0, pattern.indexOf(ANY));
      if (names.some((name) => name.startsWith(head) && fits(pattern, name)) && isHere(asked)) return true;
    }
    return false;
  }
}
