import type { MissedKey } from "../../rules/code/subjects.js";
import { nearest } from "../../text/nearest.js";
import type { Confidence } from "../../usage/decisions.js";
import { ANY, isStatic } from "../facts.js";
import type { Lookup } from "../link/lookups.js";
import type { LibraryOptions } from "../link/options.js";
import { byNearnessTo } from "../paths.js";
import { isLibraryGroup } from "./conventions.js";
import { type KeyIndex, lastPart } from "./key-index.js";
import type { Match } from "./match.js";

/** A lookup, with what it found in each catalog that its code may use. */
export interface Outcome {
  readonly lookup: Lookup;
  readonly matches: readonly (Match & { readonly index: KeyIndex })[];
}

const SENTENCE = /\s|\P{ASCII}/u;
const WORD = /^\p{Lu}?[\p{Ll}!?:-]+\.*$|^\p{Lu}+$/u;

/** Names a key that was not found, in the catalog where it belongs, with any reason to doubt that it matters. */
export function describeMiss(
  outcome: Outcome,
  trust: Confidence,
  options: LibraryOptions,
  { wasFound, wantsHint }: { readonly wasFound: boolean; readonly wantsHint: boolean },
): MissedKey {
  const { lookup, matches } = outcome;
  const byNearness = byNearnessTo(lookup.file.path);
  const [found] = matches.toSorted(
    (a, b) => Number(a.lacksNamespace) - Number(b.lacksNamespace) || byNearness(a.index.name, b.index.name),
  );
  const { index, address } = found as Outcome["matches"][number];
  const [wanted = ANY] = address.namespaces;
  const namespace = index.hasNamespaces && isStatic(wanted) ? wanted : "";
  const path = !index.hasNamespaces && index.groups.has(wanted) ? `${wanted}.${address.key}` : address.key;
  const key = path.replaceAll(ANY, "*");
  const peers = (namespace ? index.byNamespace.get(namespace) : undefined) ?? index.keys;
  const instead = matches.find((each) => each.instead)?.instead;
  // Most libraries can be set up to return a group, which is no help to a call that got a text in the base.
  const mayWantGroup = instead === "group" && !wasFound && lookup.library !== "next-intl";
  const doubt = mayWantGroup ? "unsure" : doubtOf(outcome, trust, options);
  return {
    at: { filePath: lookup.file.path, line: lookup.line, column: lookup.column },
    key,
    namespace,
    catalog: index.name,
    doubt,
    instead,
    foundIn: namespace ? index.written.find(path).find((other) => other.namespace !== namespace)?.namespace : undefined,
    nearest:
      wantsHint && !instead
        ? nearest(
            key,
            peers.map((peer) => peer.key),
            Math.min(6, Math.ceil(lastPart(key).length / 2)),
          )
        : undefined,
  };
}

function doubtOf({ lookup, matches }: Outcome, trust: Confidence, options: LibraryOptions): MissedKey["doubt"] {
  if (lookup.hasDefault) return "default-text";
  const hasNaturalKeys = matches.some(({ index }) => index.hasNaturalKeys);
  if (lookup.keys.every((key) => SENTENCE.test(key) || (hasNaturalKeys && WORD.test(key)))) return "key-is-text";
  const mayBeElsewhere = matches.every(({ index, address, lacksNamespace }) => {
    const group = address.key.slice(0, Math.max(0, address.key.indexOf(".")));
    if (lacksNamespace)
      return (
        options.namesNamespaces || options.hasOtherMessages || options.isPartial || !address.namespaces.every(isStatic)
      );
    const isNewGroup = group !== "" && index.anywhere(`${group}.${ANY}`).length === 0;
    return isNewGroup && (options.hasOtherMessages || isLibraryGroup(group));
  });
  const isFollowed =
    trust === "certain" && !lookup.isConditional && !lookup.hasUnseenOptions && lookup.keys.every(isStatic);
  const mayFallBack = options.isPartial && matches.some(({ nearHits }) => nearHits.length > 0);
  return !isFollowed || mayFallBack || mayBeElsewhere ? "unsure" : undefined;
}
