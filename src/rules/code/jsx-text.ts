import { quote } from "../../text/quote.js";
import { defineRule, nameAlone } from "../rule.js";

export const jsxText = defineRule({
  id: "jsx-text",
  subject: "hardcoded-text",
  category: "Code",
  severity: "warning",
  help: "Move the text into the catalog, or mark the line with an `i18n-ignore` comment.",
  serialize: nameAlone,
  *check({ kind, at, text }) {
    if (kind !== "child") return;
    yield {
      at,
      faults: [{ kind, name: text }],
      message: `The text ${quote(text)} is hardcoded, so it is never translated.`,
    };
  },
});
