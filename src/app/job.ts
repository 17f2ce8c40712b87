/** Queued work. Jobs outlive a release in Redis: add only optional fields, or raise `version` and read both. */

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

const jobSchema = z.discriminatedUnion("kind", [
  origin.extend({
    kind: z.literal("pull"),
    number: z.number(),
    headSha: z.string(),
    /** The pull request as the webhook told of it, which can be ahead of the API. */
    announced: z.object({ baseRef: z.string(), updatedAt: z.string() }).optional(),
  }),
  origin.extend({ kind: z.literal("merge-group"), headSha: z.string(), baseSha: z.string() }),
  /** Scans `headSha`, or else the default branch. With `beforeSha`, it does so only if a relevant file changed. */
  origin.extend({ kind: z.literal("baseline"), headSha: z.string().optional(), beforeSha: z.string().optional() }),
  /** Runs every check of a commit again. */
  origin.extend({ kind: z.literal("rerun"), headSha: z.string() }),
]);

export type Origin = z.infer<typeof origin>;
export type Job = z.infer<typeof jobSchema>;
export type JobByKind<Kind extends Job["kind"]> = Extract<Job, { kind: Kind }>;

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
  const subject = job.kind === "pull" ? job.number : job.kind === "baseline" ? "" : job.headSha;
  return `${job.owner}/${job.repo}/${job.kind}/${subject}`;
}

/** Every copy of a job has the same id, so that a repeated delivery is queued once. */
export function jobId(job: Job): string {
  return createHash("sha256")
    .update(`${job.delivery} ${concurrencyGroup(job)} ${job.headSha}`)
    .digest("hex");
}
