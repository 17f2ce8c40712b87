/** Sets the lookups of each package against the keys that it may use. */

import { append, joined, obtain } from "../model/collections.js";
import { ANY, isFullyComputed, isStatic } from "../model/key-pattern.js";
import type { CatalogUse, ComputedLookup, PackageLookup } from "./catalog-use.js";
import { isMeantFor, ownLanguage } from "./catalog-users.js";
import type { Key, KeyIndex } from "./key-index.js";
import type { FileUses, KeyLookup, LinkedSources } from "./link-sources.js";
import { type LookupResult, lookupAddresses, type Match, match } from "./match.js";
import { type FoundLookup, missedKeys } from "./missed.js";
import type { CodePackage, PackageSettings } from "./packages.js";
import type { Project } from "./project.js";
import type { MissedKey } from "./subjects.js";
import { collectMentions, type Mentions } from "./used.js";

/** An export may be out of date. */
const LEAST_SHARE_COPIED = 0.75;

/** A package, and the keys that its lookups are held to. */
export interface PackageKeys extends Pick<CodePackage, "root" | "uses" | "settings"> {
  readonly indexes: readonly KeyIndex[];
  /** Some of those keys are certainly meant for this package. */
  readonly isDirect: boolean;
}

export interface MatchedLookups {
  readonly missed: readonly MissedKey[];
  readonly found: readonly FoundLookup[];
  /** By package: how many lookups were skipped because most of their origin find nothing. */
  readonly skippedLookups: ReadonlyMap<string, number>;
  catalogUse(index: KeyIndex): CatalogUse;
}

interface GrowingUse extends CatalogUse {
  readonly hits: Map<Key, PackageLookup[]>;
  readonly lookups: PackageLookup[];
  readonly computed: ComputedLookup[];
  uses: readonly FileUses[];
}

/** `checkId` keeps the decisions of this check apart from those of another on the same code. */
export function matchLookups(
  checkId: string,
  packages: readonly PackageKeys[],
  { sources, decisions }: Project,
): MatchedLookups {
  const useByIndex = new Map<KeyIndex, GrowingUse>();
  const named = new Map<PackageKeys, Set<string>>();
  // A build step may copy a catalog into another package. A single word could be anything there.
  const isBorrowed = ({ key }: Key, index: KeyIndex): boolean =>
    key.includes(".") &&
    packages.some(
      (other) =>
        !other.indexes.includes(index) &&
        obtain(named, other, () => namedKeys(other)).has(key) &&
        other.indexes.every((own) => own.anywhere(key).length === 0),
    );
  const copies = new Map<KeyIndex, KeyIndex[]>();
  const isUsedInCopy = ({ key }: Key, index: KeyIndex): boolean =>
    obtain(copies, index, () => [...useByIndex.keys()].filter((other) => isExportedCopy(index, other))).some((copy) =>
      copy.anywhere(key).some((twin) => catalogUse(copy).hits.has(twin)),
    );
  // The catalogs of the same packages share their mentions.
  const mentionsByPackages = new Map<string, Mentions>();
  const mentionsFor = (index: KeyIndex): Mentions =>
    obtain(mentionsByPackages, packages.map(({ indexes }) => indexes.includes(index)).join(), () =>
      collectMentions(catalogUse(index).uses),
    );
  const catalogUse = (index: KeyIndex): GrowingUse =>
    obtain(useByIndex, index, () => ({
      hits: new Map(),
      lookups: [],
      computed: [],
      uses: [],
      mentions: () => mentionsFor(index),
      isBorrowed: (key) => isBorrowed(key, index) || isUsedInCopy(key, index),
    }));

  const matchOne = (lookup: KeyLookup, use: FileUses, { indexes, settings }: PackageKeys): LookupResult => ({
    lookup,
    matches: indexes.flatMap((index) => {
      const found = matchIfMeant(lookup, index, settings);
      if (!found) return [];
      const { hits, lookups, computed } = catalogUse(index);
      const placed = { lookup, settings };
      lookups.push(placed);
      for (const key of new Set([...found.hits, ...found.nearHits, ...underOtherPrefix(found, index)]))
        append(hits, key, placed);
      const address =
        (lookup.keys.some(isFullyComputed) || isFullyComputed(found.address.key)) &&
        lookup.file.isReported &&
        lookupAddresses(lookup, index, settings).find(({ key }) => isFullyComputed(key));
      if (address)
        computed.push({ namespaces: address.namespaces, nearbyMentions: () => nearbyMentions(use, sources) });
      return { ...found, index };
    }),
  });

  const skippedLookups = new Map<string, number>();
  const outcomes = packages.map((own) => {
    for (const index of own.indexes) catalogUse(index).uses = catalogUse(index).uses.concat(own.uses);
    const results = own.uses.flatMap((use) =>
      use.lookups.map((lookup) => withServerCatalogs(matchOne(lookup, use, own), own)),
    );
    const outcome = missedKeys(results, { ...own, id: `${checkId} ${own.root}`, decisions });
    if (outcome.skipped > 0) skippedLookups.set(own.root, outcome.skipped);
    return outcome;
  });
  return {
    missed: joined(outcomes.map(({ missed }) => missed)),
    found: joined(outcomes.map(({ found }) => found)),
    skippedLookups,
    catalogUse,
  };
}

