import { append } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { Comparison } from "../pairing/messages.js";

/** The comparisons of each entry, so that an ICU message with a fault in five branches is one finding. */
export function byEntry(comparisons: readonly Comparison[]): Map<Entry, Comparison[]> {
  const grouped = new Map<Entry, Comparison[]>();
  for (const comparison of comparisons) {
    const { entry, turns } = comparison.rendering;
    // No number reaches a form that the language lacks, so no user sees what is wrong in it.
    const isUnreachable = turns.some(({ branch, numbers }) => numbers?.length === 0 && branch.label !== "");
    if (!isUnreachable) append(grouped, entry, comparison);
  }
  return grouped;
}
