import type { Sleep } from "../../snapshot/github/api.js";
import { GitHubError, hasStatus, isUnknownCommit, RateLimitError } from "../../snapshot/github/errors.js";
import { COMMENT_RETRIES, QUICK_DELAYS_MS } from "../work/retries.js";

/** A runner is paid for by the minute, so a longer rate limit ends the step. */
const LONGEST_WAIT_MS = 120_000;
const FEW_DELAYS_MS = QUICK_DELAYS_MS.slice(0, COMMENT_RETRIES);

/** Repeats the reads of a review for as long as the App would. A refusal is seldom passing, so it gets only a few tries. */
export function retryReads<Result>(sleep: Sleep, work: () => Promise<Result>): Promise<Result> {
  return retry(sleep, work, (error) => (hasStatus(error, 401, 403) ? FEW_DELAYS_MS : QUICK_DELAYS_MS));
}

/** Repeats posting after a passing fault. A refusal is what a read-only token gets, so that is not repeated. */
export function retryWrites<Result>(sleep: Sleep, work: (isRetry: boolean) => Promise<Result>): Promise<Result> {
  return retry(sleep, work, (error) => (error.isTransient || isUnknownCommit(error) ? FEW_DELAYS_MS : []));
}

async function retry<Result>(
  sleep: Sleep,
  work: (isRetry: boolean) => Promise<Result>,
  delaysAfter: (error: GitHubError) => readonly number[],
): Promise<Result> {
  for (let failures = 0; ; failures++) {
    try {
      return await work(failures > 0);
    } catch (error) {
      const delayMs = error instanceof GitHubError ? delaysAfter(error)[failures] : undefined;
      const limitMs = error instanceof RateLimitError ? error.retryAt - Date.now() : 0;
      if (delayMs === undefined || limitMs > LONGEST_WAIT_MS) throw error;
      await sleep(Math.max(delayMs, limitMs));
    }
  }
}
