import { append } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { RenderingPair } from "../pairing/messages.js";

/** The renderings of each entry, so that an ICU message with a fault in five branches is one finding. */
export function byEntry(
  renderings: readonly RenderingPair[],
  mattersUnseen?: (pair: RenderingPair) => boolean,
): Map<Entry, RenderingPair[]> {
  const grouped = new Map<Entry, RenderingPair[]>();
  for (const pair of renderings) {
    const { entry, selections } = pair.rendering;
    // No number reaches a form that the language lacks, so no user sees what is wrong in it.
    const isUnreachable = selections.some(({ branch, numbers }) => numbers?.length === 0 && branch.label !== "");
    if (!isUnreachable || mattersUnseen?.(pair)) append(grouped, entry, pair);
  }
  return grouped;
}
