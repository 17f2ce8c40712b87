import { GitHubError, RateLimitError } from "../../snapshot/github/errors.js";
import { repositoryPath } from "../../snapshot/github/repository.js";
import type { Installations } from "../installations.js";
import type { Job } from "../job.js";
import type { Scheduled } from "../queue/queue.js";
import { postBaseline } from "./baseline.js";
import type { Context } from "./context.js";
import { reportFailure } from "./failure.js";
import { reviewMergeGroup } from "./merge-group.js";
import { reviewPull } from "./pull.js";
import { rerunChecks } from "./rerun.js";
import { delayAfterFailure, deservesQuickRetry, isTransient } from "./retries.js";

export interface Services extends Omit<Context, "api" | "path"> {
  readonly installations: Installations;
}

/** One attempt at a job. Every job can be repeated from the start, so that is how all faults are mended. */
export async function runJob(job: Job, signal: AbortSignal, services: Services): Promise<Scheduled | undefined> {
  const { installations, metrics } = services;
  const { kind, installation, delivery } = job;
  const wait = installations.waitFor(installation, { isUrgent: kind !== "baseline" });
  if (wait > 0) return { job, delayMs: wait };

  const repository = `${job.owner}/${job.repo}`;
  const pullRequest = kind === "pull" ? job.number : undefined;
  const log = services.log.child({ delivery, installation, repository, pullRequest, job: kind });
  const context = { ...services, log, api: installations.apiFor(installation, signal), path: repositoryPath(job) };
  const stopTimer = metrics.jobSeconds.startTimer({ kind });
  try {
    await perform(job, context);
    log.info({ seconds: Number(stopTimer().toFixed(3)) }, "Job done");
    return undefined;
  } catch (err) {
    if (signal.aborted) return { job, delayMs: 1000 };
    if (!(err instanceof RateLimitError)) return afterFailure(job, context, err);
    log.warn({ err }, "Job put off until the rate limit ends");
    installations.pause(installation, err.retryAt);
    return { job, delayMs: err.retryAt - Date.now() };
  }
}

function perform(job: Job, context: Context): Promise<void> {
  switch (job.kind) {
    case "pull":
      return reviewPull(job, context);
    case "merge-group":
      return reviewMergeGroup(job, context);
    case "baseline":
      return postBaseline(job, context);
    case "rerun":
      return rerunChecks(job, context);
  }
}

async function afterFailure(job: Job, context: Context, err: unknown): Promise<Scheduled | undefined> {
  const { log, metrics } = context;
  const delayMs = delayAfterFailure(job);
  const retry = delayMs ? { job: { ...job, failures: (job.failures ?? 0) + 1 }, delayMs } : undefined;
  metrics.failedAttempts.inc({ kind: job.kind });
  if (deservesQuickRetry(job, err)) {
    log.warn({ err, delayMs }, "Attempt failed; trying again");
    return retry;
  }
  log.error({ err }, "Job failed");
  try {
    await reportFailure(job, context, err);
    return isTransient(err) ? retry : undefined;
  } catch (reportError) {
    log.error({ err: reportError }, "Could not report the failure");
    const isRefused = reportError instanceof GitHubError && !reportError.isTransient;
    return isRefused ? undefined : retry;
  }
}
