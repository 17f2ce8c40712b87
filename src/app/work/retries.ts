import { GitHubError, RateLimitError } from "../../snapshot/github/errors.js";
import type { Job } from "../job.js";
import { QueueError } from "../queue/queue.js";

/** Waits with the check still in progress. They add up to two minutes, because neutral would pass a required check. */
export const QUICK_DELAYS_MS: readonly number[] = [1, 2, 4, 8, 15, 15, 15, 30, 30].map((seconds) => seconds * 1000);
/** Waits after the check has been ended as neutral. They go on for three days, to put a verdict in its place. */
const LATE_DELAYS_MS = [1, 2, 5, 10, 15, 30, ...Array<number>(71).fill(60)].map((minutes) => minutes * 60_000);
/** The comment and the suggestions may hold up the verdict for this many of the quick retries. */
export const COMMENT_RETRIES = 4;

/**
 * Whether a later attempt may succeed. That holds for a refusal too: a new token or commit can be unknown to GitHub for
 * a moment, and someone can grant a permission or lift a suspension.
 */
export function mayBeMended(error: unknown): boolean {
  return error instanceof QueueError || error instanceof GitHubError;
}

/** Whether to try again before telling anyone. */
export function deservesQuickRetry({ failures = 0 }: Job, error: unknown): boolean {
  return failures < QUICK_DELAYS_MS.length && mayBeMended(error);
}

/** Whether a failure to post the comment or the suggestions is worth another attempt at the whole job. */
export function isWorthDelayingVerdict({ failures = 0 }: Job, error: unknown): boolean {
  if (error instanceof RateLimitError) return true;
  return failures < COMMENT_RETRIES && error instanceof GitHubError && error.isTransient;
}

/** Returns undefined once the attempts are used up. */
export function delayAfterFailure({ failures = 0 }: Job): number | undefined {
  return [...QUICK_DELAYS_MS, ...LATE_DELAYS_MS][failures];
}
