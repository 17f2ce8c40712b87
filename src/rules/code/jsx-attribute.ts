import { quote } from "../../text/quote.js";
import { defineRule, nameAlone } from "../rule.js";

export const jsxAttribute = defineRule({
  id: "jsx-attribute",
  subject: "hardcoded-text",
  category: "Code",
  severity: "warning",
  help: "Pass a translated value, or mark the line with an `i18n-ignore` comment.",
  serialize: nameAlone,
  *check({ kind, at, text, name }) {
    if (kind !== "attribute") return;
    yield {
      at,
      faults: [{ kind, name: text }],
      message: `${quote(name)} is hardcoded as ${quote(text)}, so it is never translated.`,
    };
  },
});
