import { joined, once } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import type { FullReview, Health } from "../model/report.js";
import type { Analysis } from "../scan/analysis.js";
import type { ScanContext } from "../scan/context.js";
import { bySeverity } from "../scan/findings.js";
import { computeScore, scoreDivisor } from "../scan/score.js";
import { uncheckedCategories } from "../scan/unchecked.js";
import { CarriedTranslations } from "./carried-translations.js";
import type { CatalogChange, Changes } from "./catalog-change.js";
import { diffFindings } from "./difference.js";
import { withoutHiddenDebt } from "./hidden-debt.js";
import { mayChangeCode, merelyLags } from "./lagging.js";
import { groupIntoRemarks } from "./remarks.js";
import { withRenames } from "./renames.js";
import { rewordingFindings } from "./rewordings.js";
import { splitRuns } from "./runs.js";

export type Comparison = Pick<
  FullReview,
  "base" | "head" | "introduced" | "fixed" | "remarks" | "awaiting" | "renames"
>;

export interface Sides {
  readonly base: Analysis;
  readonly head: Analysis;
  readonly changes: Changes;
}

/** What a change broke and fixed. The `unscored` findings count as introduced, though not towards the score. */
export function compare(
  { base, head, changes }: Sides,
  context: ScanContext,
  isLater: boolean,
  unscored: readonly Finding[],
): Comparison {
  const [before, after] = [splitRuns(base.parts, head.parts), splitRuns(head.parts, base.parts)];
  const difference = withoutHiddenDebt(diffFindings(before.parts, after.parts, changes), changes);
  const carried = new CarriedTranslations();
  const lagContext = { plurals: context.plurals, carried, isCodeChanged: once(() => mayChangeCode(base, head)) };
  const mayLag = ({ locale }: Finding, change: CatalogChange): boolean =>
    isLater || (context.config.translations === "auto" && !head.harm.habits.get(change.head)?.lag.isComplete(locale));
  const lagging = new Set(
    difference.introduced.filter((finding) => {
      const change = changes.get(finding.catalog ?? "");
      return (
        change &&
        mayLag(finding, change) &&
        merelyLags(finding, difference.newFaults.get(finding) ?? [], change, lagContext)
      );
    }),
  );
  const { introduced: own, renames } = withRenames(
    difference.introduced.filter((finding) => !lagging.has(finding)),
    changes,
  );
  const introduced = bySeverity([...unscored, ...own, ...rewordingFindings(changes, carried, context.policy)]);
  // One that was a finding before the change still counts towards the score.
  const excused = new Set(
    [...lagging].filter((finding) => difference.newFaults.get(finding)?.length === finding.faults.length),
  );
  const divisor = scoreDivisor(base.catalogs.length > 0 ? base.catalogs : head.catalogs);
  const health = (side: Analysis): Health => {
    const { catalogs } = side;
    const { parts, unchanged } = side === head ? after : before;
    const findings = joined([...parts, unchanged]).filter(
      (finding) => !finding.isAcceptedByMerge && (side !== head || !excused.has(finding)),
    );
    const awaited = side === head ? [...excused].filter(({ category }) => category === "Coverage").length : 0;
    const unchecked = uncheckedCategories(side, context);
    const basis = { catalogs, divisor, passThreshold: context.config.threshold, unchecked, awaited };
    return { score: computeScore(findings, basis), catalogs };
  };
  const fixed = bySeverity(difference.fixed);
  return {
    base: health(base),
    head: health(head),
    introduced,
    fixed,
    renames,
    ...groupIntoRemarks(introduced, changes, isLater),
  };
}
