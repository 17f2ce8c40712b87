/** `--format github`: annotations as GitHub Actions reads them from a step's output. */

import type { Remark, Review, Scan } from "../model/report.js";
import { thousands } from "../text/phrases.js";
import { type Annotation, explanation, MOST_ANNOTATIONS } from "./annotations.js";
import type { ReportContext } from "./context.js";
import { mostUrgentFirst } from "./groups.js";
import { reviewHeadline, scanHeadline, verdict } from "./wording.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

export function* scanAsWorkflowCommands(scan: Scan, context: ReportContext): Iterable<string> {
  yield* commands(mostUrgentFirst(scan.diagnostics), context);
  yield `i18n: ${scanHeadline(scan)}\n`;
}

export function* reviewAsWorkflowCommands(review: Review, context: ReportContext): Iterable<string> {
  if (review.settings.annotations) yield* commands(review.remarks, context);
  yield `i18n: ${reviewHeadline(review)}. ${verdict(review)}\n`;
}

function* commands(rows: readonly Omit<Remark, "count">[], { prefix, verbose }: ReportContext): Iterable<string> {
  const shown = verbose ? rows : rows.slice(0, MOST_ANNOTATIONS);
  for (const row of shown) {
    const place = `file=${escapeProperty(prefix + row.filePath)},line=${row.line},col=${row.column}`;
    yield `::${COMMANDS[row.severity]} ${place},title=${escapeProperty(row.rule)}::${escapeData(explanation(row))}\n`;
  }
  if (shown.length < rows.length) yield `…and ${thousands(rows.length - shown.length)} more (--verbose lists all)\n`;
}

/** An annotation of a check run, for a workflow whose token may not post one. */
export function annotationCommand({ annotation_level, path, start_line, title, message }: Annotation): string {
  const command = annotation_level === "failure" ? "error" : annotation_level;
  return `::${command} file=${escapeProperty(path)},line=${start_line},title=${escapeProperty(title)}::${escapeData(message)}`;
}

export function warningCommand(message: string): string {
  return `::warning title=i18n-doctor::${escapeData(message)}`;
}

/** The runner decodes `%25`, `%0D` and `%0A`. Other control characters are only kept from the terminal. */
function escapeData(text: string): string {
  return text.replace(/[%\p{Cc}]/gu, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
