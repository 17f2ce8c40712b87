import { countFindings, SEVERITIES, type Severity } from "../../model/finding.js";
import type { FullReview, Review } from "../../model/report.js";
import { RULES } from "../../rules/index.js";
import { thousands } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { groupByRule } from "../groups.js";
import type { Links } from "../links.js";
import {
  adviceWithoutRemarks,
  needsCatalogAdvice,
  reasonForFall,
  reviewNotices,
  reviewProgress,
  tableRemarks,
  translationsSentence,
  verdict,
} from "../wording.js";
import { blocks, bullets, details, findingsTable, ICONS, noCatalogAdvice, table } from "./blocks.js";
import { cell, place, prose } from "./escape.js";
import { catalogsTable, categoriesTable, coverageTable } from "./health.js";

/** A longer table would push the rest of the conversation off the screen, so its other rows are folded. */
const OPEN_ROWS = 10;
const HEADINGS: Readonly<Record<Severity, string>> = { error: "Errors", warning: "Warnings", info: "Notices" };

/** All that a comment and a check's summary share. No list is longer than `most`. */
export function reviewBody(review: Review, links: Links, most: number): string {
  if (needsCatalogAdvice(review)) return blocks(noCatalogAdvice(), bullets(review.notes, most));
  const { configNotes = [] } = review;
  const otherNotes = review.notes.filter((note) => !configNotes.includes(note));
  const notes = bullets(otherNotes, most);
  const full = review.outcome === "compared" ? review : undefined;
  const { open, folded } = remarkTables(review, links, most);
  const hasChangedFindings = review.introduced.length > 0 || review.fixed.length > 0;
  return blocks(
    `**${prose(verdict(review))}** ${firstStep(review, links)}`,
    open,
    bullets([...configNotes, ...reviewNotices(review)], most),
    full && prose(reviewProgress(full)),
    ...folded,
    // The notes explain why a check is neutral, so there they are not folded.
    review.conclusion === "neutral"
      ? notes
      : details(`Notes on what was checked (${thousands(otherNotes.length)})`, notes),
    full && hasChangedFindings && `<sub>${prose(translationsSentence(full.translations))}</sub>`,
  );
}

/** The state of the project after the change, for a check's page. */
export function reviewDetails({ base, head, fixed }: FullReview, most: number): string {
  // A fixed finding's line is the base's, so it is not linked at the head.
  const fixedRows = table(["Rule", "What was wrong"], fixed, ({ rule, message }) => [cell(rule), cell(message)], most);
  const coverage = coverageTable(head.catalogs, most);
  return blocks(
    head.catalogs.length > 0 && categoriesTable(head.score, base.catalogs.length > 0 ? base.score : undefined),
    catalogsTable(head.catalogs, most),
    details("Coverage by locale", coverage),
    details(`Fixed (${thousands(fixed.length)})`, fixedRows),
  );
}

/** It sends the author only to a line that is wrong, which need not be the line that they changed. */
function firstStep(review: Review, links: Links): string {
  const [first, second] = tableRemarks(review);
  if (!first || (first.severity === "info" && review.conclusion === "neutral"))
    return prose(adviceWithoutRemarks(review));
  if (first.severity === "info" && review.conclusion === "success")
    return prose(reasonForFall(review) ?? "Nothing needs fixing.");
  if (RULES.some(({ id, reportsAbsence }) => id === first.rule && reportsAbsence))
    return prose(`${first.message} ${first.help}`);
  const [wrong = first, ...others] = first.affected ?? [];
  const isFirstOfMany = second?.severity === first.severity || others.length > 0;
  const lead = review.conclusion === "failure" ? (isFirstOfMany ? "Start with" : "Fix") : "Worth a look:";
  const cause = wrong === first ? "" : `, which the change to ${prose(quote(first.filePath))} affects`;
  return `${lead} ${place(wrong, links)}${cause}. ${prose(first.help)}`;
}

/** The most severe remarks are shown open, unless they are only notices; the others are folded. */
function remarkTables(review: Review, links: Links, most: number): { open: string; folded: string[] } {
  const remarks = tableRemarks(review);
  const topSeverity = remarks[0]?.severity === "info" ? undefined : remarks[0]?.severity;
  const open = remarks.filter(({ severity }) => severity === topSeverity).slice(0, Math.min(OPEN_ROWS, most));
  const folded = SEVERITIES.map((severity) => {
    const isContinued = severity === topSeverity;
    const rows = remarks.filter((remark) => remark.severity === severity).slice(isContinued ? open.length : 0);
    const heading = isContinued ? `More ${HEADINGS[severity].toLowerCase()}` : HEADINGS[severity];
    return details(`${heading} (${thousands(countFindings(rows))})`, findingsTable(rows, links, most));
  });
  const byRule = groupByRule(remarks)
    .map(({ severity, rule, items }) => `${ICONS[severity]} ${prose(rule)} ${thousands(countFindings(items))}`)
    .join(" · ");
  const overview = remarks.length > Math.min(OPEN_ROWS, most) && `By rule: ${byRule}`;
  return { open: blocks(findingsTable(open, links, most), overview), folded };
}
