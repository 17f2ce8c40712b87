import { quote } from "../../text/quote.js";
import { defineRule } from "../rule.js";
import type { HardcodedText } from "./subjects.js";

export const toastMessage = defineRule<HardcodedText>({
  id: "toast-message",
  category: "Code",
  severity: "warning",
  help: "Pass a translated message, or mark the line with an `i18n-ignore` comment.",
  *check({ kind, at, text, name }) {
    if (kind !== "toast") return;
    yield {
      at,
      detail: text,
      message: `${quote(name)} shows the hardcoded text ${quote(text)}, which is never translated.`,
    };
  },
});
