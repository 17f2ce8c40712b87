/** Tells the absent keys that a framework or one of its packages brings from those that the project has lost. */

import { groupBy } from "../model/collections.js";
import { keySupplier } from "../model/runtime.js";
import { groupPrefix } from "./key-index.js";
import type { LookupResult } from "./match.js";

/** The keys of a group that the code must find in the project's files to show that the project keeps that group. */
const LEAST_FOUND = 2;

/** A gem may bring what the framework does not, but hardly one key of a group that the project has. */
export function mayBeSupplied({ lookup: { library }, matches }: LookupResult): boolean {
  const isInScope = matches.some(
    ({ index: { catalog }, address: { key } }) =>
      library.sharedKeys?.test(key) || (catalog && keySupplier(catalog.runtime, key)),
  );
  // A loader that puts the project's name before its keys does so to set them beside those of other projects.
  const isOutside = matches.every(
    ({ index: { aliases }, address: { key } }) => aliases.has("") && !key.startsWith(`${aliases.get("")}.`),
  );
  const isProjectKey = matches.some(
    ({ index, address: { key } }) =>
      library.unsuppliedKeys?.test(key) && index.groups.has(groupPrefix(key).slice(0, -1)),
  );
  return isOutside || (isInScope && !isProjectKey);
}

/** The key that a lookup asks for, if it is in a scope that a package and the project share. */
export function sharedKey({ lookup: { library }, matches: [first] }: LookupResult): string | undefined {
  return first && library.sharedKeys?.test(first.address.key) ? first.address.key : undefined;
}

/** Of the shared keys that the code does not find, those whose neighbours it mostly finds in the project's files. */
export function lostSharedKeys(found: readonly LookupResult[], absent: readonly LookupResult[]): Set<string> {
  const keysOf = (results: readonly LookupResult[]): string[] => [
    ...new Set(results.flatMap((result) => sharedKey(result) ?? [])),
  ];
  const absentKeys = keysOf(absent);
  if (absentKeys.length === 0) return new Set();
  const [foundByGroup, absentByGroup] = [groupBy(keysOf(found), groupPrefix), groupBy(absentKeys, groupPrefix)];
  return new Set(
    [...absentByGroup].flatMap(([group, keys]) =>
      (foundByGroup.get(group)?.length ?? 0) >= Math.max(LEAST_FOUND, keys.length) ? keys : [],
    ),
  );
}
