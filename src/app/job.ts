/** Queued work. Jobs outlive a release in Redis: add only optional fields and new kinds, or raise `version` and read both. */

import { createHash } from "node:crypto";
import { z } from "zod";

const origin = z.object({
  version: z.literal(1),
  /** The id of the webhook delivery that asked for the work. */
  delivery: z.string(),
  installation: z.number(),
  owner: z.string(),
  repo: z.string(),
  /** Asks for a new check run even where the commit has a finished one. */
  isForced: z.boolean().optional(),
  /** Attempts that have failed. */
  failures: z.number().optional(),
});

const pull = origin.extend({
  number: z.number(),
  headSha: z.string(),
  /** The pull request as the webhook told of it, which can be ahead of the API. */
  announced: z.object({ baseRef: z.string(), updatedAt: z.string(), isClosed: z.boolean().optional() }).optional(),
  /** How often the job has found another head in the API, and could not tell which of the two is the newer. */
  rechecks: z.number().optional(),
});

const jobSchema = z.discriminatedUnion("kind", [
  pull.extend({ kind: z.literal("pull") }),
  /** A pull request that was open before the App was installed. It gets its check, and no comment or suggestions. */
  pull.extend({ kind: z.literal("existing-pull") }),
  /** Queues an `existing-pull` job for each open pull request of a repository. */
  origin.extend({ kind: z.literal("open-pulls") }),
  origin.extend({ kind: z.literal("merge-group"), headSha: z.string(), baseSha: z.string() }),
  /** Scans `headSha`, or else the default branch. With `beforeSha`, it does so only if a relevant file changed. */
  origin.extend({ kind: z.literal("baseline"), headSha: z.string().optional(), beforeSha: z.string().optional() }),
  /** Runs every check of a commit again. */
  origin.extend({ kind: z.literal("rerun"), headSha: z.string() }),
]);

export type Origin = z.infer<typeof origin>;
export type Job = z.infer<typeof jobSchema>;
export type JobByKind<Kind extends Job["kind"]> = Extract<Job, { kind: Kind }>;
export type PullJob = JobByKind<"pull" | "existing-pull">;
/** A job that posts a check run. */
export type CheckJob = Exclude<Job, { kind: "rerun" | "open-pulls" }>;

export function isPullJob(job: Job): job is PullJob {
  return job.kind === "pull" || job.kind === "existing-pull";
}

/** No one waits for a background job, so it has the baselines' queue, their worker and their share of the quota. */
export function isBackground({ kind }: Job): boolean {
  return kind === "baseline" || kind === "open-pulls" || kind === "existing-pull";
}

/** Returns undefined for a job in a format that only a later release can read. */
export function parseJob(data: unknown): Job | undefined {
  return jobSchema.safeParse(data).data;
}

/** The fields that a follow-up job inherits from this one. */
export function jobOrigin({ version, delivery, installation, owner, repo }: Job): Origin {
  return { version, delivery, installation, owner, repo };
}

/** Jobs in one concurrency group never run at the same time, as they would write to the same check or comment. */
export function concurrencyGroup(job: Job): string {
  const repository = `${job.owner}/${job.repo}`;
  if (isPullJob(job)) return `${repository}/pull/${job.number}`;
  return `${repository}/${job.kind}/${job.kind === "baseline" || job.kind === "open-pulls" ? "" : job.headSha}`;
}

/** Every copy of a job has the same id, so that a repeated delivery is queued once. */
export function jobId(job: Job): string {
  return createHash("sha256")
    .update(`${job.delivery} ${concurrencyGroup(job)} ${"headSha" in job ? job.headSha : undefined}`)
    .digest("hex");
}
