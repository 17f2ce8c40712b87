import type { Edit } from "../../text/edit.js";
import type { Patient } from "./patient.js";

/**
 * Proposes ways to mend one kind of fault, each a set of edits to the text. A proposal may be needless or wrong: the
 * rules judge them all, and a message is repaired only if one result stands out.
 */
export type Repair = (patient: Patient) => (readonly Edit[])[];

/** Two spellings of one name have this in common, whatever their case, spaces and separators. */
export function folded(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function sole<Item>(items: Iterable<Item>): Item | undefined {
  const distinct = [...new Set(items)];
  return distinct.length === 1 ? distinct[0] : undefined;
}

/** A pattern for any of the names as a whole word. Scripts without spaces may follow it directly. */
export function anyName(names: readonly string[]): string {
  const escaped = [...new Set(names)].map((name) => name.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  return String.raw`(?<![\w\p{sc=Latin}])(?:${escaped.join("|") || "(?!)"})(?![\w\p{sc=Latin}])`;
}
