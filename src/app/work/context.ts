import type { Logger } from "pino";
import type { GitHubApi } from "../../snapshot/github/api.js";
import type { Engine } from "../engine.js";
import type { Job } from "../job.js";
import type { Metrics } from "../metrics.js";

/** What one attempt at a job works with. */
export interface Context {
  readonly appId: number;
  /** Signed in as the job's installation. */
  readonly api: GitHubApi;
  /** The path of the job's repository in the REST API. */
  readonly path: string;
  readonly engine: Engine;
  readonly log: Logger;
  readonly metrics: Metrics;
  enqueue(job: Job): Promise<void>;
}
