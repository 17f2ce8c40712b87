/** Of the keys that no code was seen to use, decides which are unused and which may have a user that was not read. */

import { append, groupBy } from "../model/collections.js";
import { ANY } from "../model/key-pattern.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { isRuntimeKey } from "./catalog-keys.js";
import type { CatalogUse, ComputedLookup } from "./catalog-use.js";
import { isAppMetadata, isComment, isErrorCode, isLibraryGroup, mayBeLibraryGroup } from "./conventions.js";
import type { Decisions } from "./decisions.js";
import { fits, groupPrefix, type Key, type KeyIndex, topPrefix } from "./key-index.js";
import type { UnusedKey } from "./subjects.js";
import { mentionedKeys, usedKeys } from "./used.js";

export interface UnusedKeys {
  readonly unused: readonly UnusedKey[];
  readonly skips: readonly Skip[];
  /** The parts of the catalog in which something that was not read may ask for any key. */
  readonly openGroups: readonly { readonly namespace: string; readonly prefix: string }[];
}

/** What was left out, as a phrase, and why, as a clause. An empty `part` is the whole catalog. */
export interface Skip {
  readonly part: string;
  readonly reason: string;
}

const UNSEEN = "the code that was read looks up few or none of those keys";
const COMPUTED = "the code may compute those keys";
const UNASKED = "no code asks for any of those keys, so a library or a server may";
const LIBRARY = "those keys are named for a library, whose code is not read";
const ERROR_CODES = "those keys are error codes, which a library or a server supplies";

/** Below this share of used keys, a catalog of some size is taken to have other users. */
const LEAST_SHARE_USED = 0.25;

/** Keys that are left out of the check together. */
interface SkippedGroup {
  /** What their keys start with. */
  readonly prefix: string;
  readonly keys: readonly Key[];
  readonly reason: string;
}

interface UnusedContext {
  readonly index: KeyIndex;
  readonly computed: readonly ComputedLookup[];
  /** Keys that are written like error codes stand out from the project's others. */
  readonly hasErrorCodes: boolean;
  /** From 0 to 1. */
  shareUsed(keys: readonly Key[]): number;
  /** In the head of a review, the base's answer wins. `answer` is absent where the question does not arise. */
  decide(question: string, answer: boolean | undefined): boolean;
}

export function unusedKeys(
  index: KeyIndex,
  { hits, lookups, computed, mentions, isBorrowed }: CatalogUse,
  decisions: Decisions,
): UnusedKeys {
  const used = usedKeys(index, hits.keys(), mentions());
  const builtIn = [...new Set(lookups.map(({ lookup }) => lookup.library))].flatMap(
    ({ builtInKeys }) => builtInKeys ?? [],
  );
  for (const key of index.keys) {
    if (isRuntimeKey(index, key.namespace, key.key) || builtIn.some((pattern) => pattern.test(key.key))) used.add(key);
  }
  const shareUsed: UnusedContext["shareUsed"] = (keys) => keys.filter((key) => used.has(key)).length / keys.length;
  const decide: UnusedContext["decide"] = (question, answer) =>
    decisions.skipsUnused.preferBase(`${index.name} ${question}`, answer) === true;
  const isLookedUp = hits.size > 0 || computed.length > 0;
  const isLittleUsed = index.keys.length >= 30 && shareUsed(index.keys) < LEAST_SHARE_USED;
  if (decide("unseen", !isLookedUp || isLittleUsed) || used.size === 0) {
    const namespaces = computed.length > 0 ? [...index.byNamespace.keys()] : [];
    const openGroups = namespaces.map((namespace) => ({ namespace, prefix: "" }));
    return { unused: [], skips: [{ part: "", reason: UNSEEN }], openGroups };
  }
  const unused = new Set(
    index.keys.filter((key) => !used.has(key) && !isAppMetadata(key) && !isComment(key) && !isBorrowed(key)),
  );
  // Some projects write all their keys in capitals.
  const hasErrorCodes = decide("codes", [...used].filter(isErrorCode).length <= used.size / 2);
  const context = { index, computed, hasErrorCodes, shareUsed, decide };
  return withoutSkippedGroups(unused, context);
}

