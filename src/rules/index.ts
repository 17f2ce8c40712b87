import type { Finding, RuleInfo } from "../model/finding.js";
import { brokenReference } from "./broken-reference.js";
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
import { duplicateKey } from "./duplicate-key.js";
import { extraKeys } from "./extra-keys.js";
import { invalidConfig } from "./invalid-config.js";
import { invalidFile } from "./invalid-file.js";
import { invalidMessage } from "./invalid-message.js";
import { markupMismatch } from "./markup-mismatch.js";
import { missingTranslations } from "./missing-translations.js";
import { placeholderMismatch } from "./placeholder-mismatch.js";
import { pluralForms } from "./plural-forms.js";
import type { FixKind, Rule } from "./rule.js";
import { staleTranslation } from "./stale-translation.js";
import { structureMismatch } from "./structure-mismatch.js";
import { untranslated } from "./untranslated.js";

/** Rules on one subject run in this order, and the config's schema and SARIF list them in it. */
export const CONFIGURABLE_RULES: readonly Rule[] = [
  invalidFile,
  duplicateKey,
  missingTranslations,
  structureMismatch,
  untranslated,
  extraKeys,
  staleTranslation,
  placeholderMismatch,
  invalidMessage,
  markupMismatch,
  pluralForms,
  brokenReference,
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

export const RULES: readonly RuleInfo[] = [...CONFIGURABLE_RULES, invalidConfig];

/** What `fix` may do about a finding, as its rule declares. */
export function fixFor({ rule }: Finding): FixKind | undefined {
  return CONFIGURABLE_RULES.find(({ id }) => id === rule)?.fixable;
}
