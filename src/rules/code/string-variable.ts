import { quote } from "../../text/quote.js";
import { defineRule, nameAlone } from "../rule.js";

export const stringVariable = defineRule({
  id: "string-variable",
  subject: "hardcoded-text",
  category: "Code",
  severity: "warning",
  help: "Take the value from the catalog, or mark the line with an `i18n-ignore` comment.",
  serialize: nameAlone,
  *check({ kind, at, text, name }) {
    if (kind !== "variable") return;
    yield {
      at,
      faults: [{ kind, name: text }],
      message: `${quote(name)} carries the hardcoded text ${quote(text)} to the interface, untranslated.`,
    };
  },
});
