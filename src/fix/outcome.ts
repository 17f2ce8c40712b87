import type { Address } from "../model/address.js";
import type { FixKind } from "../rules/rule.js";

/** Why a key was left as it is. Each completes "… because ", and `framework` does so after its supplier. */
const REASONS = {
  guessedSource: "the source locale is a guess. Set `sourceLocale` in the config",
  format: "their format leaves that to its own tools",
  unsafe: "that cannot be done without changing or breaking something else, or without guessing how to write it",
  noFile:
    "their file is hidden from the scan, as a link or an ignored file is, or cannot be written back byte for byte",
  unreadableSource: "a source file cannot be read",
  nothingShared: "their file has no key in common with the source. Delete it, or correct its structure",
  usedInCode: "code uses them. Add them to the source",
  otherCatalog: "the source of another catalog has them, and the runtime merges the two",
  framework: "may supply their source text",
  keyIsText: "they read like text, and the runtime shows a key that the source lacks as it is",
  variant: "the runtime may pick them as a plural or gender form of a source key",
  listItem: "they are items of a list that the source has too",
  renamed: "they hold the only translation of a renamed key",
  notText: "they hold a number, a boolean or a symbol, which has no empty form",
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
  /** With the reason `framework`: what may supply the source text. */
  readonly supplier?: string;
  /** For a repair, the text; for a rename, the key. */
  readonly from?: string;
  readonly to?: string;
}

export function describeReason({ reason = "unsafe", supplier }: Outcome): string {
  return supplier ? `${supplier} ${REASONS[reason]}` : REASONS[reason];
}
