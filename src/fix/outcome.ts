import type { Address } from "../model/address.js";
import type { FixKind } from "../rules/rule.js";

/** Why a key was left as it is. Each completes "… because ", some of them after the outcome's `subject`. */
const REASONS = {
  guessedSource: "the source locale is a guess. Set `sourceLocale` in the config",
  format: "their format leaves that to its own tools",
  unsafe: "that cannot be done without changing or breaking something else, or without guessing how to write it",
  noFile:
    "their file is hidden from the scan, as a link or an ignored file is, or cannot be written back byte for byte",
  unreadableSource: "a source file cannot be read",
  nothingShared: "their file has no key in common with the source. Delete it, or correct its structure",
  usedInCode: "code uses them. Add them to the source",
  reachable: "the repository's text names them, or a computed key can reach them",
  unsearched: "may use them, and is too large or cannot be read. List a large file under `ignore.paths`",
  dependency: "their scope is named after a dependency, which may supply their source text",
  readOnly: "their file is read-only",
  mayBeMeant: "they use a name that the code may pass or that the source has elsewhere, so it may be no slip",
  otherCatalog: "the source of another catalog has them, and the runtime merges the two",
  framework: "may supply their source text",
  keyIsText: "they read like text, and the runtime shows a key that the source lacks as it is",
  variant: "the runtime may pick them as a plural form, a context or the fallback of a source key",
  listItem: "they are items of a list that the source has too",
  renamed: "they hold the only translation of a renamed key",
  notText: "they hold a number, a boolean or a symbol, which is not translated",
  branches: "their variants cannot be taken apart into sentences",
  ownList: "they would lengthen a list that the locale has",
  pluralText:
    "the plural rules of their language would give some number another of the source's forms than it gets now",
  pluralForms: "the plural forms of their language are not known",
} as const;

export type Reason = keyof typeof REASONS;
export type Action = FixKind | "rename";

/** What became of one key of one locale. */
export interface Outcome extends Address {
  readonly action: Action;
  readonly path: string;
  /** Set where nothing was done. */
  readonly reason?: Reason;
  /** With the reasons `framework` and `unsearched`: what the reason speaks of. */
  readonly subject?: string;
  /** For a repair, the text; for a rename, the key. */
  readonly from?: string;
  readonly to?: string;
}

export function describeReason({ reason = "unsafe", subject }: Pick<Outcome, "reason" | "subject">): string {
  return subject ? `${subject} ${REASONS[reason]}` : REASONS[reason];
}
