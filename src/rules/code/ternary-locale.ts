import { quote } from "../../text/quote.js";
import { defineRule } from "../rule.js";
import type { HardcodedText } from "./subjects.js";

export const ternaryLocale = defineRule<HardcodedText>({
  id: "ternary-locale",
  category: "Code",
  severity: "warning",
  help: "Put each wording into its own locale's catalog, under one key.",
  *check({ kind, at, text }) {
    if (kind !== "locale-choice") return;
    yield {
      at,
      detail: text,
      message: `${quote(text)} is chosen by testing the locale, so no other language can have its own text.`,
    };
  },
});
