import { quote } from "../../text/quote.js";
import { defineRule } from "../rule.js";
import type { HardcodedText } from "./subjects.js";

export const jsxText = defineRule<HardcodedText>({
  id: "jsx-text",
  category: "Code",
  severity: "warning",
  help: "Move the text into the catalog, or mark the line with an `i18n-ignore` comment.",
  *check({ kind, at, text }) {
    if (kind !== "child") return;
    yield { at, detail: text, message: `The text ${quote(text)} is hardcoded, so it is never translated.` };
  },
});
