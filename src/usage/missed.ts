/** Decides which lookups that found nothing are worth reporting. */

import { groupBy } from "../model/collections.js";
import { ANY, isFullyComputed, isStatic } from "../model/key-pattern.js";
import type { PackageLookup } from "./catalog-use.js";
import type { Confidence, Decisions } from "./decisions.js";
import { describeMiss } from "./describe-miss.js";
import { fits, type Key, lastPart } from "./key-index.js";
import type { KeyLookup } from "./link-sources.js";
import { DEFAULT_GROUPS, type LookupResult, type Match } from "./match.js";
import type { PackageSettings } from "./packages.js";
import { withoutIdleServerCatalogs } from "./server-catalogs.js";
import type { MissedKey } from "./subjects.js";
import { lostSharedKeys, mayBeSupplied, sharedKey } from "./supplied-keys.js";

export interface MissContext {
  /** Names this check of this package among the decisions. */
  readonly id: string;
  readonly settings: PackageSettings;
  /** The package has a catalog of its own, or imports one. */
  readonly isDirect: boolean;
  readonly decisions: Decisions;
}

/** A lookup in the project's own code, with the keys that it found. */
export interface FoundLookup extends PackageLookup {
  readonly keys: readonly Key[];
  readonly confidence: Confidence;
}

/** A lookup that found nothing. */
interface Miss {
  readonly result: LookupResult;
  readonly confidence: Confidence;
  /** In a review, it certainly found its key at the base. */
  readonly wasFound: boolean;
}

/** Finding the nearest key takes a pass over all keys. */
const MOST_HINTS = 200;
/** So does finding a key by its end. */
const MISSES_TO_SAMPLE = 10;

const isHit = ({ matches }: LookupResult): boolean => matches.some(({ hits }) => hits.length > 0);
const lookupId = ({ namespaces, prefixes, keys }: KeyLookup): string => JSON.stringify([namespaces, prefixes, keys]);

/** `skipped` counts the lookups that are not reported because most of their origin find nothing. */
export function missedKeys(
  results: readonly LookupResult[],
  context: MissContext,
): { missed: MissedKey[]; found: FoundLookup[]; skipped: number } {
  const { settings, isDirect } = context;
  const checkable = results.filter((result) => result.lookup.file.isReported && isCheckable(result));
  const tested = new Set(
    checkable.filter(({ lookup }) => lookup.use === "test").map(({ lookup }) => fileAndKeys(lookup)),
  );
  const rated = [...groupBy(checkable, ({ lookup }) => lookup.origin).values()].flatMap((sameOrigin) => {
    const narrowed = withoutIdleServerCatalogs(sameOrigin);
    const telling = narrowed.filter((result) => isHit(result) || !mayBeSupplied(result));
    const confidence = telling.length > 0 ? rateOrigin(telling, isDirect) : "likely";
    return narrowed.map((result) => ({ result, confidence }));
  });
  const lost = lostSharedKeys(
    checkable.filter(isHit),
    checkable.filter((result) => !isHit(result)),
  );
  const isLost = ({ result, wasFound }: Miss): boolean => {
    const key = sharedKey(result);
    return key !== undefined && (wasFound || lost.has(key));
  };
  const found = rated
    .filter(({ result }) => isHit(result) && !result.lookup.file.facts.hasOwnMessages)
    .map(({ result: { lookup, matches }, confidence }) => ({
      lookup,
      settings,
      confidence,
      keys: matches.flatMap(({ hits, isGroup }) => (isGroup ? [] : hits)),
    }));
  const misses = rated
    .flatMap(({ result, confidence }) => decideMiss(result, lacksKeys(result) ? "none" : confidence, context) ?? [])
    .filter((miss) => !mayBeSupplied(miss.result) || isLost(miss))
    .filter(({ result: { lookup } }) => !lookup.isSilenced && !lookup.mayBeAbsent && !tested.has(fileAndKeys(lookup)));
  // Code that hands a file of the catalog to the library may give it a namespace that is not the file's name.
  const served = new Set(checkable.filter(isHit).flatMap(({ matches }) => matches.flatMap(namespacesServed)));
  const missed = misses
    .filter(({ result, confidence }) => confidence !== "none" && !isDefinedInCode(result.lookup, settings))
    .filter(({ result, wasFound }) => wasFound || !isInSuppliedScope(result, settings, served))
    .map(({ result, confidence, wasFound }, index) =>
      describeMiss(result, confidence, settings, { wasFound, wantsHint: index < MOST_HINTS }),
    );
  const skipped = misses.filter(
    ({ result, confidence }) =>
      confidence === "none" && result.lookup.isKnown && !result.lookup.mayBeForeign && !lacksKeys(result),
  );
  return { missed, found, skipped: skipped.length };
}

