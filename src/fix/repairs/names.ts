import { escapeRegExp } from "../../text/regexp.js";

/** A name without its case, spaces and separators, so that two spellings of it can be compared. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** A pattern for any of the names as a whole word. Scripts without spaces may follow it directly. */
export function anyName(names: readonly string[]): string {
  const escaped = [...new Set(names)].map(escapeRegExp);
  return String.raw`(?<![\w\p{sc=Latin}])(?:${escaped.join("|") || "(?!)"})(?![\w\p{sc=Latin}])`;
}
