import type { Severity } from "../model/finding.js";
import type { Remark, Review } from "../model/report.js";
import { plain } from "./sentence.js";
import { placedHelp } from "./wording.js";

export const MOST_ANNOTATIONS = 200;
const LEVELS = { error: "failure", warning: "warning", info: "notice" } as const satisfies Record<Severity, string>;

/** An annotation as GitHub's Checks API takes it. Its message is plain text, not Markdown. */
export interface Annotation {
  readonly path: string;
  readonly start_line: number;
  readonly end_line: number;
  readonly annotation_level: (typeof LEVELS)[Severity];
  readonly title: string;
  readonly message: string;
}

/** The remarks are sorted with errors first, so the limit cuts off the least severe. */
export function buildAnnotations({ settings, remarks }: Review): Annotation[] {
  if (!settings.annotations) return [];
  return remarks.slice(0, MOST_ANNOTATIONS).map((remark) => ({
    path: remark.filePath,
    start_line: remark.line,
    end_line: remark.line,
    annotation_level: LEVELS[remark.severity],
    title: remark.rule,
    message: explanation(remark),
  }));
}

/** What is wrong and how to mend it, a line each. */
export function explanation({
  message,
  help,
  repairedText,
  affected,
}: Pick<Remark, "message" | "help" | "repairedText" | "affected">): string {
  const repair = repairedText === undefined ? [] : [`Repaired text: ${repairedText}`];
  return [message, placedHelp({ help, affected }), ...repair].map(plain).join("\n");
}
