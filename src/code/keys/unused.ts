/** Decides which keys that nothing uses can be called unused, and which may have users that cannot be seen. */

import type { UnusedKey } from "../../rules/code/subjects.js";
import { listed } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { ANY } from "../facts.js";
import type { FileUses } from "../link/lookups.js";
import { groupBy } from "../multimap.js";
import type { Precedents } from "../precedents.js";
import { fits, type Key, type KeyIndex, lastPart } from "./key-index.js";
import { mentionedKeys, usedKeys } from "./used.js";

/** A lookup of which only the namespace is known. */
export interface OpenLookup {
  readonly namespaces: readonly string[];
  /** The strings of its file and of the files that it imports. */
  nearbyMentions(): Iterable<string>;
}

export interface Evidence {
  readonly hits: ReadonlySet<Key>;
  readonly open: readonly OpenLookup[];
  readonly uses: readonly FileUses[];
}

/** What was left out, as a phrase, and why, as a clause. An empty `part` is the whole catalog. */
export interface Skip {
  readonly part: string;
  readonly reason: string;
}

const APP_METADATA = /(^|\.)(CFBundle\w+|NS\w+Description)$|^(android\.)?app_name$/;
const ERROR_CODE = /^[A-Z][A-Z\d]*(_[A-Z\d]+)+$/;
const LIBRARY_GROUP = /^(auth|(better|next)[-_]?auth|auth[-_]?errors?|clerk|zod|yup|\$vuetify|ra|formkit)$/i;

export function isAppMetadata({ key }: Key): boolean {
  return APP_METADATA.test(key);
}

export function unusedKeys(
  index: KeyIndex,
  evidence: Evidence,
  precedents: Precedents,
): { unused: UnusedKey[]; skips: Skip[] } {
  const used = usedKeys(index, evidence.hits, evidence.uses);
  const shareUsed = (keys: readonly Key[]): number => keys.filter((key) => used.has(key)).length / keys.length;
  const decide = (question: string, answer: boolean): boolean => precedents.follow(`${index.name} ${question}`, answer);
  const isLookedUp = evidence.hits.size > 0 || evidence.open.length > 0;
  const isUnseen = decide(
    "unseen",
    !isLookedUp || used.size === 0 || (index.keys.length >= 30 && shareUsed(index.keys) < 0.25),
  );
  if (isUnseen || used.size === 0)
    return { unused: [], skips: [{ part: "", reason: "the code that was read looks up few or none of its keys" }] };

  const skipped = new Map<Key, Skip>();
  const skip = (keys: readonly Key[], part: string, reason: string): void => {
    for (const key of keys) if (!used.has(key) && !skipped.has(key)) skipped.set(key, { part, reason });
  };
  const usesCodes =
    index.keys.filter(({ key }) => ERROR_CODE.test(lastPart(key)) && used.has(index.written.find(key)[0] as Key))
      .length >
    used.size / 2;
  for (const [namespace, keys] of index.byNamespace) {
    const within = (group: string): string => (namespace ? `${namespace}:${group}` : group);
    const open = evidence.open.filter(
      ({ namespaces }) => !namespace || namespaces.some((each) => fits(each, namespace)),
    );
    // Where a table of keys stands beside the lookup, those are the keys that it gets.
    const isFromOutside = open.some((lookup) => !hasTableNearby(lookup, index, namespace));
    const isBuilt = shareUsed(keys) < 0.5 && (isFromOutside || keys.length >= 10);
    if (open.length > 0 && decide(`built ${namespace}`, isBuilt)) skip(keys, within("*"), "the code computes its keys");
    if (namespace && decide(`unasked ${namespace}`, shareUsed(keys) === 0))
      skip(keys, within("*"), "no code asks for any of it, so a library or a server may");
    skip(keys.filter(isAppMetadata), "", "");
    for (const [group, members] of groupBy(keys, ({ key }) => key.slice(0, key.indexOf(".") + 1))) {
      const isLibrary = LIBRARY_GROUP.test(group.slice(0, -1));
      if (!group || !(isLibrary || isFromOutside) || !decide(`unasked ${within(group)}`, shareUsed(members) === 0))
        continue;
      skip(
        members,
        within(`${group}*`),
        isLibrary ? "no code asks for any of it, so a library or a server may" : "the code computes its keys",
      );
    }
    const codes = usesCodes ? [] : keys.filter(({ key }) => ERROR_CODE.test(lastPart(key)));
    for (const [group, members] of groupBy(codes, ({ key }) => key.slice(0, key.lastIndexOf(".") + 1))) {
      skip(members, within(`${group}*`), "it holds error codes, which a library or a server supplies");
    }
  }
  const unused = index.keys.filter((key) => !used.has(key) && !skipped.has(key));
  const byReason = groupBy(
    [...skipped.values()].filter(({ reason }) => reason),
    ({ reason }) => reason,
  );
  return {
    unused: unused.map(({ key, namespace, at }) => ({ key, namespace, at, catalog: index.name })),
    skips: [...byReason].map(([reason, parts]) => ({
      reason,
      part: listed([...new Set(parts.map(({ part }) => quote(part)))]),
    })),
  };
}

function hasTableNearby(lookup: OpenLookup, index: KeyIndex, namespace: string): boolean {
  for (const mention of lookup.nearbyMentions()) {
    if (!mention.includes(ANY) && mentionedKeys(mention, index).some((key) => key.namespace === namespace)) return true;
  }
  return false;
}
