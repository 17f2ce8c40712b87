/** Sets the lookups of each package against the catalogs that it may use. */

import type { MissedKey } from "../../rules/code/subjects.js";
import type { Decisions } from "../../usage/decisions.js";
import { isOpen } from "../facts.js";
import type { FileUses } from "../link/lookups.js";
import type { LibraryOptions } from "../link/options.js";
import type { Sources } from "../load-sources.js";
import type { Key, KeyIndex } from "./key-index.js";
import { addressesOf, match } from "./match.js";
import { missedKeys } from "./missed.js";
import type { Evidence, OpenLookup } from "./unused.js";

export interface Pairing {
  /** The package's folder. */
  readonly home: string;
  readonly uses: readonly FileUses[];
  readonly options: LibraryOptions;
  readonly indexes: readonly KeyIndex[];
  readonly isDirect: boolean;
  readonly isIncomplete: boolean;
}

export interface Comparison {
  readonly missed: readonly MissedKey[];
  /** The lookups that were let pass because most of their kind find nothing, by package. */
  readonly unmatched: ReadonlyMap<string, number>;
  evidenceFor(index: KeyIndex): Evidence;
}

/** `id` tells this comparison from others in the same run. */
export function compare(id: string, pairings: readonly Pairing[], sources: Sources, decisions: Decisions): Comparison {
  const evidence = new Map<KeyIndex, { hits: Set<Key>; open: OpenLookup[]; uses: FileUses[] }>();
  const evidenceFor = (index: KeyIndex) => {
    const found = evidence.get(index) ?? { hits: new Set<Key>(), open: [], uses: [] };
    evidence.set(index, found);
    return found;
  };
  const unmatched = new Map<string, number>();
  const missed = pairings.flatMap(({ home, uses, indexes, ...setting }) => {
    for (const index of indexes) evidenceFor(index).uses = evidenceFor(index).uses.concat(uses);
    const outcomes = uses.flatMap((use) =>
      use.lookups.map((lookup) => {
        const matches = indexes.map((index) => {
          const found = match(lookup, index, setting.options);
          const { hits, open } = evidenceFor(index);
          for (const key of [...found.hits, ...found.nearHits]) hits.add(key);
          const address =
            lookup.keys.some(isOpen) &&
            lookup.file.isReported &&
            addressesOf(lookup, index, setting.options).find(({ key }) => isOpen(key));
          if (address)
            open.push({ namespaces: address.namespaces, nearbyMentions: () => nearbyMentions(use, sources) });
          return { ...found, index };
        });
        return { lookup, matches };
      }),
    );
    const result = missedKeys(outcomes, { ...setting, id: `${id} ${home}`, decisions });
    if (result.unmatched > 0) unmatched.set(home, result.unmatched);
    return result.missed;
  });
  return { missed, unmatched, evidenceFor };
}

function* nearbyMentions({ file, mentions }: FileUses, { modules }: Sources): Iterable<string> {
  yield* mentions;
  for (const source of file.facts.imports) yield* modules.fileOf(source, file.path)?.facts.mentions ?? [];
}
