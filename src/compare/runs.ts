/** A run of missing keys may hold thousands, of which a change touches a few. Only those few are compared one by one. */

import { idOf, type Unit } from "../model/catalog.js";
import { groupBy, joined } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { unfoldRun } from "../rules/missing-translations.js";

type Parts = readonly (readonly Finding[])[];

export interface SplitFindings {
  /** The findings that may differ from the other side's. A list that both sides have stays one object. */
  readonly parts: Parts;
  /** These count the keys that are missing on both sides, and serve only for the score. */
  readonly unchanged: readonly Finding[];
}

function placeOf({ catalog, locale, namespace }: Finding): string {
  return `${catalog}\0${locale}\0${namespace}`;
}

function runsIn(parts: Parts, others: Parts): Map<string, Finding[]> {
  const shared = new Set(others);
  const runs = joined(parts.filter((part) => !shared.has(part))).filter(({ run }) => run);
  return groupBy(runs, placeOf);
}

/** For each run, those of its keys that are in none of the other side's runs at the same place. */
function keysOnOneSide(parts: Parts, others: Parts): Map<Finding, Unit[]> {
  const otherRuns = runsIn(others, parts);
  const own = new Map<Finding, Unit[]>();
  for (const [place, findings] of runsIn(parts, others)) {
    const ids = new Set(otherRuns.get(place)?.flatMap(({ run = [] }) => run.map(idOf)));
    for (const finding of findings) own.set(finding, finding.run?.filter((unit) => !ids.has(idOf(unit))) ?? []);
  }
  return own;
}

/** Takes the runs of one side apart into the keys that only it lacks, and a count of the rest. */
export function splitRuns(parts: Parts, others: Parts): SplitFindings {
  const own = keysOnOneSide(parts, others);
  const split = (finding: Finding): Finding | Finding[] => {
    const units = own.get(finding);
    return units ? unfoldRun(finding, units) : finding;
  };
  return {
    parts: parts.map((part) => (part.some((finding) => own.has(finding)) ? part.flatMap(split) : part)),
    unchanged: [...own].flatMap(([finding, units]) => {
      const count = (finding.run?.length ?? 0) - units.length;
      return count > 0 ? { ...finding, run: undefined, count } : [];
    }),
  };
}