/** Records what became of a lookup. It gives nothing for one that found its key, or that the base skipped. */
function decideMiss(result: LookupResult, confidence: Confidence, { id, decisions }: MissContext): Miss | undefined {
  const subject = `${id} ${result.lookup.library.id} ${lookupId(result.lookup)}`;
  // Two functions may ask for one key and fare differently. An edit may change an origin, and then any function's fate serves.
  const byOrigin = `${subject} ${result.lookup.origin}`;
  const status = isHit(result) ? confidence : confidence === "none" ? "skipped" : "reported";
  for (const each of [subject, byOrigin]) decisions.lookups.record(each, status);
  if (isHit(result)) return undefined;
  const before = decisions.lookups.atBase(byOrigin) ?? decisions.lookups.atBase(subject);
  if (before === "skipped") return undefined;
  // Removing many keys lowers the confidence in their origin, which must not hide that they were removed.
  const keepsBase = !lacksKeys(result) && (before === "certain" || (before === "likely" && confidence === "none"));
  return { result, confidence: keepsBase ? before : confidence, wasFound: before === "certain" };
}

/** Not all of the keys are known, so that an absent one says nothing. */
function lacksKeys({ lookup: { file, namespaces }, matches }: LookupResult): boolean {
  // A script's namespaces need not be named for the files, but a server's are.
  const wanted = (file.ownLanguage && namespaces) || [ANY];
  return matches.some(
    ({ index, address, hits }) =>
      index.incompleteNamespaces.some((name) => wanted.some((each) => fits(each, name))) ||
      (hits.length === 0 && index.mayBeUnread(address.key)),
  );
}

/** A pattern that matches no key is a miss too, where its start is written out. */
function isCheckable({ lookup: { keys, library }, matches }: LookupResult): boolean {
  const isBuiltIn = (key: string): boolean => library.builtInKeys?.test(key) === true && !library.sharedKeys?.test(key);
  return (
    matches.length > 0 &&
    keys.every((key) => !key.startsWith(ANY) && !isFullyComputed(key) && !isBuiltIn(key)) &&
    !matches.some(({ address }) => isFullyComputed(address.key))
  );
}

function fileAndKeys({ file, keys }: KeyLookup): string {
  return `${file.path} ${keys.join()}`;
}

function isDefinedInCode({ file, keys, library }: KeyLookup, { inlineNames }: PackageSettings): boolean {
  // Messages that a compiler turns into functions come from the catalog alone.
  if (library.calls?.properties?.kind === "functions") return false;
  return (
    file.facts.hasOwnMessages ||
    keys
      .flatMap((key) => [key, lastPart(key.replace(/^\S*:/, ""))])
      .some((name) => name !== ANY && inlineNames.has(name))
  );
}

function namespacesServed({ hits, lacksNamespace, address }: Match): readonly string[] {
  return hits.length > 0 && lacksNamespace ? address.namespaces : [];
}

/** Its whole namespace or top-level group is in no catalog, and the code may give the library one of that name. */
function isInSuppliedScope(
  { matches }: LookupResult,
  { inlineNames }: PackageSettings,
  served: ReadonlySet<string>,
): boolean {
  return matches.every(({ index, address: { key, namespaces } }) => {
    const scopes = [
      ...namespaces.filter((name) => !DEFAULT_GROUPS.includes(name) && !served.has(name)),
      ...key.split(".").slice(0, -1).slice(0, 1),
    ];
    return scopes.some(
      (name) =>
        isStatic(name) &&
        (inlineNames.has(name) || inlineNames.has(ANY)) &&
        !index.byNamespace.has(name) &&
        index.anywhere(`${name}.${ANY}`).length === 0,
    );
  });
}

function isInKnownGroup({ lookup: { keys }, matches }: LookupResult): boolean {
  return keys.every(
    (key) => key.includes(".") && matches.some(({ index }) => index.groups.has(key.slice(0, key.indexOf(".")))),
  );
}

function findsTooFew(hits: number, distinct: readonly LookupResult[]): boolean {
  const share = hits / distinct.length;
  const lookup = distinct[0]?.lookup;
  // Any object has properties, and some of them are also keys by chance.
  const isAnyObject = lookup?.library.calls?.properties !== undefined && !lookup.isKnown;
  if (lookup?.mayBeForeign || isAnyObject) return hits < 5 || share < 0.75;
  return (distinct.length >= 20 && share < 0.5) || (distinct.length >= 5 && hits === 0);
}

/** A function that could not be followed may put a scope before its keys. Most that it misses are then the ends of keys. */
function addsPrefix(misses: readonly LookupResult[]): boolean {
  const sample = misses.slice(0, MISSES_TO_SAMPLE);
  const endings = sample.filter(({ matches }) =>
    matches.some(({ index, address }) =>
      [".", "/"].some((separator) => index.anywhere(ANY + separator + address.key).length > 0),
    ),
  );
  return endings.length >= 2 && endings.length * 2 > sample.length;
}

/** How sure it is that the lookups of one origin are meant for these catalogs, going by how many find a key. */
function rateOrigin(sameOrigin: readonly LookupResult[], isDirect: boolean): Confidence {
  const distinct = [...new Map(sameOrigin.map((result) => [lookupId(result.lookup), result])).values()];
  const hits = distinct.filter(isHit).length;
  const share = hits / distinct.length;
  if (findsTooFew(hits, distinct)) return "none";
  if (sameOrigin[0]?.lookup.isKnown) return isDirect || share >= 0.5 ? "certain" : hits > 0 ? "likely" : "none";
  if (hits >= 10 && share >= 0.9) return "certain";
  if (addsPrefix(distinct.filter((result) => !isHit(result)))) return "none";
  return hits > 0 || distinct.every(isInKnownGroup) ? "likely" : "none";
}
