import type { KeyPair } from "../pairing/keys.js";
import { brokenReference } from "./broken-reference.js";
import { CODE_RULES } from "./code/index.js";
import { duplicateKey } from "./duplicate-key.js";
import { extraKeys } from "./extra-keys.js";
import { invalidConfig } from "./invalid-config.js";
import { invalidFile } from "./invalid-file.js";
import { invalidMessage } from "./invalid-message.js";
import { markupMismatch } from "./markup-mismatch.js";
import { missingTranslations } from "./missing-translations.js";
import { placeholderMismatch } from "./placeholder-mismatch.js";
import { pluralForms } from "./plural-forms.js";
import type { Rule, RuleInfo } from "./rule.js";
import { staleTranslation } from "./stale-translation.js";
import { structureMismatch } from "./structure-mismatch.js";
import { untranslated } from "./untranslated.js";

export const FILE_RULES = [invalidFile, duplicateKey];
/** By the status of the keys that they look at. */
export const KEY_RULES: Readonly<Partial<Record<KeyPair["status"], readonly Rule<KeyPair>[]>>> = {
  clash: [structureMismatch],
  blank: [untranslated],
  extra: [extraKeys],
};
export const ABSENCE_RULES = [missingTranslations];
export const MESSAGE_RULES = [placeholderMismatch, invalidMessage, markupMismatch, pluralForms, brokenReference];
export const REWORDING_RULES = [staleTranslation];

export const CONFIGURABLE_RULES: readonly RuleInfo[] = [
  ...FILE_RULES,
  ...ABSENCE_RULES,
  ...Object.values(KEY_RULES).flat(),
  ...REWORDING_RULES,
  ...MESSAGE_RULES,
  ...CODE_RULES,
];

export const RULES: readonly RuleInfo[] = [...CONFIGURABLE_RULES, invalidConfig];
