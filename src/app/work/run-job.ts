import type { Logger } from "pino";
import { RateLimitError } from "../../snapshot/github/errors.js";
import { siteUrl } from "../../snapshot/github/hosts.js";
import { repositoryPath } from "../../snapshot/github/repository.js";
import { AppRefusedError, UnknownInstallationError } from "../auth/errors.js";
import type { Engine } from "../engine.js";
import type { Installations } from "../installations.js";
import { isBackground, isPullJob, type Job } from "../job.js";
import type { Metrics } from "../metrics.js";
import type { Scheduled } from "../queue/queue.js";
import { postBaseline } from "./baseline.js";
import type { Context } from "./context.js";
import { reportFailure } from "./failure.js";
import { reviewMergeGroup } from "./merge-group.js";
import { queueOpenPulls } from "./open-pulls.js";
import { reviewPull } from "./pull.js";
import { rerunChecks } from "./rerun.js";
import { delayAfterFailure, deservesQuickRetry, mayBeMended } from "./retries.js";

export interface Services {
  readonly appId: number;
  readonly installations: Installations;
  readonly engine: Engine;
  readonly log: Logger;
  readonly metrics: Metrics;
  enqueue(job: Job): Promise<void>;
}

/** One attempt at a job. Every job can be repeated from the start, so that is how all faults are mended. */
export async function runJob(job: Job, signal: AbortSignal, services: Services): Promise<Scheduled | undefined> {
  const { installations, metrics } = services;
  const wait = installations.waitFor(job.installation, { isUrgent: !isBackground(job) });
  if (wait > 0) return { job, delayMs: wait };

  const context = createContext(job, signal, services);
  const { log } = context;
  const stopTimer = metrics.jobSeconds.startTimer({ kind: job.kind });
  try {
    const again = await perform(job, context);
    log.info({ seconds: Number(stopTimer().toFixed(3)) }, "Job done");
    return again;
  } catch (err) {
    if (signal.aborted) return { job, delayMs: 1000 };
    // Neither of these is the job's fault or can be reported on GitHub, so the job waits and uses up no attempt.
    if (err instanceof RateLimitError) {
      log.warn({ err }, "Job put off until the rate limit ends");
      installations.pause(job.installation, err.retryAt);
    } else if (err instanceof AppRefusedError) {
      log.error({ err }, "Job put off until the App can authenticate");
    } else {
      metrics.failedAttempts.inc({ kind: job.kind });
      return afterFailure(job, context, err);
    }
    return { job, delayMs: Math.max(err.retryAt - Date.now(), 1) };
  }
}

function createContext(job: Job, signal: AbortSignal, services: Services): Context {
  const { appId, installations, engine, metrics, enqueue } = services;
  const { kind, installation, delivery } = job;
  const repository = `${job.owner}/${job.repo}`;
  const pullRequest = isPullJob(job) ? job.number : undefined;
  const api = installations.apiFor(installation, signal);
  return {
    appId,
    api,
    path: repositoryPath(job),
    repositoryUrl: `${siteUrl(api.baseUrl)}/${repository}`,
    engine,
    enqueue,
    log: services.log.child({ delivery, installation, repository, pullRequest, job: kind }),
    onConclusion: (subject, conclusion) => metrics.conclusions.inc({ kind: subject, conclusion }),
  };
}

/** Resolves to the job if it has done what it can for now, and wants to run again. */
async function perform(job: Job, context: Context): Promise<Scheduled | undefined> {
  if (isPullJob(job)) return reviewPull(job, context);
  if (job.kind === "merge-group") await reviewMergeGroup(job, context);
  else if (job.kind === "baseline") await postBaseline(job, context);
  else if (job.kind === "open-pulls") await queueOpenPulls(job, context);
  else await rerunChecks(job, context);
  return undefined;
}

async function afterFailure(job: Job, context: Context, err: unknown): Promise<Scheduled | undefined> {
  const { log } = context;
  const delayMs = delayAfterFailure(job);
  const retry = delayMs ? { job: { ...job, failures: (job.failures ?? 0) + 1 }, delayMs } : undefined;
  if (deservesQuickRetry(job, err)) {
    log.warn({ err, delayMs }, "Attempt failed; trying again");
    return retry;
  }
  log.error({ err }, "Job failed");
  // Installing the App again gives a new installation, which checks the open pull requests by itself.
  const isUninstalled = err instanceof UnknownInstallationError;
  try {
    await reportFailure(job, context, err);
    return mayBeMended(err) && !isUninstalled ? retry : undefined;
  } catch (reportError) {
    log.error({ err: reportError }, "Could not report the failure");
    return isUninstalled ? undefined : retry;
  }
}
