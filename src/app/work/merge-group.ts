import type { JobByKind } from "../job.js";
import { Checks } from "../publish/check-runs.js";
import type { Context } from "./context.js";

const BASIS = "parent";

/** Reviews an entry of a merge queue against its parent. It has no conversation, so the check is all there is. */
export async function reviewMergeGroup(job: JobByKind<"merge-group">, context: Context): Promise<void> {
  const checks = await Checks.load(context, job, job.headSha);
  if (checks.finished(BASIS)) return;
  const run = await checks.start(BASIS);
  const bases = { base: job.baseSha, baseTip: job.baseSha };
  const { verdict } = await context.engine.review(job, context.api, job.headSha, bases);
  await checks.complete(run, verdict);
}
