import { type GitHubError, hasStatus } from "../../snapshot/github/errors.js";
import { AppRefusedError } from "./errors.js";

const SHORTEST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 30_000;
/** Refused work is tried again within half of this time. If no new refusal comes, another process has done it. */
const REFUSAL_TTL_MS = 2 * LONGEST_WAIT_MS;

/** What the App signs in for: an installation's token, or GitHub's log of deliveries. */
type Purpose = "token" | "deliveries";

/** Whether GitHub accepts the App's own credentials, as its latest answers show. */
export class AppStatus {
  /** When the present run of refusals began, and when the last one came. */
  #tokenRefusals: { readonly first: number; readonly last: number } | undefined;
  #isLogRefused = false;
  #retryAt = 0;

  get isRefused(): boolean {
    return this.#isLogRefused || this.#recentTokenRefusals() !== undefined;
  }

  /** No token should be asked for before this time. */
  get retryAt(): number {
    return this.#retryAt;
  }

  /** Runs requests that are signed as the App, and learns from how they end. */
  async observe<Result>(purpose: Purpose, requests: Promise<Result>): Promise<Result> {
    try {
      const result = await requests;
      this.#isLogRefused = false;
      if (purpose === "token") this.#tokenRefusals = undefined;
      return result;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (purpose === "token") this.#noteTokenRefusal();
      else this.#isLogRefused = true;
      throw new AppRefusedError(error, this.#retryAt);
    }
  }

  /** The longer the refusals have lasted, the less often the App asks. */
  #noteTokenRefusal(): void {
    const last = Date.now();
    const first = this.#recentTokenRefusals()?.first ?? last;
    this.#tokenRefusals = { first, last };
    this.#retryAt = last + Math.min(Math.max(Math.ceil((last - first) / 4), SHORTEST_WAIT_MS), LONGEST_WAIT_MS);
  }

  #recentTokenRefusals() {
    const refusals = this.#tokenRefusals;
    return refusals && Date.now() - refusals.last < REFUSAL_TTL_MS ? refusals : undefined;
  }
}

/** A wrong key gets 401. An id that no App has can get 404, which otherwise speaks of an installation. */
function isRefusal(error: unknown): error is GitHubError {
  return hasStatus(error, 401) || (hasStatus(error, 404) && /Integration not found/i.test((error as Error).message));
}
