/** What runs in the worker processes. They render too, so that only what gets posted crosses back. */

import type { Cache } from "../loader/cache.js";
import type { Review } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import {
  buildAnnotations,
  hasSomethingToSay,
  type Links,
  renderBaseline,
  renderCheck,
  renderComment,
  renderFailure,
  renderSuggestion,
} from "../report/github.js";
import { linksUnder } from "../report/links.js";
import { review } from "../review/review.js";
import { ConfigError, configFileIn } from "../scan/load-config.js";
import type { EngineOptions, ReviewSides } from "../scan/options.js";
import { scan } from "../scan/scan.js";
import type { Verdict } from "./publish/check-runs.js";
import type { RenderedComment } from "./publish/comment.js";
import type { RenderedSuggestion } from "./publish/suggestions.js";

export interface TaskInput {
  /** The page under which GitHub shows the files of the commit, with a slash at the end. */
  readonly filesUrl: string;
  readonly remoteHosts: readonly string[];
}

export interface RenderedReview {
  readonly verdict: Verdict;
  /** Absent under `comment: never`. */
  readonly comment: RenderedComment | undefined;
  readonly suggestions: readonly RenderedSuggestion[];
}

export const tasks = {
  async review({ filesUrl, remoteHosts }: TaskInput, sides: ReviewSides, cache: Cache): Promise<RenderedReview> {
    const result = await review(sides, { cache, remoteHosts });
    const links = linksUnder(filesUrl);
    const suggestions = result.outcome === "compared" ? result.suggestions : [];
    return {
      verdict: {
        conclusion: result.conclusion,
        output: renderCheck(result, links),
        annotations: buildAnnotations(result),
      },
      comment: renderedComment(result, links),
      suggestions: suggestions.map((suggestion) => {
        const { filePath, startLine, endLine, fingerprint } = suggestion;
        return { filePath, startLine, endLine, fingerprint, body: renderSuggestion(suggestion) };
      }),
    };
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
    if (result instanceof ConfigError) return invalidConfig(result);
    const isHealthy = result.catalogs.length > 0 && result.score.passed;
    return { conclusion: isHealthy ? "success" : "neutral", output: renderBaseline(result, linksUnder(filesUrl)) };
  },
};

/** A changed config always counts, because a review uses the earlier one and misses catalogs that the new one names. */
async function hasRelevantChange(base: Snapshot, head: Snapshot, options: EngineOptions): Promise<boolean> {
  const [baseFiles, headFiles] = await Promise.all([base.list(), head.list()]);
  if (configFileIn(baseFiles)?.id !== configFileIn(headFiles)?.id) return true;
  return (await review({ base, head }, options)).outcome === "compared";
}

function invalidConfig({ findings }: ConfigError): Verdict {
  const [first] = findings.map(({ filePath, line, message, help }) => `\`${filePath}:${line}\`: ${message} ${help}`);
  return { conclusion: "neutral", output: renderFailure(`The config is not valid. ${first}`) };
}

function renderedComment(result: Review, links: Links): RenderedComment | undefined {
  const { comment } = result.settings;
  if (comment === "never") return undefined;
  return { body: renderComment(result, links), mayCreate: comment === "always" || hasSomethingToSay(result) };
}
