/** The rows of one rule in a terminal. */

import { groupBy } from "../../model/collections.js";
import type { Finding } from "../../model/finding.js";
import type { Remark } from "../../model/report.js";
import { groupMessage, summaryFor } from "../../rules/group-message.js";
import { unfold } from "../../rules/missing-translations.js";
import type { Location } from "../../text/position.js";

const MOST_LOCALES = 8;

export interface Row extends Remark {
  /** The other lines that it stands for. */
  readonly others?: readonly Location[];
}

/** The first `most` rows of a rule's findings. A key that has the same fault in several locales is one row. */
export function mergeLocales(findings: readonly Finding[], most: number): Row[] {
  // A rule may have a million findings, so only those on the first keys are compared.
  const keys = firstKeys(findings, most);
  const candidates = unfold(findings, (key) => keys.has(key)).filter((finding) => keys.has(finding.key ?? finding));
  const groups = [...groupBy(candidates, sameness).values()].slice(0, most) as [Finding, ...Finding[]][];
  return groups.map((group) => {
    const [first] = group;
    const others = group.filter(({ filePath, line }) => filePath !== first.filePath || line !== first.line);
    return { ...first, message: groupMessage(group, Math.max(most, MOST_LOCALES)), count: group.length, others };
  });
}

/** A finding with no key stands for itself. */
function firstKeys(findings: readonly Finding[], most: number): Set<string | Finding> {
  const keys = new Set<string | Finding>();
  for (const finding of findings) {
    for (const { key } of finding.run ?? [finding]) if (keys.add(key ?? finding).size >= most) return keys;
  }
  return keys;
}

function sameness(finding: Finding): unknown {
  const { catalog, namespace, key, context, locale, detail, help } = finding;
  if (key === undefined || locale === undefined) return finding;
  return JSON.stringify([catalog, namespace, key, context, help, summaryFor(finding) ? "" : detail]);
}
