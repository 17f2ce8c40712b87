/** Collects the keys of one catalog that something asks for, names or refers to. */

import { asMention } from "../languages/common/search.js";
import { append, joined } from "../model/collections.js";
import { ANY, isFullyComputed, isStatic } from "../model/key-pattern.js";
import { dottedPath, type Key, type KeyIndex } from "./key-index.js";
import type { FileUses, KeyLookup } from "./link-sources.js";

/** The last step of a key that a helper fills in, as in `status.{code}` or `status.%%code%%`. */
const PLACEHOLDER = /(?<=\w\.)(%?\{\w+\}|%%\w+%%|%s)$/;

/** A string such as `shop:title` may be a key, or a key with its namespace. */
export function spellings(mention: string): string[] {
  if (mention.includes("[")) return [mention, dottedPath(mention)];
  const colon = mention.indexOf(":");
  if (colon <= 0 || /\s/.test(mention)) return [mention];
  // Laravel writes a package's name before two colons.
  const paths = new Set([mention.replace(":", "."), mention.replaceAll(":", ".")]);
  return [mention, mention.slice(colon).replace(/^::?/, ""), ...paths];
}

/** Such as `status.`, or `status.*.` with a computed part, to which code adds the rest. */
export function isKeyPrefix(mention: string): boolean {
  return /[._]$/.test(mention) && /\p{L}{2}([._]\0)*[._]$/u.test(mention) && !/\s/.test(mention);
}

/** Such as `shop.sorting`, of which `shop` may be a file. A single word could be anything. */
export function namesGroup(name: string, { groups, hasNamespaces }: KeyIndex): boolean {
  const dot = name.indexOf(".");
  return dot !== -1 && (groups.has(name) || (hasNamespaces && groups.has(name.slice(dot + 1))));
}

/** What a string found anywhere in the code can be the name of. */
function namesIn(mention: string): string[] {
  return spellings(mention.replace(PLACEHOLDER, ANY)).filter((name) => asMention(name) !== undefined);
}

/** The key with that name, or those that it starts. */
function namedKeys(name: string, index: KeyIndex): Key[] {
  const keys = index.anywhere(name);
  const started = isKeyPrefix(name) ? keys.concat(index.anywhere(name + ANY)) : keys;
  return namesGroup(name, index) ? started.concat(index.anywhere(`${name}.${ANY}`)) : started;
}

/** The keys that a string found anywhere in the code can stand for. */
export function mentionedKeys(mention: string, index: KeyIndex): Key[] {
  return namesIn(mention).flatMap((name) => namedKeys(name, index));
}

/** What some files say of keys without looking them up. It is the same for each catalog that they use. */
export interface Mentions {
  readonly filesByMention: ReadonlyMap<string, readonly FileUses[]>;
  readonly names: ReadonlySet<string>;
  readonly declared: ReadonlySet<string>;
  readonly markedPatterns: ReadonlySet<string>;
  isDerived(key: string): boolean;
}

export function collectMentions(uses: readonly FileUses[]): Mentions {
  const filesByMention = new Map<string, FileUses[]>();
  for (const use of uses) for (const mention of use.mentions) append(filesByMention, mention, use);
  return {
    filesByMention,
    names: new Set(joined([...filesByMention.keys()].map(namesIn))),
    declared: new Set(uses.flatMap(({ file }) => file.facts.declaredKeys)),
    markedPatterns: new Set(uses.flatMap(({ lookups }) => lookups.flatMap(({ keys }) => keys.filter(isMarkedPattern)))),
    isDerived: derivedKeys(uses, new Set(filesByMention.keys())),
  };
}

/** `hits` are the keys that lookups reach. */
export function usedKeys(index: KeyIndex, hits: Iterable<Key>, mentions: Mentions): Set<Key> {
  const { filesByMention, names, declared, markedPatterns, isDerived } = mentions;
  const used = new Set(hits);
  const add = (keys: readonly Key[]): void => {
    for (const key of keys) used.add(key);
  };
  for (const name of names) add(namedKeys(name, index));
  for (const path of declared) add(coveredKeys(path, index));
  for (const pattern of markedPatterns) add(index.anywhere(pattern));
  for (const from of index.keys) add(referredKeys(from, index));
  add(index.keys.filter((key) => !used.has(key) && (isDerived(key.key) || isMentionedInParts(key, filesByMention))));
  return used;
}

/** A lookup with an unknown key may add an ending to any mention, or respell one, as `portName` for `PORT_NAME`. */
function derivedKeys(uses: readonly FileUses[], mentions: ReadonlySet<string>): (key: string) => boolean {
  const takesEnding = uses.some(({ lookups }) => lookups.some(addsEnding));
  const isComputed = uses.some(({ lookups }) => lookups.some(({ keys }) => keys.includes(ANY)));
  const constants = new Set(isComputed ? [...mentions].filter(isConstant).map(letters) : []);
  const hasStem = (key: string): boolean => [/_[^.]*$/, /_[^._]*$/].some((end) => mentions.has(key.replace(end, "")));
  return (key) => (takesEnding && hasStem(key)) || constants.has(letters(key));
}

function addsEnding({ keys, contexts, hasUnseenOptions }: KeyLookup): boolean {
  return keys.includes(`${ANY}_${ANY}`) || (keys.includes(ANY) && contexts.length > 0 && !hasUnseenOptions);
}

function isConstant(mention: string): boolean {
  return /^[A-Z]+_[A-Z\d_]+$/.test(mention);
}

function letters(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

/** Such as `*__*`. Nothing of the key is written but its separator, and that is not the usual one. */
function isMarkedPattern(key: string): boolean {
  return key.startsWith(ANY) && isFullyComputed(key) && /[_:/|-]{2}/.test(key);
}

function coveredKeys(declared: string, index: KeyIndex): Key[] {
  const path = declared.replace(":", ".");
  const found = [declared, path, `${path}.${ANY}`].flatMap((pattern) => index.anywhere(pattern));
  // `dict.home.title.length` reads `home.title`.
  const shorter = path.slice(0, Math.max(0, path.lastIndexOf(".")));
  return found.length > 0 || !isStatic(shorter) ? found : index.anywhere(shorter);
}

function referredKeys({ references, namespace: own }: Key, index: KeyIndex): Key[] {
  return references.flatMap(({ key, namespace, isDynamic }) => {
    const paths = namespace && !index.hasNamespaces ? [key, `${namespace}.${key}`] : [key];
    const patterns = paths.flatMap((path) => (isDynamic ? [path + ANY] : [path, `${path}_${ANY}`]));
    const found = patterns.filter((pattern) => pattern !== ANY).flatMap((pattern) => index.anywhere(pattern));
    const inNamespace = found.filter((each) => each.namespace === (namespace ?? own));
    return inNamespace.length > 0 ? inNamespace : found;
  });
}

/**
 * Whether one file mentions both the start and the rest of the key, as when it gives a scope to an unknown helper. In
 * a file that was not parsed, the rest is enough.
 */
function isMentionedInParts({ key }: Key, filesByMention: ReadonlyMap<string, readonly FileUses[]>): boolean {
  for (let dot = key.indexOf("."); dot !== -1; dot = key.indexOf(".", dot + 1)) {
    const tail = key.slice(dot + 1);
    const withTail = filesByMention.get(tail) ?? filesByMention.get(tail.replace(/_[^.]*$/, "")) ?? [];
    const withHead = new Set(filesByMention.get(key.slice(0, dot)));
    if (withTail.some((use) => withHead.has(use) || use.file.facts.fault !== undefined)) return true;
  }
  return false;
}
