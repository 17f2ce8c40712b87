import type { Catalog, Unit } from "../model/catalog.js";
import { append, groupBy, obtain } from "../model/collections.js";
import type { UnreadValue } from "../model/document.js";
import { ANY, isStatic } from "../model/key-pattern.js";
import type { Reference } from "../model/message.js";
import type { Location } from "../text/position.js";

/** A key of the source locale, or a published one. */
export interface Key {
  readonly namespace: string;
  readonly key: string;
  readonly at: Location;
  /** Where files are merged: the namespace that its file's name would give it. */
  readonly fileNamespace: string;
  /** The keys of its plural forms. */
  readonly forms: readonly string[];
  readonly references: readonly Reference[];
  /** Where it is in a catalog of the repository. */
  readonly source?: { readonly catalog: Catalog; readonly unit: Unit };
}

/** How the keys that code asks for differ from those in the files. */
export interface Mounting {
  /** What the messages' keys start with in the files, but not in the code. The keys outside that group are no messages. */
  readonly envelope: string;
  /** By file: the name that code writes before its keys. */
  readonly aliases: ReadonlyMap<string, string>;
}

export const PLURAL_SUFFIX = /(_ordinal)?_(zero|one|two|few|many|other|plural|interval|ordinal|\d)$/;

export function fits(pattern: string, text: string): boolean {
  return isStatic(pattern) ? pattern === text : fitsPieces(pattern.split(ANY), text);
}

/** Whether the text starts with the first piece, ends with the last, and has the others between them in order. */
function fitsPieces(pieces: readonly string[], text: string): boolean {
  const [head = "", tail = ""] = [pieces[0], pieces[pieces.length - 1]];
  if (!text.startsWith(head) || !text.endsWith(tail)) return false;
  let end = head.length;
  for (let index = 1; index < pieces.length - 1; index++) {
    const piece = pieces[index] as string;
    const start = text.indexOf(piece, end);
    if (start === -1) return false;
    end = start + piece.length;
  }
  return end <= text.length - tail.length;
}

