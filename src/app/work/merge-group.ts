import type { JobByKind } from "../job.js";
import { type Context, loadChecks } from "./context.js";

const BASIS = "parent";

/** Reviews an entry of a merge queue against its parent. It has no conversation, so the check is all there is. */
export async function reviewMergeGroup(job: JobByKind<"merge-group">, context: Context): Promise<void> {
  const checks = await loadChecks(context, job, job.headSha);
  if (checks.finished(BASIS)) return;
  // A late attempt that fails again must not leave one more run behind, so it starts its run once it has a verdict.
  const started = checks.hasEndedWithoutResult ? undefined : await checks.start(BASIS);
  const bases = { base: job.baseSha, baseTip: job.baseSha };
  const { verdict } = await context.engine.review(job, context.api, job.headSha, bases);
  await checks.complete(started ?? (await checks.start(BASIS)), verdict);
}
