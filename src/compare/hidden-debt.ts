/** A broken file or message hides the findings in it. Breaking it fixes none of them, and mending it introduces none. */

import type { Catalog } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import { invalidFile } from "../rules/invalid-file.js";
import { invalidMessage } from "../rules/invalid-message.js";
import { faultsBy } from "../rules/rule.js";
import type { Changes } from "./catalog-change.js";
import type { Difference } from "./difference.js";

/** Whether one of `breaks`, which are findings in `catalog`, kept a finding from being seen. */
function hiddenBy(breaks: readonly Finding[]): (finding: Finding, catalog: Catalog | undefined) => boolean {
  const places = new Set<string>();
  for (const finding of breaks) {
    const { rule, catalog, locale, namespace, key } = finding;
    if (faultsBy(invalidFile, finding).some(({ kind }) => kind !== "refused"))
      places.add(`${catalog}\0${locale}\0${namespace}`);
    if (rule === invalidMessage.id) places.add(`${catalog}\0${locale}\0${namespace}\0${key}`);
  }
  return ({ rule, locale, namespace, key }, catalog) => {
    if (!catalog || rule === invalidFile.id || places.size === 0) return false;
    const [own, source] = [locale, catalog.sourceLocale].map((code) => `${catalog.pattern}\0${code}\0${namespace}`);
    const isBehindMessage = rule !== invalidMessage.id && [own, source].some((file) => places.has(`${file}\0${key}`));
    return places.has(own as string) || places.has(source as string) || isBehindMessage;
  };
}

export function withoutHiddenDebt({ introduced, fixed, newFaults }: Difference, changes: Changes): Difference {
  const [wasHidden, isHidden] = [hiddenBy(fixed), hiddenBy(introduced)];
  const successors = new Map([...changes.values()].map(({ base, head }) => [base?.pattern, head]));
  return {
    newFaults,
    // Whether the change made such an error or only uncovered it cannot be told, so it is shown and does not block.
    introduced: introduced.map((finding) =>
      finding.severity === "error" && wasHidden(finding, changes.get(finding.catalog ?? "")?.base)
        ? { ...finding, severity: "warning" }
        : finding,
    ),
    fixed: fixed.filter(
      (finding) => finding.catalog === undefined || !isHidden(finding, successors.get(finding.catalog)),
    ),
  };
}
