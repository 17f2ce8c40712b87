import type { Logger } from "pino";
import type { Engine } from "../engine.js";
import type { CheckJob, Job } from "../job.js";
import { Checks } from "../publish/check-runs.js";
import type { PublishContext } from "../publish/context.js";
import { checkSubject } from "../publish/external-id.js";

/** What one attempt at a job works with. Its `api` is signed in as the job's installation. */
export interface Context extends PublishContext {
  readonly engine: Engine;
  readonly log: Logger;
  enqueue(job: Job): Promise<void>;
}

export function loadChecks(context: Context, job: CheckJob, headSha: string): Promise<Checks> {
  const { delivery, isForced, failures } = job;
  return Checks.load(context, { subject: checkSubject(job), headSha, delivery, isForced, isRetry: Boolean(failures) });
}
