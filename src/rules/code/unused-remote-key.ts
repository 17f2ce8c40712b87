import { defineRule } from "../rule.js";
import { aboutKey, keyPhrase } from "./subjects.js";

export const unusedRemoteKey = defineRule({
  id: "unused-remote-key",
  subject: "unused-published-key",
  category: "Performance",
  severity: "info",
  help: "Unpublish the key once no released version needs it, or declare its use with an `i18n-keys:` comment.",
  *check(unused) {
    yield { ...aboutKey(unused), message: `${keyPhrase(unused)} is published, but no code uses it.` };
  },
});
