/** The rules whose findings may have a certain repair. A review loads no more of this folder unless it has one. */
export const REPAIRABLE_RULES: ReadonlySet<string> = new Set([
  "placeholder-mismatch",
  "invalid-message",
  "plural-forms",
]);
