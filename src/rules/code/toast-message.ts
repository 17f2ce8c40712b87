import { quote } from "../../text/quote.js";
import { defineRule, nameAlone } from "../rule.js";

export const toastMessage = defineRule({
  id: "toast-message",
  subject: "hardcoded-text",
  category: "Code",
  severity: "warning",
  help: "Pass a translated message, or mark the line with an `i18n-ignore` comment.",
  serialize: nameAlone,
  *check({ kind, at, text, name }) {
    if (kind !== "toast") return;
    yield {
      at,
      faults: [{ kind, name: text }],
      message: `${quote(name)} shows the hardcoded text ${quote(text)}, which is never translated.`,
    };
  },
});
