import type { GitHubApi } from "../../snapshot/github/api.js";
import { isOutage } from "../../snapshot/github/errors.js";

/** These waits give a write that seemed to fail the time to take effect before GitHub is asked about it. */
const RESEND_DELAYS_MS = [750, 750];

/**
 * A write that got a 5xx or no answer may have been carried out, so it is sent again only where `findLanded` finds
 * nothing. A review makes several writes, and repeating the job for each would soon use up its attempts.
 */
export async function writeOnce<Result>(
  api: GitHubApi,
  send: () => Promise<Result>,
  findLanded: () => Promise<Result | undefined>,
): Promise<Result> {
  for (const delayMs of RESEND_DELAYS_MS) {
    try {
      return await send();
    } catch (error) {
      if (!isOutage(error)) throw error;
    }
    await api.sleep(delayMs);
    const landed = await findLanded();
    if (landed) return landed;
  }
  return send();
}
