import { defineRule } from "../rule.js";
import { aboutKey, keyPhrase } from "./subjects.js";

export const orphanKeys = defineRule({
  id: "orphan-keys",
  subject: "unused-key",
  category: "Performance",
  severity: "warning",
  help: "Remove the key from every locale, or declare its use with an `i18n-keys:` comment in the code.",
  *check(unused) {
    yield { ...aboutKey(unused), message: `No code uses ${keyPhrase(unused)}.` };
  },
});
