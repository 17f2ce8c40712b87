import { SharedCache } from "../loader/shared-cache.js";
import type { Snapshot } from "../model/snapshot.js";
import type { GitHubApi } from "../snapshot/github/api.js";
import { hasStatus } from "../snapshot/github/errors.js";
import { siteUrl } from "../snapshot/github/hosts.js";
import type { Bases } from "../snapshot/github/merge-base.js";
import { githubSnapshot } from "../snapshot/github.js";
import { isBackground, type Job, type Origin } from "./job.js";
import type { Metrics } from "./metrics.js";
import { Pool } from "./pool/pool.js";
import type { CacheUse } from "./pool/protocol.js";
import type { Verdict } from "./publish/check-runs.js";
import type { RenderedReview } from "./render.js";
import type { Settings } from "./settings.js";
import type { TaskInput, tasks } from "./tasks.js";

/** The built worker, whether this module runs from `dist` or, under a test, from `src`. */
const WORKER = new URL("../../dist/app/worker.js", import.meta.url);
const TREE_CACHE_BYTES = 64 * 1024 * 1024;

/** Runs the engine on commits of GitHub, in worker processes. */
export class Engine {
  readonly #reviews: Pool<typeof tasks>;
  /** Background jobs have a pool of their own, so that they take neither the processor nor the cache from pull requests. */
  readonly #baselines: Pool<typeof tasks>;
  readonly #trees = new SharedCache(TREE_CACHE_BYTES);
  readonly #remoteHosts: readonly string[];
  readonly #metrics: Metrics;

  constructor({ workers, workerMemoryMb, reviewTimeoutSeconds, remoteHosts }: Settings, metrics: Metrics) {
    const onCacheUse = ({ hits, misses }: CacheUse) => {
      metrics.cacheLookups.inc({ cache: "files", result: "hit" }, hits);
      metrics.cacheLookups.inc({ cache: "files", result: "miss" }, misses);
    };
    const options = { entry: WORKER, memoryMb: workerMemoryMb, timeoutMs: reviewTimeoutSeconds * 1000, onCacheUse };
    this.#reviews = new Pool({ ...options, size: workers });
    this.#baselines = new Pool({ ...options, size: 1, isBackground: true });
    this.#remoteHosts = remoteHosts;
    this.#metrics = metrics;
  }

  async review(job: Job, api: GitHubApi, headSha: string, bases: Bases | Promise<Bases>): Promise<RenderedReview> {
    const head = this.#snapshot(job, api, headSha);
    const [commits] = await Promise.all([bases, head.list()]);
    const base = this.#snapshot(job, api, commits.base);
    const baseTip = commits.baseTip === commits.base ? undefined : this.#snapshot(job, api, commits.baseTip);
    const pool = isBackground(job) ? this.#baselines : this.#reviews;
    return pool.run("review", this.#input(job, api, headSha), { base, head, baseTip }, workerPlacement(job));
  }

  async baseline(
    job: Origin,
    api: GitHubApi,
    commits: { head: string; before?: string },
  ): Promise<Verdict | undefined> {
    const head = this.#snapshot(job, api, commits.head);
    let before = commits.before ? this.#snapshot(job, api, commits.before) : undefined;
    await before?.list().catch((error) => {
      // A force-push can leave the earlier commit out of reach.
      if (!hasStatus(error, 404, 422)) throw error;
      before = undefined;
    });
    return this.#baselines.run("baseline", this.#input(job, api, commits.head), { head, before }, workerPlacement(job));
  }

  close(): void {
    this.#reviews.close();
    this.#baselines.close();
  }

  #snapshot(job: Origin, api: GitHubApi, commit: string): Snapshot {
    const count = (isHit: boolean) =>
      this.#metrics.cacheLookups.inc({ cache: "trees", result: isHit ? "hit" : "miss" });
    return githubSnapshot(api, job, commit, this.#trees.for(job.installation, count));
  }

  #input({ owner, repo }: Origin, { baseUrl }: GitHubApi, commit: string): TaskInput {
    return { filesUrl: `${siteUrl(baseUrl)}/${owner}/${repo}/blob/${commit}/`, remoteHosts: this.#remoteHosts };
  }
}

function workerPlacement({ installation, owner, repo }: Origin) {
  return { tenant: installation, project: `${owner}/${repo}` };
}
