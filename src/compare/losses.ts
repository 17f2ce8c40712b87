import { quote } from "../text/quote.js";
import type { MatchedCatalogs } from "./match-catalogs.js";

export interface Losses {
  readonly notes: readonly string[];
  /** With its source or every catalog gone, a change that introduces no finding has not been shown to be sound. */
  readonly leavesNoBasis: boolean;
}

/** The catalogs and source locales that a change removes. Either may be meant, so neither is a finding. */
export function findLosses({ base, head, predecessors }: MatchedCatalogs): Losses {
  const continued = new Set(predecessors.values());
  const removed = base.filter((catalog) => !continued.has(catalog));
  const orphaned = [...predecessors].filter(
    ([after, before]) => after.sourceKind === "guessed" && before.sourceKind === "files",
  );
  return {
    notes: [
      ...removed.map(({ pattern }) => `This change removes the catalog ${quote(pattern)}.`),
      ...orphaned.map(
        ([{ pattern }, { sourceLocale }]) =>
          `This change removes ${quote(sourceLocale)}, the source locale of ${quote(pattern)}.`,
      ),
    ],
    leavesNoBasis: orphaned.length > 0 || (head.length === 0 && removed.length > 0),
  };
}
