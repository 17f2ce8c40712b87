/** Everything that the App posts. */

import type { Review, Scan, Suggestion } from "../model/report.js";
import { counted, thousands } from "../text/phrases.js";
import { clip } from "../text/quote.js";
import { buildAnnotations } from "./annotations.js";
import type { Links } from "./links.js";
import { blocks, withinLimit } from "./markdown/blocks.js";
import { FINDINGS_PER_RULE } from "./markdown/documents.js";
import { fenced, prose } from "./markdown/escape.js";
import { reviewBody, reviewDetails } from "./markdown/review.js";
import { scanFindings, scanOverview } from "./markdown/scan.js";
import { plain } from "./sentence.js";
import { capitalised, reviewHeadline, reviewNotices, scanHeadline } from "./wording.js";

export { type Annotation, buildAnnotations } from "./annotations.js";
export type { Links } from "./links.js";
export { renderComment } from "./markdown/documents.js";

const CHECK_ROWS = 200;
const LONGEST_TITLE = 200;

/** The `output` of a check run. The title is plain text; the rest is Markdown. */
export interface CheckOutput {
  readonly title: string;
  readonly summary: string;
  readonly text?: string;
}

/** Whether a review deserves a comment under `comment: auto`. Notes alone do not: every pull request would get them. */
export function hasSomethingToSay(review: Review): boolean {
  if (review.conclusion === "failure" || review.remarks.length > 0 || review.fixed.length > 0) return true;
  return reviewNotices(review).length > 0;
}

export function renderCheck(review: Review, links: Links): CheckOutput {
  const annotated = buildAnnotations(review).length;
  const others = review.remarks.length - annotated;
  const overflow =
    annotated > 0 &&
    others > 0 &&
    `The first ${thousands(annotated)} are annotated; ${counted(others, "more is", "more are")} not. ` +
      "`i18n-doctor review --base <base branch> --verbose` lists them all.";
  const text = review.outcome === "compared" && withinLimit(CHECK_ROWS, (most) => reviewDetails(review, most));
  return {
    title: capitalised(reviewHeadline(review)),
    summary: withinLimit(CHECK_ROWS, (most) => blocks(reviewBody(review, links, most), overflow)),
    ...(text && { text }),
  };
}

export function renderBaseline(scan: Scan, links: Links): CheckOutput {
  const purpose =
    scan.catalogs.length > 0 &&
    "This is the state of the whole project. It never fails, and a pull request answers only for what it changes.";
  const text = withinLimit(FINDINGS_PER_RULE, (most) => scanFindings(scan, links, most));
  return {
    title: scanHeadline(scan),
    summary: withinLimit(CHECK_ROWS, (most) => blocks(purpose, scanOverview(scan, most))),
    ...(text && { text }),
  };
}

/** `cause` is a plain sentence. */
export function renderFailure(cause: string): CheckOutput {
  return {
    title: clip(`Could not finish: ${plain(cause)}`, LONGEST_TITLE),
    summary: blocks(
      "**Nothing was checked,** so this check neither passes nor fails the commit.",
      prose(cause),
      "Re-run the check, or push again, to try once more.",
    ),
  };
}

export function renderSuggestion({ message, replacement }: Suggestion): string {
  return blocks(prose(message), fenced(replacement, "suggestion"));
}
