import type { Policy } from "../config/policy.js";
import { joined } from "../model/collections.js";
import { type Fault, type Finding, faultId, SEVERITIES, type Severity } from "../model/finding.js";
import type { Problem, Rule } from "../rules/rule.js";

/** What a problem is about, where it does not say so itself. */
export interface FindingSubject {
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

const NO_FAULTS: readonly Fault[] = [];

/** `undefined` where the config silences the problem. */
export function toFinding(rule: Rule, problem: Problem, about: FindingSubject, policy: Policy): Finding | undefined {
  const { filePath, line, column } = problem.at;
  const locale = problem.locale ?? about.locale;
  const namespace = (problem.namespace ?? about.namespace) || undefined;
  const key = problem.key ?? about.key;
  const scope = policy.isSelective ? { path: filePath, otherPath: about.otherPath, locale, namespace, key } : undefined;
  const verdict = policy.judge(rule, problem, scope);
  if (!verdict) return undefined;
  const { faults = NO_FAULTS } = problem;
  return {
    filePath,
    line,
    column,
    rule: rule.id,
    category: rule.category,
    severity: verdict.severity,
    isConfigured: verdict.isConfigured,
    isLag: problem.isLag,
    isAcceptedByMerge: problem.isAcceptedByMerge && !verdict.isConfigured,
    count: problem.run?.length,
    run: problem.run,
    message: problem.message,
    help: problem.help ?? rule.help,
    locale,
    key,
    namespace,
    context: problem.context ?? about.context,
    catalog: problem.catalog ?? about.catalog,
    faults,
    detail: faults === NO_FAULTS ? "" : faults.map(rule.serialize ?? faultId).join("\n"),
    sourceText: problem.sourceText ?? about.sourceText,
    translationText: about.translationText,
  };
}

/** Errors, then warnings, then infos, each in the order given. */
export function bySeverity<Item extends { readonly severity: Severity }>(items: readonly Item[]): Item[] {
  return joined(SEVERITIES.map((severity) => items.filter((item) => item.severity === severity)));
}
