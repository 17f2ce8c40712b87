import { locate } from "../model/catalog.js";
import { describeLocale } from "../model/locale.js";
import { quote } from "../text/quote.js";
import { defineRule, nameAlone } from "./rule.js";
import { named } from "./wording.js";

export const invalidMessage = defineRule({
  id: "invalid-message",
  subject: "message",
  category: "Quality",
  severity: "error",
  help: "Correct the message's syntax.",
  fixable: "repair",
  needsOnlyShape: true,
  serialize: nameAlone,
  *check({ catalog, message, sourceRefusals }) {
    for (const { entry, refusal } of message.refusals) {
      // A source that is refused in the same way suggests that the message never meets this parser.
      const isDoubtful = refusal.isTolerated || sourceRefusals.includes(refusal.kind);
      const doubt = refusal.isTolerated ? "unless it is read as raw text, " : "";
      const form = entry.key === message.unit.key ? entry.form : entry.key.slice(message.unit.key.length);
      yield {
        at: locate(message.unit, entry),
        message: `${named(entry)} ${refusal.reason}, so ${doubt}${catalog.runtime.outcomes.refusal}: ${describeLocale(message.locale)} ${quote(entry.text)}`,
        faults: [{ kind: "refused", name: form }],
        help: refusal.remedy,
        atMost: isDoubtful ? "warning" : undefined,
      };
    }
  },
});
