import { unitId } from "../model/catalog.js";
import { joined } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { unfold } from "../rules/missing-translations.js";

type Parts = readonly (readonly Finding[])[];

/** Equal for two runs of the same keys that are missing in the same place. */
function identify({ catalog, locale, namespace, run = [] }: Finding): string {
  return `${catalog}\0${locale}\0${namespace}\0${run.map(({ key, context }) => unitId(key, context)).join("\0")}`;
}

function runsIn(parts: Parts, others: ReadonlySet<readonly Finding[]>): Map<Finding, string> {
  const findings = joined(parts.filter((part) => !others.has(part)));
  return new Map(findings.filter(({ run }) => run).map((finding) => [finding, identify(finding)]));
}

function unfoldUnmatched(parts: Parts, own: ReadonlyMap<Finding, string>, others: ReadonlyMap<Finding, string>): Parts {
  const matched = new Set(others.values());
  const isUnmatched = (finding: Finding): boolean => {
    const id = own.get(finding);
    return id !== undefined && !matched.has(id);
  };
  return parts.map((part) =>
    part.some(isUnmatched) ? part.flatMap((finding) => (isUnmatched(finding) ? unfold([finding]) : finding)) : part,
  );
}

/** Takes apart the runs of missing keys that a change has touched. One that both sides have is compared as a whole. */
export function unfoldChangedRuns(base: Parts, head: Parts): { base: Parts; head: Parts } {
  const [before, after] = [runsIn(base, new Set(head)), runsIn(head, new Set(base))];
  return { base: unfoldUnmatched(base, before, after), head: unfoldUnmatched(head, after, before) };
}
