import { quote } from "../../text/quote.js";
import { defineRule } from "../rule.js";
import type { HardcodedText } from "./subjects.js";

export const stringVariable = defineRule<HardcodedText>({
  id: "string-variable",
  category: "Code",
  severity: "warning",
  help: "Take the value from the catalog, or mark the line with an `i18n-ignore` comment.",
  *check({ kind, at, text, name }) {
    if (kind !== "variable") return;
    yield {
      at,
      detail: text,
      message: `${quote(name)} carries the hardcoded text ${quote(text)} to the interface, untranslated.`,
    };
  },
});
