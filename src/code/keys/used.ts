/** Collects the keys of one catalog that something asks for, names or refers to. */

import { append } from "../../model/collections.js";
import { ANY, isStatic } from "../facts.js";
import type { FileUses } from "../link/lookups.js";
import { asMention } from "../search.js";
import type { Key, KeyIndex } from "./key-index.js";

/** The keys that a string found anywhere in the code can stand for. */
export function mentionedKeys(mention: string, index: KeyIndex): Key[] {
  const colon = mention.indexOf(":");
  const names =
    colon > 0 && !/\s/.test(mention) ? [mention, mention.slice(colon + 1), mention.replace(":", ".")] : [mention];
  return names.flatMap((name) => {
    if (asMention(name) === undefined) return [];
    const isPrefix = /\p{L}{2}[._]$/u.test(name) && !/\s/.test(name);
    const isGroup = name.includes(".") && index.groups.has(name);
    return [
      ...index.anywhere(name),
      ...(isPrefix ? index.anywhere(name + ANY) : []),
      ...(isGroup ? index.anywhere(`${name}.${ANY}`) : []),
    ];
  });
}

/** `hits` are the keys that lookups reach. */
export function usedKeys(index: KeyIndex, hits: Iterable<Key>, uses: readonly FileUses[]): Set<Key> {
  const used = new Set(hits);
  const add = (keys: readonly Key[]): void => {
    for (const key of keys) used.add(key);
  };
  const mentioners = new Map<string, FileUses[]>();
  for (const use of uses) for (const mention of use.mentions) append(mentioners, mention, use);
  // A context given to a key that comes from elsewhere can be added to any mention.
  const takesContext = uses.some(({ lookups }) =>
    lookups.some((each) => each.keys.includes(ANY) && each.contexts.length > 0 && !each.hasUnseenOptions),
  );
  for (const mention of mentioners.keys()) add(mentionedKeys(mention, index));
  for (const claim of new Set(uses.flatMap(({ file }) => file.facts.claims))) add(claimedKeys(claim, index));
  for (const from of index.keys) add(referredKeys(from, index));
  for (const key of index.keys) {
    if (used.has(key)) continue;
    const base = key.key.replace(/_[^.]*$/, "");
    if ((takesContext && mentioners.has(base)) || isMentionedInParts(key, mentioners)) used.add(key);
  }
  return used;
}

function claimedKeys(claim: string, index: KeyIndex): Key[] {
  const path = claim.replace(":", ".");
  const found = [claim, path, `${path}.${ANY}`].flatMap((pattern) => index.anywhere(pattern));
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

/** One file has both its start and its end, as a scope given to an unknown helper; or an unparsed file has its end. */
function isMentionedInParts({ key }: Key, mentioners: ReadonlyMap<string, readonly FileUses[]>): boolean {
  for (let dot = key.indexOf("."); dot !== -1; dot = key.indexOf(".", dot + 1)) {
    const tail = key.slice(dot + 1);
    const withTail = mentioners.get(tail) ?? mentioners.get(tail.replace(/_[^.]*$/, "")) ?? [];
    const withHead = new Set(mentioners.get(key.slice(0, dot)));
    if (withTail.some((use) => withHead.has(use) || use.file.facts.fault !== undefined)) return true;
  }
  return false;
}