/** `a.0.b.` for `a[0]['b.']`. */
export function dottedPath(key: string): string {
  if (!key.includes("[")) return key;
  const dotted = key.replace(/\[(?:(\d+|\0)|'([^']*)'|"([^"]*)")\]/g, ".$1$2$3");
  return key.startsWith("[") && dotted.startsWith(".") ? dotted.slice(1) : dotted;
}

/** Finds keys by one way of spelling them, whole or by pattern. */
class KeyTable {
  readonly #keys = new Map<string, Key[]>();
  readonly #found = new Map<string, readonly Key[]>();
  #byFirst: Map<string, string[]> | undefined;
  #byLast: Map<string, string[]> | undefined;

  add(spelling: string, key: Key): void {
    append(this.#keys, spelling, key);
  }

  find(pattern: string): readonly Key[] {
    if (isStatic(pattern) || this.#keys.size === 0) return this.#keys.get(pattern) ?? [];
    const found = this.#found.get(pattern) ?? this.#search(pattern);
    this.#found.set(pattern, found);
    return found;
  }

  #search(pattern: string): Key[] {
    const pieces = pattern.split(ANY);
    const found: Key[] = [];
    for (const spelling of this.#candidates(pieces[0] ?? "", pieces.at(-1) ?? "")) {
      if (fitsPieces(pieces, spelling)) found.push(...(this.#keys.get(spelling) ?? []));
    }
    return found;
  }

  /** Most patterns fix their first or last part, which spares a pass over all keys. */
  #candidates(head: string, tail: string): Iterable<string> {
    if (head.includes(".")) {
      this.#byFirst ??= groupBy(this.#keys.keys(), firstPart);
      return this.#byFirst.get(firstPart(head)) ?? [];
    }
    if (tail.includes(".")) {
      this.#byLast ??= groupBy(this.#keys.keys(), lastPart);
      return this.#byLast.get(lastPart(tail)) ?? [];
    }
    return this.#keys.keys();
  }
}

function firstPart(key: string): string {
  return key.split(".", 1)[0] ?? "";
}

/** `shop.` for `shop.cart.title`. It is empty for a key in no group. */
export function topPrefix(key: string): string {
  return key.slice(0, key.indexOf(".") + 1);
}

/** `shop.cart.` for `shop.cart.title`. */
export function groupPrefix(key: string): string {
  return key.slice(0, key.lastIndexOf(".") + 1);
}

export function lastPart(key: string): string {
  return key.slice(key.lastIndexOf(".") + 1);
}

/**
 * The namespaces in which an absent key proves nothing, because it may be its own text, a file's keys could not all be
 * read, or the source locale is a guess among several.
 */
function findIncomplete({ source, sourceKind, targets, runtime }: Catalog): string[] {
  const isSourceKnown = sourceKind === "files" || (sourceKind === "guessed" && targets.size === 0);
  if (runtime.isOwnText !== undefined || !isSourceKnown) return ["", ...source.namespaces.keys()];
  // A script's top-level group may be a namespace or an envelope, which its keys do not name.
  const hidesAnyKey = ({ key }: UnreadValue): boolean => (runtime.language ? key === "" : !key.includes("."));
  return [...source.namespaces]
    .filter(
      ([, { isIncomplete, files }]) => isIncomplete || files.some(({ document }) => document.unread?.some(hidesAnyKey)),
    )
    .map(([name]) => name);
}

/** The keys of one catalog, ready to be found by name or by pattern. */
export class KeyIndex {
  /** The catalog's pattern. */
  readonly name: string;
  readonly keys: readonly Key[];
  readonly byNamespace: ReadonlyMap<string, readonly Key[]>;
  /** As written in the file. */
  readonly written = new KeyTable();
  /** Without a plural suffix. */
  readonly stems = new KeyTable();
  /** Below the namespace, as a library without namespaces sees them once the files are merged. */
  readonly qualified = new KeyTable();
  /** The keys that hold other keys. */
  readonly groups: ReadonlySet<string>;
  /** Absent for the published keys. */
  readonly catalog: Catalog | undefined;
  readonly incompleteNamespaces: readonly string[];
  /** The last parts of the keys whose values cannot be read without running them. */
  readonly #unreadNames: readonly string[];
  /** Some of its keys are the very text that they stand for. */
  readonly hasNaturalKeys: boolean;
  readonly envelope: Mounting["envelope"];
  readonly aliases: Mounting["aliases"];
  readonly #usesAsNames = new Map<RegExp, boolean>();

  constructor(
    name: string,
    keys: readonly Key[],
    namespaces: Iterable<string>,
    groups: ReadonlySet<string>,
    catalog?: Catalog,
    mounting?: Mounting,
  ) {
    this.envelope = mounting?.envelope ?? "";
    this.aliases = mounting?.aliases ?? new Map();
    this.catalog = catalog;
    this.incompleteNamespaces = catalog ? findIncomplete(catalog) : [];
    this.#unreadNames = (catalog?.ownFiles ?? []).flatMap(({ document: { unread = [] } }) =>
      unread.map(({ key }) => lastPart(key)),
    );
    this.name = name;
    this.keys = keys;
    this.groups = groups;
    this.byNamespace = new Map([
      ...[...namespaces].map((each) => [each, []] as [string, Key[]]),
      ...groupBy(keys, (key) => key.namespace),
    ]);
    this.hasNaturalKeys = keys.filter(({ key }) => key.includes(" ")).length > keys.length / 20;
    for (const key of keys) {
      for (const spelling of new Set([key.key, ...key.forms])) this.written.add(spelling, key);
      if (PLURAL_SUFFIX.test(key.key)) this.stems.add(key.key.replace(PLURAL_SUFFIX, ""), key);
      for (const spelling of this.#outerSpellings(key)) this.qualified.add(spelling, key);
    }
  }

  /** The ways in which code may write a key, other than as its file does. */
  #outerSpellings({ key, fileNamespace }: Key): string[] {
    if (this.envelope && key.startsWith(this.envelope)) return [key.slice(this.envelope.length)];
    const alias = this.aliases.get(fileNamespace) ?? fileNamespace;
    if (!fileNamespace) return alias ? [`${alias}.${key}`] : [];
    return [...new Set([fileNamespace, fileNamespace.replaceAll("/", "."), alias])].map((outer) => `${outer}.${key}`);
  }

  get hasNamespaces(): boolean {
    return this.byNamespace.size > 0 && !this.byNamespace.has("");
  }

  /** Whether most keys of that spelling stand for other words than their own, as `Title` may. */
  usesAsNames(spelling: RegExp): boolean {
    return obtain(this.#usesAsNames, spelling, () => {
      const peers = this.keys.filter(({ key }) => spelling.test(key));
      return peers.filter(({ key, source }) => source?.unit.entry.text === key).length * 2 < peers.length;
    });
  }

  /** Whether the key or pattern may be at or below a value that could not be read, however the code spells its start. */
  mayBeUnread(pattern: string): boolean {
    if (!isStatic(pattern)) return this.#unreadNames.length > 0;
    return this.#unreadNames.some((name) =>
      pattern.split(/[.:[\]]/).some((part) => part === name || name.startsWith(`${part}_`)),
    );
  }

  /** In any namespace, and however it is spelt. */
  anywhere(pattern: string): Key[] {
    return [...this.written.find(pattern), ...this.stems.find(pattern), ...this.qualified.find(pattern)];
  }
}
