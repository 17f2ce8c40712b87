import type { Policy } from "../config/policy.js";
import { groupBy, joined } from "../model/collections.js";
import type { Finding } from "../model/report.js";
import { type Problem, type RuleInfo, SEVERITIES, type Severity } from "../rules/rule.js";
import { runsOf } from "../rules/runs.js";

/** What a problem is about, where it does not say so itself. */
export interface About {
  readonly catalog?: string;
  readonly locale?: string;
  readonly namespace?: string;
  readonly key?: string;
  readonly context?: string;
  readonly sourceText?: string;
  readonly translationText?: string;
  /** The file that lacks a missing translation. */
  readonly otherPath?: string;
}

/** `undefined` where the config silences the problem. */
export function toFinding(rule: RuleInfo, problem: Problem, about: About, policy: Policy): Finding | undefined {
  const { filePath, line, column } = problem.at;
  const locale = problem.locale ?? about.locale;
  const namespace = (problem.namespace ?? about.namespace) || undefined;
  const key = problem.key ?? about.key;
  const scope = policy.isSelective ? { path: filePath, otherPath: about.otherPath, locale, namespace, key } : undefined;
  const severity = policy.severityOf(rule, problem, scope);
  if (!severity) return undefined;
  return {
    filePath,
    line,
    column,
    rule: rule.id,
    category: rule.category,
    severity,
    message: problem.message,
    help: problem.help ?? rule.help,
    locale,
    key,
    namespace,
    context: problem.context ?? about.context,
    catalog: problem.catalog ?? about.catalog,
    detail: problem.detail ?? "",
    sourceText: problem.sourceText ?? about.sourceText,
    translationText: about.translationText,
  };
}

/** Errors, then warnings, then infos, each in the order given. */
export function bySeverity<Item extends { readonly rule: string; readonly severity: Severity }>(
  items: readonly Item[],
): Item[] {
  const runs = groupBy(runsOf(items), ({ first }) => first.severity);
  return joined(SEVERITIES.flatMap((severity) => runs.get(severity) ?? []).map((run) => run.items));
}
