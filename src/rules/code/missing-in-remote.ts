import { quote } from "../../text/quote.js";
import { defineRule } from "../rule.js";
import { aboutKey, keyPhrase } from "./subjects.js";

export const missingInRemote = defineRule({
  id: "missing-in-remote",
  subject: "unpublished-key",
  category: "Coverage",
  severity: "warning",
  reportsAbsence: true,
  help: "Publish the key before this code is released.",
  *check(missed) {
    const hint = missed.nearest === undefined ? "" : ` Did you mean ${quote(missed.nearest)}?`;
    yield { ...aboutKey(missed), message: `The code uses ${keyPhrase(missed)}, which is not published.${hint}` };
  },
});
