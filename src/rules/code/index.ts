import type { RuleInfo } from "../rule.js";
import { jsxAttribute } from "./jsx-attribute.js";
import { jsxText } from "./jsx-text.js";
import { missingInRemote } from "./missing-in-remote.js";
import { orphanKeys } from "./orphan-keys.js";
import { stringVariable } from "./string-variable.js";
import { ternaryLocale } from "./ternary-locale.js";
import { toastMessage } from "./toast-message.js";
import { undefinedKeys } from "./undefined-keys.js";
import { unusedRemoteKey } from "./unused-remote-key.js";

export const TEXT_RULES = [jsxText, jsxAttribute, ternaryLocale, toastMessage, stringVariable];

export const CODE_RULES: readonly RuleInfo[] = [
  orphanKeys,
  undefinedKeys,
  ...TEXT_RULES,
  missingInRemote,
  unusedRemoteKey,
];
