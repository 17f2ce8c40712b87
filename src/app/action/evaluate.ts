/** Runs the engine on a workflow's commits, in this process and through GitHub's API, so that no checkout is needed. */

import { unboundedCache } from "../../loader/cache.js";
import { LimitError } from "../../model/limits.js";
import type { Review } from "../../model/report.js";
import type { Snapshot } from "../../model/snapshot.js";
import { renderFailure } from "../../report/github.js";
import { type Links, linksUnder } from "../../report/links.js";
import { review } from "../../review/review.js";
import { ConfigError } from "../../scan/load-config.js";
import type { EngineOptions } from "../../scan/options.js";
import { scan } from "../../scan/scan.js";
import { hasStatus } from "../../snapshot/github/errors.js";
import { type Bases, findBases } from "../../snapshot/github/merge-base.js";
import type { Repository } from "../../snapshot/github/repository.js";
import { githubSnapshot } from "../../snapshot/github.js";
import type { Verdict } from "../publish/check-runs.js";
import type { PublishContext } from "../publish/context.js";
import { listCheckRuns } from "../publish/list-check-runs.js";
import { firstFailing, otherPullsWithHead, reviewFailedForOther } from "../publish/shared-head.js";
import { baselineVerdict, failureComment, invalidConfigVerdict, type RenderedReview, renderReview } from "../render.js";
import type { Task } from "./workflow.js";

export type CheckTask = Exclude<Task, { kind: "none" }>;

export interface Evaluation extends RenderedReview {
  /** A score is undefined if that side was not scored. */
  readonly scores: { readonly before?: number; readonly after?: number };
}

export class Evaluator {
  readonly #context: PublishContext;
  readonly #repository: Repository;
  /** The config that names a host is the base branch's, and the runner is the repository's own, so any host may be asked. */
  readonly #options = { cache: unboundedCache(), remoteHosts: "any" } satisfies EngineOptions;

  constructor(context: PublishContext, repository: Repository) {
    this.#context = context;
    this.#repository = repository;
  }

  /** A project that is over a limit gets the App's answer, which is neutral. */
  async evaluate(task: CheckTask): Promise<Evaluation> {
    try {
      if (task.kind === "pull") return await this.#pull(task);
      if (task.kind === "baseline") return await this.#baseline(task);
      return await this.#review(task.headSha, { base: task.baseSha, baseTip: task.baseSha });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const verdict: Verdict = { conclusion: "neutral", output: renderFailure(error.message) };
      return { verdict, comment: failureComment(verdict), suggestions: [], scores: {} };
    }
  }

  async #pull({ number, headSha, base }: Extract<Task, { kind: "pull" }>): Promise<Evaluation> {
    const { api, path } = this.#context;
    const reviewAgainst = async (branch: string) => this.#review(headSha, await findBases(api, path, branch, headSha));
    const own = await reviewAgainst(base);
    if (own.verdict.conclusion === "failure") return own;

    const runs = await listCheckRuns(this.#context, headSha).catch(noneIfForbidden);
    const runsOfOtherPulls = runs.filter(({ about }) => about.kind === "pull" && about.id !== String(number));
    const others = await otherPullsWithHead(this.#context, { number, headSha, runsOfOtherPulls }).catch(
      noneIfForbidden,
    );
    const failing = await firstFailing(
      others,
      base,
      async (branch) => (await reviewAgainst(branch)).verdict.conclusion,
    );
    return failing === undefined ? own : { ...own, ...reviewFailedForOther(own, failing) };
  }

  async #review(headSha: string, { base, baseTip }: Bases): Promise<Evaluation> {
    const tip = baseTip === base ? undefined : this.#snapshot(baseTip);
    const result = await review(
      { base: this.#snapshot(base), head: this.#snapshot(headSha), baseTip: tip },
      this.#options,
    );
    return { ...renderReview(result, this.#links(headSha)), scores: reviewScores(result) };
  }

  async #baseline({ headSha, beforeSha }: Extract<Task, { kind: "baseline" }>): Promise<Evaluation> {
    const unposted = { comment: undefined, suggestions: [] };
    try {
      const result = await scan(this.#snapshot(headSha), this.#options);
      const after = result.catalogs.length > 0 ? result.score.total : undefined;
      const before = beforeSha ? await this.#earlierScore(beforeSha) : undefined;
      return { ...unposted, verdict: baselineVerdict(result, this.#links(headSha)), scores: { before, after } };
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      return { ...unposted, verdict: invalidConfigVerdict(error), scores: {} };
    }
  }

  /** The earlier commit has no score if a force-push has put it out of reach, or if it could not be scanned either. */
  async #earlierScore(commit: string): Promise<number | undefined> {
    try {
      const { catalogs, score } = await scan(this.#snapshot(commit), this.#options);
      return catalogs.length > 0 ? score.total : undefined;
    } catch (error) {
      if (error instanceof ConfigError || error instanceof LimitError || hasStatus(error, 404, 422)) return undefined;
      throw error;
    }
  }

  #snapshot(commit: string): Snapshot {
    return githubSnapshot(this.#context.api, this.#repository, commit, this.#options.cache);
  }

  #links(commit: string): Links {
    return linksUnder(`${this.#context.repositoryUrl}/blob/${commit}/`);
  }
}

function reviewScores(result: Review): Evaluation["scores"] {
  if (result.outcome !== "compared") return {};
  const [before, after] = [result.base, result.head].map(({ catalogs, score }) =>
    catalogs.length > 0 ? score.total : undefined,
  );
  return { before, after };
}

/** A token that may read nothing but the contents still gets its verdict. */
function noneIfForbidden(error: unknown): never[] {
  if (hasStatus(error, 403)) return [];
  throw error;
}