function withoutSkippedGroups(unused: Set<Key>, context: UnusedContext): UnusedKeys {
  const { index } = context;
  const skipped = new Map<string, string[]>();
  const openGroups: UnusedKeys["openGroups"][number][] = [];
  for (const [namespace, all] of index.byNamespace) {
    for (const { prefix, keys, reason } of skippedGroups(namespace, all, context)) {
      const spared = keys.filter((key) => unused.delete(key));
      if (spared.length > 0) append(skipped, reason, groupName(namespace, prefix));
      if (reason !== ERROR_CODES) openGroups.push({ namespace, prefix });
    }
  }
  return {
    unused: [...unused].map(({ key, namespace, at }) => ({ key, namespace, at, catalog: index.name })),
    skips: [...skipped].map(([reason, parts]) => ({ reason, part: listed(parts) })),
    openGroups,
  };
}

function groupName(namespace: string, prefix: string): string {
  return quote(`${namespace && `${namespace}:`}${prefix}*`);
}

/** The parts of a namespace that may be used by something that was not read. */
function* skippedGroups(namespace: string, keys: readonly Key[], context: UnusedContext): Iterable<SkippedGroup> {
  const { index, shareUsed, decide } = context;
  const computed = context.computed.filter(
    ({ namespaces }) => !namespace || namespaces.some((each) => fits(each, namespace)),
  );
  // Where a table of keys stands beside the lookup, those are the keys that it gets.
  const isFromOutside = computed.some((lookup) => !hasTableNearby(lookup, index, namespace));
  const isComputed = shareUsed(keys) < 0.5 && (isFromOutside || keys.length >= 10);
  if (decide(`computed ${namespace}`, computed.length > 0 ? isComputed : undefined)) {
    yield { prefix: "", keys, reason: COMPUTED };
  }
  if (namespace && decide(`unasked ${namespace}`, shareUsed(keys) === 0)) yield { prefix: "", keys, reason: UNASKED };
  yield* groupsOfOthers(namespace, keys, isFromOutside, context);
  const codes = context.hasErrorCodes ? keys.filter(isErrorCode) : [];
  for (const [prefix, members] of groupBy(codes, ({ key }) => groupPrefix(key))) {
    yield { prefix, keys: members, reason: ERROR_CODES };
  }
}

/** The top-level groups that are a library's, and the wholly unused ones that a library or a computed key may reach. */
function* groupsOfOthers(
  namespace: string,
  keys: readonly Key[],
  isFromOutside: boolean,
  { index, shareUsed, decide }: UnusedContext,
): Iterable<SkippedGroup> {
  for (const [prefix, members] of groupBy(keys, ({ key }) => topPrefix(key))) {
    const name = prefix.slice(0, -1);
    if (isLibraryGroup(name)) {
      yield { prefix, keys: members, reason: LIBRARY };
      continue;
    }
    const isLibrary = mayBeLibraryGroup(name) || index.catalog?.runtime.ownKeys?.hasOtherScopes === true;
    const isUnasked = prefix !== "" && (isLibrary || isFromOutside) ? shareUsed(members) === 0 : undefined;
    if (decide(`unasked ${namespace}:${prefix}`, isUnasked)) {
      yield { prefix, keys: members, reason: isLibrary ? UNASKED : COMPUTED };
    }
  }
}

function hasTableNearby(lookup: ComputedLookup, index: KeyIndex, namespace: string): boolean {
  for (const mention of lookup.nearbyMentions()) {
    if (!mention.includes(ANY) && mentionedKeys(mention, index).some((key) => key.namespace === namespace)) return true;
  }
  return false;
}
