import { GitHubError, hasStatus, RateLimitError, UnconfirmedWriteError } from "../../snapshot/github/errors.js";
import type { Job } from "../job.js";
import { QueueError, type Scheduled } from "../queue/queue.js";

/** Waits after which a job is tried again with its check still in progress. */
const QUICK_DELAYS_MS = [1, 2, 4, 8].map((seconds) => seconds * 1000);
/** Waits after the check has been ended as neutral. They put a real verdict in its place once GitHub is back. */
const LATE_DELAYS_MS = [1, 5, 15, 60, 240, 720].map((minutes) => minutes * 60_000);

/** A read is repeated within an attempt, but each failed write costs a whole one, and a review makes several. */
const SPARE_WRITES = 4;
const WRITE_DELAY_MS = 1000;

export function isTransient(error: unknown): boolean {
  return error instanceof QueueError || (error instanceof GitHubError && error.isTransient);
}

/** Whether to try again before telling anyone. A new token or commit can be unknown to GitHub for a moment. */
export function deservesQuickRetry(job: Job, error: unknown): boolean {
  if (error instanceof RateLimitError || isSpareWrite(job, error)) return true;
  return (job.failures ?? 0) < QUICK_DELAYS_MS.length && (isTransient(error) || hasStatus(error, 401, 404));
}

/** Nothing, once the attempts are used up. */
export function nextAttempt(job: Job, error: unknown): Scheduled | undefined {
  const { failures = 0, failedWrites = 0 } = job;
  if (isSpareWrite(job, error)) return { job: { ...job, failedWrites: failedWrites + 1 }, delayMs: WRITE_DELAY_MS };
  const delayMs = [...QUICK_DELAYS_MS, ...LATE_DELAYS_MS][failures];
  return delayMs ? { job: { ...job, failures: failures + 1 }, delayMs } : undefined;
}

function isSpareWrite({ failedWrites = 0 }: Job, error: unknown): boolean {
  return error instanceof UnconfirmedWriteError && failedWrites < SPARE_WRITES;
}
