/** Decides which keys that nothing uses can be called unused, and which may have users that cannot be seen. */

import { append, groupBy } from "../../model/collections.js";
import type { UnusedKey } from "../../rules/code/subjects.js";
import { listed } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import type { Decisions } from "../../usage/decisions.js";
import { ANY } from "../facts.js";
import type { FileUses } from "../link/lookups.js";
import { isAppMetadata, isErrorCode, isLibraryGroup } from "./conventions.js";
import { fits, type Key, type KeyIndex } from "./key-index.js";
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

const UNSEEN = "the code that was read looks up few or none of those keys";
const COMPUTED = "the code may compute those keys";
const UNASKED = "no code asks for any of those keys, so a library or a server may";
const ERROR_CODES = "those keys are error codes, which a library or a server supplies";

/** Below this share of used keys, a catalog of some size is taken to have other users. */
const LEAST_SHARE_USED = 0.25;

interface Judge {
  /** Of those keys, from 0 to 1. */
  shareUsed(keys: readonly Key[]): number;
  decide(question: string, answer: boolean | undefined): boolean;
}

export function unusedKeys(
  index: KeyIndex,
  evidence: Evidence,
  decisions: Decisions,
): { unused: UnusedKey[]; skips: Skip[] } {
  const used = usedKeys(index, evidence.hits, evidence.uses);
  const judge: Judge = {
    shareUsed: (keys) => keys.filter((key) => used.has(key)).length / keys.length,
    decide: (question, answer) => decisions.skipsUnused.preferBase(`${index.name} ${question}`, answer) === true,
  };
  const isLookedUp = evidence.hits.size > 0 || evidence.open.length > 0;
  const isLittleUsed = index.keys.length >= 30 && judge.shareUsed(index.keys) < LEAST_SHARE_USED;
  if (judge.decide("unseen", !isLookedUp || isLittleUsed) || used.size === 0) {
    return { unused: [], skips: [{ part: "", reason: UNSEEN }] };
  }
  const unused = new Set(index.keys.filter((key) => !used.has(key) && !isAppMetadata(key)));
  // Some projects write all their keys in capitals.
  const hasCodes = judge.decide("codes", [...used].filter(isErrorCode).length <= used.size / 2);
  const skipped = new Map<string, string[]>();
  for (const [namespace, keys] of index.byNamespace) {
    for (const [group, members, reason] of hiddenGroups(namespace, keys, index, evidence.open, judge, hasCodes)) {
      const spared = members.filter((key) => unused.delete(key));
      if (spared.length > 0) append(skipped, reason, quote(`${namespace && `${namespace}:`}${group}*`));
    }
  }
  return {
    unused: [...unused].map(({ key, namespace, at }) => ({ key, namespace, at, catalog: index.name })),
    skips: [...skipped].map(([reason, parts]) => ({ reason, part: listed(parts) })),
  };
}

/** The parts of a namespace whose users may be out of sight: each one's prefix, its keys and the reason. */
function* hiddenGroups(
  namespace: string,
  keys: readonly Key[],
  index: KeyIndex,
  allOpen: readonly OpenLookup[],
  { shareUsed, decide }: Judge,
  hasCodes: boolean,
): Iterable<readonly [string, readonly Key[], string]> {
  const open = allOpen.filter(({ namespaces }) => !namespace || namespaces.some((each) => fits(each, namespace)));
  // Where a table of keys stands beside the lookup, those are the keys that it gets.
  const isFromOutside = open.some((lookup) => !hasTableNearby(lookup, index, namespace));
  const isComputed = shareUsed(keys) < 0.5 && (isFromOutside || keys.length >= 10);
  if (decide(`computed ${namespace}`, open.length > 0 ? isComputed : undefined)) yield ["", keys, COMPUTED];
  if (namespace && decide(`unasked ${namespace}`, shareUsed(keys) === 0)) yield ["", keys, UNASKED];
  for (const [group, members] of groupBy(keys, ({ key }) => key.slice(0, key.indexOf(".") + 1))) {
    const isLibrary = isLibraryGroup(group.slice(0, -1));
    const isUnasked = group !== "" && (isLibrary || isFromOutside) ? shareUsed(members) === 0 : undefined;
    if (decide(`unasked ${namespace}:${group}`, isUnasked)) yield [group, members, isLibrary ? UNASKED : COMPUTED];
  }
  const codes = hasCodes ? keys.filter(isErrorCode) : [];
  for (const [group, members] of groupBy(codes, ({ key }) => key.slice(0, key.lastIndexOf(".") + 1))) {
    yield [group, members, ERROR_CODES];
  }
}

function hasTableNearby(lookup: OpenLookup, index: KeyIndex, namespace: string): boolean {
  for (const mention of lookup.nearbyMentions()) {
    if (!mention.includes(ANY) && mentionedKeys(mention, index).some((key) => key.namespace === namespace)) return true;
  }
  return false;
}
