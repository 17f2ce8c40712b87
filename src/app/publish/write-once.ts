import { setTimeout as sleep } from "node:timers/promises";
import { isOutage } from "../../snapshot/github/errors.js";

/** Each gives a write that failed the time to land before GitHub is asked about it. */
const RESEND_DELAYS_MS = [750, 750];

/**
 * A write that got a 5xx or no answer may have been carried out, so it is sent again only where `findLanded` finds
 * nothing. A review makes several writes, and repeating the job for each would soon use up its attempts.
 */
export async function writeOnce<Result>(
  send: () => Promise<Result>,
  findLanded: () => Promise<Result | undefined>,
): Promise<Result> {
  for (const delayMs of RESEND_DELAYS_MS) {
    try {
      return await send();
    } catch (error) {
      if (!isOutage(error)) throw error;
    }
    await sleep(delayMs);
    const landed = await findLanded();
    if (landed) return landed;
  }
  return send();
}
