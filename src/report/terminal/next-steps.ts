/** The commands that a terminal report ends on. */

import type { Finding } from "../../model/finding.js";
import { thousands } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import type { ReportContext } from "../context.js";
import { groupByRule } from "../groups.js";

/** A folder is named only if any shell would take it as it stands. */
const PLAIN_PATH = /^[\w./][\w./-]*$/;

export function repairStep(count: number, { fixDir }: ReportContext): string {
  const dir = fixDir === undefined ? "" : ` ${PLAIN_PATH.test(fixDir) ? fixDir : "<dir>"}`;
  return `${thousands(count)} can be repaired by ${quote(`i18n-doctor fix${dir}`, Number.POSITIVE_INFINITY)}.`;
}

export function nextSteps(findings: readonly Finding[], context: ReportContext): string[] {
  const { repairable = 0 } = context;
  const steps = repairable > 0 ? [repairStep(repairable, context)] : [];
  const gravest = findings.filter(({ severity }) => severity === findings[0]?.severity);
  const [mostUrgent] = repairable < findings.length ? groupByRule(gravest) : [];
  if (mostUrgent) steps.push(`To learn about a rule, run \`i18n-doctor explain ${mostUrgent.rule}\`.`);
  return steps;
}
