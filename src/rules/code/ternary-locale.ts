import { quote } from "../../text/quote.js";
import { defineRule, nameAlone } from "../rule.js";

export const ternaryLocale = defineRule({
  id: "ternary-locale",
  subject: "hardcoded-text",
  category: "Code",
  severity: "warning",
  help: "Put each wording into its own locale's catalog, under one key.",
  serialize: nameAlone,
  *check({ kind, at, text }) {
    if (kind !== "locale-choice") return;
    yield {
      at,
      faults: [{ kind, name: text }],
      message: `${quote(text)} is chosen by testing the locale, so no other language can have its own text.`,
    };
  },
});
