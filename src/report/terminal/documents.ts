/** `--format eslint`. The verdict comes last, where a terminal leaves the reader. */

import type { Review, Scan } from "../../model/report.js";
import type { ReportContext } from "../context.js";
import { tally } from "../groups.js";
import {
  adviceWithoutRemarks,
  capitalised,
  checkedSummary,
  needsCatalogAdvice,
  reviewHeadline,
  reviewNotices,
  reviewProgress,
  tableRemarks,
  translationsSentence,
  verdict,
} from "../wording.js";
import { Painter } from "./paint.js";
import { Sections } from "./sections.js";

export function* scanAsText(scan: Scan, context: ReportContext): Iterable<string> {
  for (const line of scanLines(scan, context)) yield `${line}\n`;
}

export function* reviewAsText(review: Review, context: ReportContext): Iterable<string> {
  for (const line of reviewLines(review, context)) yield `${line}\n`;
}

function* scanLines(scan: Scan, { colour, verbose }: ReportContext): Iterable<string> {
  const paint = new Painter(colour);
  const sections = new Sections(paint, verbose);
  yield* sections.findings(scan.diagnostics);
  if (scan.catalogs.length === 0) {
    yield* sections.sentences("Notes", scan.notes);
    yield* sections.noCatalog();
    return;
  }
  yield* sections.catalogs(scan.catalogs);
  yield* sections.coverage(scan.catalogs);
  yield* sections.sentences("Notes", [translationsSentence(scan.translations), ...scan.notes]);
  yield* sections.score(scan.score);
  const { errors, warnings } = scan.summary;
  const style = errors > 0 ? "red" : warnings > 0 ? "yellow" : "green";
  yield `${paint.text(`${tally(scan.diagnostics) || "No problems"}.`, style)} ${checkedSummary(scan)}`;
}

function* reviewLines(review: Review, { colour, verbose }: ReportContext): Iterable<string> {
  const paint = new Painter(colour);
  const sections = new Sections(paint, verbose);
  const rows = tableRemarks(review);
  yield* sections.findings(rows);
  if (review.outcome === "compared") {
    const fixed = verbose ? review.fixed.map(({ rule, message }) => `${message} (${rule})`) : [];
    yield* sections.sentences("Fixed", fixed);
    yield* sections.sentences("Changes", [...reviewNotices(review), reviewProgress(review)].filter(Boolean));
    yield* sections.sentences("Notes", [translationsSentence(review.translations), ...review.notes]);
    if (review.head.catalogs.length > 0) yield* sections.score(review.head.score);
  } else {
    yield* sections.sentences("Changes", reviewNotices(review));
    yield* sections.sentences("Notes", review.notes);
  }
  if (needsCatalogAdvice(review)) {
    yield* sections.noCatalog();
    return;
  }
  yield paint.text(capitalised(reviewHeadline(review)), review.conclusion === "failure" ? "red" : "green");
  yield paint.sentence(rows.length > 0 ? verdict(review) : `${verdict(review)} ${adviceWithoutRemarks(review)}`);
}
