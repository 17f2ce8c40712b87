import type { Finding, Severity } from "../engine/report.js";
import { counted } from "../text/phrases.js";

export const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];
const NOUNS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", info: "notice" };

export interface RuleGroup {
  readonly rule: string;
  readonly severity: Severity;
  readonly findings: readonly Finding[];
}

/** Errors first. Within a severity, text that is broken comes before text that is merely absent. */
export function groupByRule(findings: readonly Finding[]): RuleGroup[] {
  const groups = new Map<string, RuleGroup & { findings: Finding[] }>();
  for (const finding of findings) {
    const { rule, severity } = finding;
    const group = groups.get(severity + rule);
    if (group) group.findings.push(finding);
    else groups.set(severity + rule, { rule, severity, findings: [finding] });
  }
  const rank = ({ severity, findings: [first] }: RuleGroup): number =>
    SEVERITIES.indexOf(severity) * 10 + URGENCY.indexOf(first?.category ?? "");
  return [...groups.values()].sort((a, b) => rank(a) - rank(b) || b.findings.length - a.findings.length);
}

const URGENCY: readonly string[] = ["Structure", "Quality", "Code", "Coverage", "Performance"];

/** "3 errors", or with an adjective "3 new errors". */
export function severityCount(count: number, severity: Severity, adjective?: string): string {
  return counted(count, adjective ? `${adjective} ${NOUNS[severity]}` : NOUNS[severity]);
}

/** How many findings these are or stand for. */
export function totalOf(items: readonly { readonly severity: Severity; readonly count?: number }[]): number {
  return items.reduce((total, { count = 1 }) => total + count, 0);
}

/** "2 errors, 1 warning"; empty where there is nothing. The adjective is said once. */
export function tally(items: Parameters<typeof totalOf>[0], adjective?: string): string {
  return SEVERITIES.map((severity) => [severity, totalOf(items.filter((item) => item.severity === severity))] as const)
    .filter(([, count]) => count > 0)
    .map(([severity, count], index) => severityCount(count, severity, index === 0 ? adjective : undefined))
    .join(", ");
}
