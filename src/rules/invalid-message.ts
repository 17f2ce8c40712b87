import { locate } from "../model/catalog.js";
import { describeLocale } from "../model/locale.js";
import type { MessagePair } from "../pairing/messages.js";
import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";
import { named } from "./wording.js";

export const invalidMessage = defineRule<MessagePair>({
  id: "invalid-message",
  category: "Quality",
  severity: "error",
  help: "Correct the message's syntax.",
  *check({ catalog, message, sourceRefusals }) {
    for (const { entry, refusal } of message.refusals) {
      // A source that is refused in the same way suggests that the message never meets this parser.
      const isDoubtful = refusal.isTolerated || sourceRefusals.includes(refusal.kind);
      const outcome = refusal.isTolerated
        ? `unless it is read as raw text, ${catalog.syntax.onRefusal}`
        : catalog.syntax.onRefusal;
      yield {
        at: locate(message.unit, entry),
        message: `${named(entry)} ${refusal.reason}, so ${outcome}: ${describeLocale(message.locale)} ${quote(entry.text)}`,
        detail: entry.key === message.unit.key ? entry.form : entry.key.slice(message.unit.key.length),
        help: refusal.remedy,
        atMost: isDoubtful ? "warning" : undefined,
      };
    }
  },
});