/**
 * A script with no catalog of its own may be handed the server's, as i18n-js is by Rails. Whether it is shows in how
 * many of its lookups find a key there, so those that find none must be counted too.
 */
function withServerCatalogs(result: LookupResult, { indexes, settings }: PackageKeys): LookupResult {
  const { lookup, matches } = result;
  if (lookup.file.ownLanguage || indexes.some(({ catalog }) => isMeantFor(lookup.file, catalog))) return result;
  return {
    lookup: { ...lookup, mayBeForeign: true },
    matches: matches.length > 0 ? matches : indexes.map((index) => ({ ...match(lookup, index, settings), index })),
  };
}

/** The keys that a lookup which finds nothing misses by their start alone. Either it is at fault, or they are used. */
function underOtherPrefix({ hits, address: { key } }: Match, index: KeyIndex): Key[] {
  if (hits.length > 0 || !isStatic(key) || !key.includes(".")) return [];
  const rest = key.slice(key.indexOf(".") + 1);
  return [...index.written.find(`${ANY}.${key}`), ...(rest.includes(".") ? index.written.find(rest) : [])];
}

/** Whether one of the two is a server's catalog, and the other the copy that is exported for its scripts. */
function isExportedCopy(one: KeyIndex, other: KeyIndex): boolean {
  const isServers = ({ catalog }: KeyIndex): boolean => catalog !== undefined && ownLanguage(catalog) !== undefined;
  if (isServers(one) === isServers(other)) return false;
  const [small, large] = one.keys.length < other.keys.length ? [one, other] : [other, one];
  return (
    small.keys.filter(({ key }) => large.anywhere(key).length > 0).length >= small.keys.length * LEAST_SHARE_COPIED
  );
}

function namedKeys({ uses }: PackageKeys): Set<string> {
  return new Set(uses.flatMap(({ lookups, mentions }) => [...lookups.flatMap(({ keys }) => keys), ...mentions]));
}

/** It gives nothing where the lookup has nothing to do with the catalog. */
function matchIfMeant(lookup: KeyLookup, index: KeyIndex, settings: PackageSettings): Match | undefined {
  const { file } = lookup;
  const isMeant = isMeantFor(file, index.catalog);
  if (!isMeant && file.ownLanguage) return undefined;
  const found = match(lookup, index, settings);
  // A server may hand its messages to its scripts, but they may as well have their own. And a key that may be its own
  // text need not be there.
  const mayLackKey = !isMeant || (file.ownLanguage && index.catalog?.runtime.isOwnText);
  return mayLackKey && found.hits.length === 0 ? undefined : found;
}

function* nearbyMentions({ file, mentions }: FileUses, sources: LinkedSources): Iterable<string> {
  yield* mentions;
  for (const imported of sources.importedCode(file)) yield* imported.facts.mentions;
}
