import type { Finding } from "../../model/finding.js";
import type { Scan } from "../../model/report.js";
import { bar } from "../figures.js";
import { shownCatalogs } from "../filter.js";
import { groupByRule, type RuleGroup, tally } from "../groups.js";
import type { Links } from "../links.js";
import { checkedSummary, translationsSentence } from "../wording.js";
import { blocks, bullets, ICONS, noCatalogAdvice, table } from "./blocks.js";
import { cell, place, prose } from "./escape.js";
import { catalogsTable, categoriesTable, coverageTable } from "./health.js";

/** The score, the catalogs and each locale's coverage. No list is longer than `most`. */
export function scanOverview(scan: Scan, most: number): string {
  const { score, catalogs, notes } = scan;
  if (catalogs.length === 0) return blocks(noCatalogAdvice(), bullets(notes, most));
  const standing = `${score.passed ? "meets" : "is under"} the threshold of ${score.passThreshold}`;
  return blocks(
    `\`${bar(score.total)}\` **${score.total} / 100** ${standing}. ${checkedSummary(scan)}`,
    categoriesTable(score),
    section("Catalogs", catalogsTable(catalogs, most)),
    section("Coverage", coverageTable(shownCatalogs(scan), most)),
    section("Notes", bullets([translationsSentence(scan.translations), ...notes], most)),
  );
}

/** The first `mostPerRule` findings of each rule. */
export function scanFindings({ diagnostics }: Scan, links: Links, mostPerRule: number): string {
  const ruleSection = ({ rule, severity, items }: RuleGroup<Finding>): string => {
    const toCells = (finding: Finding) => [place(finding, links), cell(finding.message)];
    return section(
      `${ICONS[severity]} ${prose(rule)}: ${tally(items)}`,
      table(["Where", "What"], items, toCells, mostPerRule),
    );
  };
  return blocks(...groupByRule(diagnostics).map(ruleSection));
}

function section(heading: string, body: string): string {
  return body && `#### ${heading}\n\n${body}`;
}
