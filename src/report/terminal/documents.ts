/** `--format eslint`. The errors, the verdict and the next step come last, where a terminal leaves the reader. */

import type { Review, Scan } from "../../model/report.js";
import type { ReportContext } from "../context.js";
import { shownCatalogs } from "../filter.js";
import { summaryTally } from "../groups.js";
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
import { nextSteps, repairStep } from "./next-steps.js";
import { Painter } from "./paint.js";
import { mergeLocales } from "./rows.js";
import { Sections } from "./sections.js";
import { fitted } from "./wrap.js";

export function scanAsText(scan: Scan, context: ReportContext): Iterable<string> {
  return fitted(scanLines(scan, context), context.width);
}

export function reviewAsText(review: Review, context: ReportContext): Iterable<string> {
  return fitted(reviewLines(review, context), context.width);
}

function* scanLines(scan: Scan, context: ReportContext): Iterable<string> {
  const paint = new Painter(context.colour);
  const sections = new Sections(paint, context.verbose);
  // The notes on the filter and on the config stand at the end, beside the figures that they qualify.
  const notes = scan.notes.filter((note) => note !== scan.filtered?.note && !scan.configNotes?.includes(note));
  if (scan.catalogs.length === 0) {
    yield* sections.findings(scan.diagnostics, mergeLocales);
    yield* sections.sentences("Notes", notes);
    yield* sections.noCatalog();
    yield* sections.cautions(scan.configNotes);
    return;
  }
  if (!context.quiet) {
    yield* sections.catalogs(scan.catalogs);
    yield* sections.coverage(shownCatalogs(scan));
    yield* sections.sentences("Notes", [translationsSentence(scan.translations), ...notes]);
  }
  yield* sections.findings(scan.diagnostics, mergeLocales);
  yield* sections.score(scan.score);
  const { errors, warnings } = scan.summary;
  const style = errors > 0 ? "red" : warnings > 0 ? "yellow" : "green";
  yield `${paint.text(`${summaryTally(scan.summary) || "No problems"}.`, style)} ${checkedSummary(scan)}`;
  yield* sections.cautions(scan.configNotes);
  if (scan.filtered) yield paint.sentence(scan.filtered.note);
  for (const step of nextSteps(scan.diagnostics, context)) yield paint.sentence(step);
}

function* reviewLines(review: Review, context: ReportContext): Iterable<string> {
  const paint = new Painter(context.colour);
  const sections = new Sections(paint, context.verbose);
  const rows = tableRemarks(review);
  // Only the notes say why a check is neutral.
  if (!context.quiet || review.conclusion === "neutral") yield* reviewBackground(review, sections, context.verbose);
  yield* sections.findings(rows, (remarks, most) => remarks.slice(0, most));
  yield* sections.cautions(review.configNotes);
  if (needsCatalogAdvice(review)) {
    yield* sections.noCatalog();
    return;
  }
  const hasScore = review.outcome === "compared" && review.head.catalogs.length > 0;
  if (hasScore && !context.quiet) yield* sections.score(review.head.score);
  yield paint.text(capitalised(reviewHeadline(review)), review.conclusion === "failure" ? "red" : "green");
  yield paint.sentence(rows.length > 0 ? verdict(review) : `${verdict(review)} ${adviceWithoutRemarks(review)}`);
  const repairable = rows.filter(({ repairedText }) => repairedText !== undefined).length;
  if (repairable > 0) yield paint.sentence(repairStep(repairable, context));
}

function* reviewBackground(review: Review, sections: Sections, isVerbose: boolean): Iterable<string> {
  const notes = review.notes.filter((note) => !review.configNotes?.includes(note));
  if (review.outcome === "compared") {
    const fixed = isVerbose ? review.fixed.map(({ rule, message }) => `${message} (${rule})`) : [];
    yield* sections.sentences("Fixed", fixed);
    yield* sections.sentences("Changes", [...reviewNotices(review), reviewProgress(review)].filter(Boolean));
    yield* sections.sentences("Notes", [translationsSentence(review.translations), ...notes]);
  } else {
    yield* sections.sentences("Changes", reviewNotices(review));
    yield* sections.sentences("Notes", notes);
  }
}
