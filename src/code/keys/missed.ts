/** Decides which lookups that found nothing are worth reporting. */

import { groupBy } from "../../model/collections.js";
import type { MissedKey } from "../../rules/code/subjects.js";
import type { Confidence, Decisions } from "../../usage/decisions.js";
import { ANY, isOpen } from "../facts.js";
import type { Lookup } from "../link/lookups.js";
import type { LibraryOptions } from "../link/options.js";
import { describeMiss, type Outcome } from "./describe-miss.js";
import { lastPart } from "./key-index.js";

export interface Circumstances {
  /** Tells this check of this package from others. */
  readonly id: string;
  readonly options: LibraryOptions;
  /** The package has a catalog of its own, or imports one. */
  readonly isDirect: boolean;
  readonly isIncomplete: boolean;
  readonly decisions: Decisions;
}

/** Finding the nearest key takes a pass over all keys. */
const MOST_HINTS = 200;

const isHit = ({ matches }: Outcome): boolean => matches.some(({ hits }) => hits.length > 0);
const nameOf = ({ namespaces, prefixes, keys }: Lookup): string => JSON.stringify([namespaces, prefixes, keys]);

/** `unmatched` counts the lookups that were let pass because most of their kind find nothing. */
export function missedKeys(
  outcomes: readonly Outcome[],
  given: Circumstances,
): { missed: MissedKey[]; unmatched: number } {
  const checkable = outcomes.filter(
    ({ lookup, matches }) => lookup.file.isReported && matches.length > 0 && isCheckable(lookup),
  );
  const tested = new Set(checkable.filter(({ lookup }) => lookup.use === "test").map(({ lookup }) => testOf(lookup)));
  const missed: MissedKey[] = [];
  let unmatched = 0;
  for (const kin of groupBy(checkable, ({ lookup }) => lookup.origin).values()) {
    const trust = given.isIncomplete ? "none" : trustIn(kin, given.isDirect);
    for (const outcome of kin) {
      const { lookup } = outcome;
      const state = isHit(outcome) ? trust : trust === "none" ? "skipped" : "reported";
      const subject = `${given.id} ${lookup.library} ${nameOf(lookup)}`;
      const before = given.decisions.lookups.atBase(subject);
      given.decisions.lookups.record(subject, state);
      if (isHit(outcome) || before === "skipped" || lookup.isSilenced || tested.has(testOf(lookup))) continue;
      const settled =
        !given.isIncomplete && (before === "certain" || (before === "likely" && trust === "none")) ? before : trust;
      if (settled === "none") unmatched += Number(lookup.isKnown && !given.isIncomplete);
      else if (!isDefinedInCode(lookup, given.options))
        missed.push(
          describeMiss(outcome, settled, given.options, {
            wasFound: before === "certain",
            wantsHint: missed.length < MOST_HINTS,
          }),
        );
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

function isInKnownGroup({ lookup: { keys }, matches }: Outcome): boolean {
  return keys.every(
    (key) => key.includes(".") && matches.some(({ index }) => index.groups.has(key.slice(0, key.indexOf(".")))),
  );
}

function trustIn(kin: readonly Outcome[], isDirect: boolean): Confidence {
  const distinct = [...new Map(kin.map((outcome) => [nameOf(outcome.lookup), outcome])).values()];
  const hits = distinct.filter(isHit).length;
  const share = hits / distinct.length;
  if ((distinct.length >= 20 && share < 0.5) || (distinct.length >= 5 && hits === 0)) return "none";
  if (kin[0]?.lookup.isKnown) return isDirect || share >= 0.5 ? "certain" : hits > 0 ? "likely" : "none";
  if (hits >= 10 && share >= 0.9) return "certain";
  return hits > 0 || distinct.every(isInKnownGroup) ? "likely" : "none";
}
