import type { Finding, FullReview, Health } from "../model/report.js";
import type { Analysis, Run } from "../scan/analysis.js";
import { bySeverity } from "../scan/findings.js";
import { divisorOf, scoreOf } from "../scan/score.js";
import type { Changes } from "./catalog-change.js";
import { differenceOf } from "./difference.js";
import { withoutHiddenDebt } from "./hidden-debt.js";
import { remarksOf } from "./remarks.js";
import { withRenames } from "./renames.js";
import { merelyLags, rewordingFindings } from "./rewordings.js";

export type Comparison = Pick<
  FullReview,
  "base" | "head" | "introduced" | "fixed" | "remarks" | "awaiting" | "renames"
>;

export interface Sides {
  readonly base: Analysis;
  readonly head: Analysis;
  readonly changes: Changes;
}

/** What a change broke and fixed. `configFindings` count as introduced, though not towards the score. */
export function compare(
  { base, head, changes }: Sides,
  run: Run,
  isLater: boolean,
  configFindings: readonly Finding[],
): Comparison {
  const difference = withoutHiddenDebt(differenceOf(base.parts, head.parts, changes), changes);
  const lagging = new Set(
    isLater
      ? difference.introduced.filter((finding) => merelyLags(finding, difference.newFaults.get(finding), changes))
      : [],
  );
  const { introduced: own, renames } = withRenames(
    difference.introduced.filter((finding) => !lagging.has(finding)),
    changes,
  );
  const introduced = bySeverity([...configFindings, ...own, ...rewordingFindings(changes, run.policy)]);
  // One that was a finding before the change still counts towards the score.
  const excused = new Set(
    [...lagging].filter((finding) => difference.newFaults.get(finding)?.join("\n") === finding.detail),
  );
  const divisor = divisorOf(base.catalogs.length > 0 ? base.catalogs : head.catalogs);
  const healthOf = ({ parts, catalogs }: Analysis): Health => {
    const findings = parts.flatMap((part) =>
      excused.size === 0 ? part : part.filter((finding) => !excused.has(finding)),
    );
    return { score: scoreOf(findings, divisor, run.config.threshold), catalogs };
  };
  const fixed = bySeverity(difference.fixed);
  return {
    base: healthOf(base),
    head: healthOf(head),
    introduced,
    fixed,
    renames,
    ...remarksOf(introduced, changes, isLater),
  };
}
