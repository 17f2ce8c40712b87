import { groupBy } from "../model/collections.js";
import { type Category, SEVERITIES, type Severity } from "../model/finding.js";
import type { Summary } from "../model/report.js";
import { counted } from "../text/phrases.js";

const NOUNS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", info: "notice" };
/** Text that is broken comes before text that is merely absent. */
const URGENCY: readonly (Category | undefined)[] = ["Structure", "Quality", "Code", "Coverage", "Performance"];

/** A finding, or a remark that stands for `count` findings. */
interface Counted {
  readonly rule: string;
  readonly severity: Severity;
  readonly category?: Category;
  readonly count?: number;
}

export interface RuleGroup<Item> {
  readonly rule: string;
  readonly severity: Severity;
  readonly items: readonly Item[];
}

/** Errors first, and within a severity the most urgent rule first. */
export function groupByRule<Item extends Counted>(items: readonly Item[]): RuleGroup<Item>[] {
  const bySeverity = [...groupBy(items, ({ severity }) => severity).values()];
  const byRule = bySeverity.flatMap((own) => [...groupBy(own, ({ rule }) => rule).values()]);
  const groups = byRule.map((own) => {
    const { rule, severity } = own[0] as Item;
    return { rule, severity, items: own };
  });
  const rank = (group: RuleGroup<Item>): number =>
    SEVERITIES.indexOf(group.severity) * 10 + URGENCY.indexOf(group.items[0]?.category);
  return groups.sort((a, b) => rank(a) - rank(b));
}

/** The order for a list that may be cut short, or read only from the top. */
export function mostUrgentFirst<Item extends Counted>(items: readonly Item[]): Item[] {
  return groupByRule(items).flatMap((group) => group.items);
}

/** "2 errors, 1 warning", or with an adjective "2 new errors, 1 warning". Empty where there is nothing. */
export function tally(items: readonly Counted[], adjective?: string): string {
  const totals = { error: 0, warning: 0, info: 0 };
  for (const { severity, count = 1 } of items) totals[severity] += count;
  return SEVERITIES.filter((severity) => totals[severity] > 0)
    .map((severity, index) =>
      counted(totals[severity], `${adjective && !index ? `${adjective} ` : ""}${NOUNS[severity]}`),
    )
    .join(", ");
}

/** The same for a whole scan, whatever a filter leaves of its findings. */
export function summaryTally({ errors, warnings, infos }: Summary): string {
  const counts = { error: errors, warning: warnings, info: infos };
  return tally(SEVERITIES.map((severity) => ({ rule: "", severity, count: counts[severity] })));
}
