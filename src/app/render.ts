/** Turns the engine's results into what is posted, for the App and for the Action alike. */

import type { Review, Scan } from "../model/report.js";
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
import type { ConfigError } from "../scan/load-config.js";
import type { Verdict } from "./publish/check-runs.js";
import type { RenderedComment } from "./publish/comment.js";
import type { RenderedSuggestion } from "./publish/suggestions.js";

export interface RenderedReview {
  readonly verdict: Verdict;
  /** It is undefined under `comment: never`. */
  readonly comment: RenderedComment | undefined;
  readonly suggestions: readonly RenderedSuggestion[];
}

export function renderReview(review: Review, links: Links): RenderedReview {
  const suggestions = review.outcome === "compared" ? review.suggestions : [];
  return {
    verdict: {
      conclusion: review.conclusion,
      output: renderCheck(review, links),
      annotations: buildAnnotations(review),
    },
    comment: renderedComment(review, links),
    suggestions: suggestions.map((suggestion) => {
      const { filePath, startLine, endLine, fingerprint } = suggestion;
      return { filePath, startLine, endLine, fingerprint, body: renderSuggestion(suggestion) };
    }),
  };
}

export function baselineVerdict(scan: Scan, links: Links): Verdict {
  const isHealthy = scan.score.passed;
  return { conclusion: isHealthy ? "success" : "neutral", output: renderBaseline(scan, links) };
}

export function invalidConfigVerdict({ findings }: ConfigError): Verdict {
  const [first] = findings.map(({ filePath, line, message, help }) => `\`${filePath}:${line}\`: ${message} ${help}`);
  return { conclusion: "neutral", output: renderFailure(`The config is not valid. ${first}`) };
}

/** Replaces an earlier push's comment, which would otherwise go on listing findings that may be gone. */
export function failureComment({ output }: Verdict): RenderedComment {
  return { body: `### i18n: could not finish\n\n${output.summary}`, mayCreate: false };
}

function renderedComment(review: Review, links: Links): RenderedComment | undefined {
  const { comment } = review.settings;
  if (comment === "never") return undefined;
  return { body: renderComment(review, links), mayCreate: comment === "always" || hasSomethingToSay(review) };
}
