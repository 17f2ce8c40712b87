import { quote } from "../../text/quote.js";
import { defineRule } from "../rule.js";
import type { HardcodedText } from "./subjects.js";

export const jsxAttribute = defineRule<HardcodedText>({
  id: "jsx-attribute",
  category: "Code",
  severity: "warning",
  help: "Pass a translated value, or mark the line with an `i18n-ignore` comment.",
  *check({ kind, at, text, name }) {
    if (kind !== "attribute") return;
    yield { at, detail: text, message: `${quote(name)} is hardcoded as ${quote(text)}, so it is never translated.` };
  },
});
