/** `--format markdown`. Unless it is verbose, a review's is the App's comment. */

import type { Review, Scan } from "../../model/report.js";
import type { ReportContext } from "../context.js";
import type { Links } from "../links.js";
import { reviewHeadline, scanHeadline } from "../wording.js";
import { blocks, withinLimit } from "./blocks.js";
import { reviewBody } from "./review.js";
import { scanFindings, scanOverview } from "./scan.js";

const COMMENT_ROWS = 40;
const OVERVIEW_ROWS = 30;
export const FINDINGS_PER_RULE = 5;

export function renderComment(review: Review, links: Links): string {
  return withinLimit(COMMENT_ROWS, (most) => reviewDocument(review, links, most));
}

export function reviewAsMarkdown(review: Review, { links, verbose }: ReportContext): string {
  return `${verbose ? reviewDocument(review, links, Number.POSITIVE_INFINITY) : renderComment(review, links)}\n`;
}

export function scanAsMarkdown(scan: Scan, { links, verbose }: ReportContext): string {
  const [rows, perRule] = verbose
    ? [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY]
    : [OVERVIEW_ROWS, FINDINGS_PER_RULE];
  return `${blocks(`### i18n: ${scanHeadline(scan)}`, scanOverview(scan, rows), scanFindings(scan, links, perRule))}\n`;
}

function reviewDocument(review: Review, links: Links, most: number): string {
  return blocks(`### i18n: ${reviewHeadline(review)}`, reviewBody(review, links, most));
}
