import { LimitError } from "../../model/limits.js";
import { renderFailure } from "../../report/github.js";
import { GitHubError } from "../../snapshot/github/errors.js";
import type { Job } from "../job.js";
import { WorkerLost } from "../pool/worker-process.js";
import { Checks } from "../publish/check-runs.js";
import { prepareComment } from "../publish/comment.js";
import { baselineCommit } from "./baseline.js";
import type { Context } from "./context.js";
import { readPull } from "./pull.js";
import { isTransient } from "./retries.js";

/** Ends the job's check as neutral, titled with the cause. */
export async function reportFailure(job: Job, context: Context, error: unknown): Promise<void> {
  if (job.kind === "rerun") return;
  const headSha = job.kind === "baseline" ? await baselineCommit(job, context) : job.headSha;
  if (!headSha) return;
  const checks = await Checks.load(context, job, headSha);
  // Neutral passes a required check, so it must never come on top of a verdict.
  if (checks.finished()) return;

  const output = renderFailure(describeCause(error, job));
  const run = await checks.completeAsNeutral(output, !isTransient(error));
  if (job.kind !== "pull") return;
  try {
    // A comment from an earlier push would go on listing findings that may be gone.
    if ((await readPull(job, context)).headSha !== headSha) return;
    const rendered = { body: `### i18n: could not finish\n\n${output.summary}`, mayCreate: false };
    const post = await prepareComment(context, { number: job.number, headSha, appSlug: run.app.slug }, rendered);
    await post();
  } catch (err) {
    context.log.warn({ err }, "Could not bring the comment up to date");
  }
}

function describeCause(error: unknown, { delivery }: Job): string {
  if (error instanceof LimitError || error instanceof GitHubError) return error.message;
  const what =
    error instanceof WorkerLost ? "The process that read the files crashed" : "The App met an internal error";
  return `${what}. Its operator can find delivery \`${delivery}\` in the log.`;
}
