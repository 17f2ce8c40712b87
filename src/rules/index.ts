import type { Finding, RuleInfo } from "../model/finding.js";
import { brokenReference } from "./broken-reference.js";
import { changedLink } from "./changed-link.js";
import { jsxAttribute } from "./code/jsx-attribute.js";
import { jsxText } from "./code/jsx-text.js";
import { missingInRemote } from "./code/missing-in-remote.js";
import { missingValues } from "./code/missing-values.js";
import { orphanKeys } from "./code/orphan-keys.js";
import { stringVariable } from "./code/string-variable.js";
import { ternaryLocale } from "./code/ternary-locale.js";
import { toastMessage } from "./code/toast-message.js";
import { undefinedKeys } from "./code/undefined-keys.js";
import { unusedRemoteKey } from "./code/unused-remote-key.js";
import { copiedSource } from "./copied-source.js";
import { duplicateKey } from "./duplicate-key.js";
import { extraKeys } from "./extra-keys.js";
import { garbledText } from "./garbled-text.js";
import { invalidConfig } from "./invalid-config.js";
import { invalidFile } from "./invalid-file.js";
import { invalidMessage } from "./invalid-message.js";
import { markupInText } from "./markup-in-text.js";
import { markupMismatch } from "./markup-mismatch.js";
import { missingTranslations } from "./missing-translations.js";
import { placeholderMismatch } from "./placeholder-mismatch.js";
import { pluralForms } from "./plural-forms.js";
import type { FixKind, Rule } from "./rule.js";
import { staleTranslation } from "./stale-translation.js";
import { structureMismatch } from "./structure-mismatch.js";
import { unsafeMarkup } from "./unsafe-markup.js";
import { untranslated } from "./untranslated.js";
import { wrongLanguage } from "./wrong-language.js";

/** Rules on one subject run in this order, and the config's schema and SARIF list them in it. */
export const CONFIGURABLE_RULES: readonly Rule[] = [
  invalidFile,
  duplicateKey,
  missingTranslations,
  structureMismatch,
  untranslated,
  copiedSource,
  extraKeys,
  staleTranslation,
  placeholderMismatch,
  invalidMessage,
  markupMismatch,
  pluralForms,
  brokenReference,
  unsafeMarkup,
  changedLink,
  garbledText,
  wrongLanguage,
  orphanKeys,
  undefinedKeys,
  missingValues,
  jsxText,
  jsxAttribute,
  ternaryLocale,
  toastMessage,
  stringVariable,
  missingInRemote,
  unusedRemoteKey,
];

/** The rules, and the parts of them that look at a second kind of subject. */
export const CHECKS: readonly Rule[] = [...CONFIGURABLE_RULES, markupInText];

export const RULES: readonly RuleInfo[] = [...CONFIGURABLE_RULES, invalidConfig];

const FIX_KINDS: ReadonlyMap<string, FixKind | undefined> = new Map(
  CONFIGURABLE_RULES.map(({ id, fixable }) => [id, fixable]),
);

/** What `fix` may do about a finding, as its rule declares. */
export function fixFor({ rule }: Finding): FixKind | undefined {
  return FIX_KINDS.get(rule);
}
