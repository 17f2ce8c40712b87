/** What runs in the worker processes. They render too, so that only what gets posted crosses back. */

import type { Cache } from "../loader/cache.js";
import type { Snapshot } from "../model/snapshot.js";
import { linksUnder } from "../report/links.js";
import { review } from "../review/review.js";
import { ConfigError, configFileIn } from "../scan/load-config.js";
import type { EngineOptions, ReviewSides } from "../scan/options.js";
import { scan } from "../scan/scan.js";
import type { Verdict } from "./publish/check-runs.js";
import { baselineVerdict, invalidConfigVerdict, type RenderedReview, renderReview } from "./render.js";

export interface TaskInput {
  /** The page under which GitHub shows the files of the commit, with a slash at the end. */
  readonly filesUrl: string;
  readonly remoteHosts: readonly string[];
}

export const tasks = {
  async review({ filesUrl, remoteHosts }: TaskInput, sides: ReviewSides, cache: Cache): Promise<RenderedReview> {
    return renderReview(await review(sides, { cache, remoteHosts }), linksUnder(filesUrl));
  },

  /** Resolves to undefined if no file that is checked has changed since `before`. */
  async baseline(
    { filesUrl, remoteHosts }: TaskInput,
    { head, before }: { readonly head: Snapshot; readonly before?: Snapshot },
    cache: Cache,
  ): Promise<Verdict | undefined> {
    const options = { cache, remoteHosts };
    if (before && !(await hasRelevantChange(before, head, options))) return undefined;
    const result = await scan(head, options).catch((error) => {
      if (error instanceof ConfigError) return error;
      throw error;
    });
    return result instanceof ConfigError ? invalidConfigVerdict(result) : baselineVerdict(result, linksUnder(filesUrl));
  },
};

/** A changed config always counts, because a review uses the earlier one and misses catalogs that the new one names. */
async function hasRelevantChange(base: Snapshot, head: Snapshot, options: EngineOptions): Promise<boolean> {
  const [baseFiles, headFiles] = await Promise.all([base.list(), head.list()]);
  if (configFileIn(baseFiles)?.id !== configFileIn(headFiles)?.id) return true;
  return (await review({ base, head }, options)).outcome === "compared";
}
