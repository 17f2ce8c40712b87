import { LimitError } from "../../model/limits.js";
import { renderFailure } from "../../report/github.js";
import { GitHubError } from "../../snapshot/github/errors.js";
import { isPullJob, type Job, type PullJob } from "../job.js";
import { WorkerLost } from "../pool/worker-process.js";
import type { Checks, Verdict } from "../publish/check-runs.js";
import { botLogin, prepareComment } from "../publish/comment.js";
import { failedForOther, isOpenAt, type PullData } from "../publish/shared-head.js";
import { failureComment } from "../render.js";
import { baselineCommit } from "./baseline.js";
import { type Context, loadChecks } from "./context.js";
import { readPull } from "./pull-state.js";
import { mayBeMended } from "./retries.js";

/** Ends the job's check as neutral, titled with the cause. */
export async function reportFailure(job: Job, context: Context, error: unknown): Promise<void> {
  if (job.kind === "rerun" || job.kind === "open-pulls") return;
  // A pull request that has been closed is owed no check.
  if (isPullJob(job) && job.announced?.isClosed) return;
  const headSha = job.kind === "baseline" ? await baselineCommit(job, context) : job.headSha;
  if (!headSha) return;
  const checks = await loadChecks(context, job, headSha);
  // Neutral passes a required check, so it must never come on top of a verdict: neither this one's nor another's.
  if (checks.finished()) return;
  const neutral: Verdict = { conclusion: "neutral", output: renderFailure(describeCause(error, job)) };
  const blocked = await blockedPull(checks, headSha, context);
  const verdict = blocked === undefined ? neutral : failedForOther(neutral, blocked);
  const run = await checks.endWithoutResult(verdict, !mayBeMended(error));
  if (job.kind !== "pull") return;
  await updateComment(job, context, botLogin(run), verdict).catch((err) => {
    context.log.warn({ err }, "Could not bring the comment up to date");
  });
}

/** Another pull request whose check on this commit has failed, unless GitHub says that it has left the commit. */
async function blockedPull(checks: Checks, headSha: string, { api, path }: Context): Promise<number | undefined> {
  const results = checks.runsOfOtherPulls.filter(({ status }) => status === "completed");
  for (const id of new Set(results.map(({ about }) => about.id))) {
    if (results.find(({ about }) => about.id === id)?.conclusion !== "failure") continue;
    const pull = await api.get<PullData>(`${path}/pulls/${id}`).catch(() => undefined);
    if (!pull || isOpenAt(pull, headSha)) return Number(id);
  }
  return undefined;
}

async function updateComment(job: PullJob, context: Context, login: string, verdict: Verdict): Promise<void> {
  const { number, headSha } = job;
  if ((await readPull(job, context)).headSha !== headSha) return;
  const post = await prepareComment(context, { number, headSha, login }, failureComment(verdict));
  await post();
}

function describeCause(error: unknown, { delivery }: Job): string {
  if (error instanceof LimitError || error instanceof GitHubError) return error.message;
  const what =
    error instanceof WorkerLost ? "The process that read the files crashed" : "The App met an internal error";
  return `${what}. Its operator can find delivery \`${delivery}\` in the log.`;
}
