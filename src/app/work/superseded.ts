/** What a job does when its commit is not, or may not be, the head of an open pull request. */

import { jobOrigin, type PullJob } from "../job.js";
import type { Checks } from "../publish/check-runs.js";
import { otherPullsWithHead } from "../publish/shared-head.js";
import type { Scheduled } from "../queue/queue.js";
import type { Context } from "./context.js";
import type { Pull } from "./pull-state.js";

/** The waits after which a job asks again whether its commit is the head. After the last, the API is believed. */
const RECHECK_DELAYS_MS = [2, 5, 15, 45, 180, 900].map((seconds) => seconds * 1000);

export async function supersede(job: PullJob, context: Context, checks: Checks, pull: Pull): Promise<undefined> {
  await checks.cancelUnfinished(pull.isOpen ? "The pull request has changed since." : "The pull request is closed.");
  const hasLeftCommit = !pull.isOpen || pull.headSha !== job.headSha;
  if (hasLeftCommit && checks.runsOfOtherPulls.length > 0) await rerunOtherPulls(job, context, checks);
  if (pull.isOpen) await queueHead(job, context, pull);
}

/** Returns the job, to be run again once a stale API has had the time to catch up. */
export async function recheckLater(job: PullJob, context: Context, pull: Pull): Promise<Scheduled | undefined> {
  const { rechecks = 0 } = job;
  if (rechecks === 0 && pull.headSha !== job.headSha) await queueHead(job, context, pull);
  const delayMs = RECHECK_DELAYS_MS[rechecks];
  return delayMs ? { job: { ...job, rechecks: rechecks + 1 }, delayMs } : undefined;
}

/** The change has a delivery of its own, but that one may have been lost. */
function queueHead(job: PullJob, { enqueue }: Context, { headSha }: Pull): Promise<void> {
  // The plus sign keeps the queue from taking the new job for this one where only the base has changed.
  return enqueue({ ...jobOrigin(job), delivery: `${job.delivery}+`, kind: job.kind, number: job.number, headSha });
}

/** The commit's check may have failed, or been cancelled, only for the sake of the pull request that has now left it. */
async function rerunOtherPulls(job: PullJob, context: Context, { runsOfOtherPulls }: Checks): Promise<void> {
  const { headSha } = job;
  for (const { number } of await otherPullsWithHead(context, { number: job.number, headSha, runsOfOtherPulls })) {
    await context.enqueue({ ...jobOrigin(job), kind: job.kind, number, headSha, isForced: true });
  }
}
