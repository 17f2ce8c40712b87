/** Decides which lookups that found nothing are worth reporting, and how sure each one is. */

import type { MissedKey } from "../../rules/code/subjects.js";
import { nearest } from "../../text/nearest.js";
import { ANY, isStatic } from "../facts.js";
import type { Lookup } from "../link/lookups.js";
import type { LibraryOptions } from "../link/options.js";
import { groupBy } from "../multimap.js";
import { byNearnessTo } from "../paths.js";
import type { Precedents } from "../precedents.js";
import { type KeyIndex, lastPart } from "./key-index.js";
import { isOpen, type Match } from "./match.js";

/** A lookup, with what it found in each catalog that its code may use. */
export interface Outcome {
  readonly lookup: Lookup;
  readonly matches: readonly (Match & { readonly index: KeyIndex })[];
}

export interface Setting {
  /** Tells this check of this package from others. */
  readonly id: string;
  readonly options: LibraryOptions;
  /** The package has a catalog of its own, or imports one. */
  readonly isDirect: boolean;
  readonly isIncomplete: boolean;
  readonly precedents: Precedents;
}

/** How far a function's lookups are known to be meant for these catalogs. */
type Trust = "certain" | "likely" | "none";

/** Finding the nearest key takes a pass over all keys. */
const MOST_HINTS = 200;

const isHit = ({ matches }: Outcome): boolean => matches.some(({ hits }) => hits.length > 0);
const nameOf = ({ namespaces, prefixes, keys }: Lookup): string => JSON.stringify([namespaces, prefixes, keys]);

/** `unmatched` counts the lookups that were let pass because most of their kind find nothing. */
export function missedKeys(outcomes: readonly Outcome[], setting: Setting): { missed: MissedKey[]; unmatched: number } {
  const checkable = outcomes.filter(
    ({ lookup, matches }) => lookup.file.isReported && matches.length > 0 && isCheckable(lookup),
  );
  const tested = new Set(checkable.filter(({ lookup }) => lookup.use === "test").map(({ lookup }) => testOf(lookup)));
  const hasAnyHit = checkable.some(isHit);
  const missed: MissedKey[] = [];
  let unmatched = 0;
  for (const kin of groupBy(checkable, ({ lookup }) => lookup.origin).values()) {
    const trust = setting.isIncomplete ? "none" : trustIn(kin, setting.isDirect, hasAnyHit);
    for (const outcome of kin) {
      const { lookup } = outcome;
      const state = isHit(outcome) ? trust : trust === "none" ? "let pass" : "reported";
      const before = setting.precedents.swap(`${setting.id} ${lookup.library} ${nameOf(lookup)}`, state);
      if (isHit(outcome) || before === "let pass" || lookup.isSilenced || tested.has(testOf(lookup))) continue;
      const settled =
        !setting.isIncomplete && (before === "certain" || (before === "likely" && trust === "none")) ? before : trust;
      if (settled === "none") unmatched += Number(lookup.isKnown && !setting.isIncomplete);
      else if (!isDefinedInCode(lookup, setting.options))
        missed.push(describe(outcome, settled, setting.options, missed.length < MOST_HINTS));
    }
  }
  return { missed, unmatched };
}

/** A pattern that matches no key is a miss too, where its start is written out. */
function isCheckable({ keys, library }: Lookup): boolean {
  return keys.every((key) => !key.startsWith(ANY) && !isOpen(key) && !(library === "chrome" && key.startsWith("@@")));
}

function testOf({ file, keys }: Lookup): string {
  return `${file.path} ${keys.join()}`;
}

function isDefinedInCode({ file, keys }: Lookup, { inlineNames }: LibraryOptions): boolean {
  const hasOwnMessages = file.facts.settings.some(({ name }) => name === "localMessages");
  return (
    hasOwnMessages || keys.some((key) => inlineNames.has(key) || inlineNames.has(lastPart(key.replace(/^\S*:/, ""))))
  );
}

function trustIn(kin: readonly Outcome[], isDirect: boolean, hasAnyHit: boolean): Trust {
  const distinct = [...new Map(kin.map((outcome) => [nameOf(outcome.lookup), outcome])).values()];
  const hits = distinct.filter(isHit).length;
  const share = hits / distinct.length;
  if ((distinct.length >= 20 && share < 0.5) || (distinct.length >= 5 && hits === 0)) return "none";
  if (kin[0]?.lookup.isKnown) return isDirect || share >= 0.5 ? "certain" : hits > 0 ? "likely" : "none";
  if (hits >= 10 && share >= 0.9) return "certain";
  return hits > 0 || (hasAnyHit && distinct.length < 3) ? "likely" : "none";
}

function describe({ lookup, matches }: Outcome, trust: Trust, options: LibraryOptions, wantsHint: boolean): MissedKey {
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
  const isGroup = matches.some((each) => each.isGroup);
  const isUnsure =
    trust !== "certain" ||
    lookup.isConditional ||
    lookup.hasUnseenOptions ||
    !lookup.keys.every(isStatic) ||
    (options.isPartial && matches.some(({ nearHits }) => nearHits.length > 0)) ||
    (matches.every(({ lacksNamespace }) => lacksNamespace) &&
      (options.namesNamespaces || options.isPartial || !isStatic(wanted)));
  const isText = lookup.keys.every(
    (each) => /\s/.test(each) || (index.hasNaturalKeys && /^\p{Lu}[\p{Ll}\p{P}]*$|^\p{Lu}+$/u.test(each)),
  );
  const doubt = isGroup
    ? "group"
    : lookup.hasDefault
      ? "default-text"
      : isText
        ? "key-is-text"
        : isUnsure
          ? "unsure"
          : undefined;
  return {
    at: { filePath: lookup.file.path, line: lookup.line, column: lookup.column },
    key,
    namespace,
    catalog: index.name,
    doubt,
    foundIn: namespace ? index.written.find(path).find((other) => other.namespace !== namespace)?.namespace : undefined,
    nearest:
      wantsHint && !isGroup
        ? nearest(
            key,
            peers.map((peer) => peer.key),
            Math.min(6, Math.ceil(lastPart(key).length / 2)),
          )
        : undefined,
  };
}
