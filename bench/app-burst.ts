/** The App under bursts of 200 pull requests over 20 installations, each burst sent all at once. */

import { GitHub } from "../test/support/github.js";
import { appEnvironment, completedCheck, spawnApp } from "../test/support/github-app.js";
import { filesIn, SMALL_PROJECT, smallChange, usageOf } from "./app-support.js";

const INSTALLATIONS = 20;
const PULLS_EACH = 10;
/** One burst cannot show whether memory levels off. */
const BURSTS = 8;
/** Memory levels off once the caches are full. At their default size, small reviews take many bursts to fill them. */
const SMALL_CACHES = { REVIEW_MEMORY_MB: "128" };

export interface BurstFigures {
  readonly pullRequests: number;
  /** With exactly one check run, one annotation and one comment. */
  readonly reviewedOnce: number;
  readonly slowestAnswerMs: number;
  /** Of the App and its workers. */
  readonly processorMsPerReview: number;
  /** For each burst, from the first webhook to the last completed check. */
  readonly seconds: readonly number[];
  /** The App and its workers, after each burst. */
  readonly megabytes: readonly number[];
}

/** Every repository holds a small catalog that the pull requests break, beside the files of `folder` if one is given. */
export async function measureAppBurst(folder?: string, env: Record<string, string> = {}): Promise<BurstFigures> {
  const github = await GitHub.start();
  const files = { ...(folder && filesIn(folder)), ...SMALL_PROJECT };
  const repos = Array.from({ length: INSTALLATIONS }, (_, n) => github.addRepository(`org${n}/app`, files, n + 1));
  const app = await spawnApp(appEnvironment(github, { ...(!folder && SMALL_CACHES), ...env }));
  const pulls = [];
  const figures = { slowestAnswerMs: 0, seconds: [], megabytes: [] };

  async function deliver({ event }): Promise<void> {
    const start = performance.now();
    const status = await github.deliver(app.port, "pull_request", event);
    if (status !== 200) throw new Error(`The App answered a webhook with ${status}.`);
    figures.slowestAnswerMs = Math.max(figures.slowestAnswerMs, Math.round(performance.now() - start));
  }

  try {
    for (let round = 0; round < BURSTS; round++) {
      const numbers = Array.from({ length: PULLS_EACH }, (_, n) => round * PULLS_EACH + n);
      const burst = repos.flatMap((repo) =>
        numbers.map((n) => ({ repo, event: repo.propose(smallChange(n), `b${n}`) })),
      );
      const start = performance.now();
      await Promise.all(burst.map(deliver));
      for (const { repo, event } of burst) await completedCheck(repo, event, 600);
      figures.seconds.push((performance.now() - start) / 1000);
      figures.megabytes.push(usageOf(app.pid).megabytes);
      pulls.push(...burst);
    }
    const processorMsPerReview = (usageOf(app.pid).processorSeconds * 1000) / pulls.length;
    // Anything that would be posted twice is posted by the end of the drain.
    await app.kill("SIGTERM");
    return {
      pullRequests: pulls.length,
      reviewedOnce: pulls.filter(wasReviewedOnce).length,
      processorMsPerReview,
      ...figures,
    };
  } finally {
    await app.kill();
    github.close();
  }
}

function wasReviewedOnce({ repo, event }): boolean {
  const runs = repo.checkRuns.filter(({ head_sha }) => head_sha === event.pull_request.head.sha);
  const comments = repo.comments.filter(({ number }) => number === event.number);
  return runs.length === 1 && runs[0].annotations.length === 1 && comments.length === 1;
}
