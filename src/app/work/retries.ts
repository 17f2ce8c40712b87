import { GitHubError, hasStatus, RateLimitError } from "../../snapshot/github/errors.js";
import type { Job } from "../job.js";
import { QueueError } from "../queue/queue.js";

/** Waits after which a job is tried again with its check still in progress. */
const QUICK_DELAYS_MS = [1, 2, 4, 8].map((seconds) => seconds * 1000);
/** Waits after the check has been ended as neutral. They put a real verdict in its place once GitHub is back. */
const LATE_DELAYS_MS = [1, 5, 15, 60, 240, 720].map((minutes) => minutes * 60_000);

export function isTransient(error: unknown): boolean {
  return error instanceof QueueError || (error instanceof GitHubError && error.isTransient);
}

/** Whether to try again before telling anyone. A new token or commit can be unknown to GitHub for a moment. */
export function deservesQuickRetry({ failures = 0 }: Job, error: unknown): boolean {
  if (error instanceof RateLimitError) return true;
  return failures < QUICK_DELAYS_MS.length && (isTransient(error) || hasStatus(error, 401, 404));
}

/** Returns undefined once the attempts are used up. */
export function delayAfterFailure({ failures = 0 }: Job): number | undefined {
  return [...QUICK_DELAYS_MS, ...LATE_DELAYS_MS][failures];
}
