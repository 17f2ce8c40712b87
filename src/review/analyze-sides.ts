import type { Survey } from "../catalog/survey.js";
import type { MatchedCatalogs } from "../compare/match-catalogs.js";
import { type Analysis, analyze } from "../scan/analysis.js";
import type { ScanContext } from "../scan/context.js";
import type { Failures } from "../scan/failures.js";

/** A part that fails on one side is left out of both, since all its findings would otherwise look new or fixed. */
export async function analyzeSides(
  surveys: { readonly base: Survey; readonly head: Survey },
  { base: before, head: after, predecessors }: MatchedCatalogs,
  context: ScanContext,
  failures: Failures,
): Promise<{ base: Analysis; head: Analysis }> {
  // Each further round follows a new failure, and there are only so many parts.
  for (;;) {
    const earlier = failures.count;
    const base = await analyze(surveys.base, before, context, undefined, failures);
    const head = await analyze(surveys.head, after, context, { analysis: base, predecessors }, failures);
    for (const [catalog, predecessor] of predecessors) failures.share(catalog, predecessor);
    if (failures.count === earlier) return { base, head };
  }
}
