import { locate } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { describeLocale } from "../model/locale.js";
import { everyContent } from "../model/message.js";
import type { ParsedUnit } from "../pairing/parsed-unit.js";
import { spellsOut } from "../pairing/spelling.js";
import { quote } from "../text/quote.js";
import { defineRule, nameAlone } from "./rule.js";
import { named } from "./wording.js";

/** Whether a text that cannot be parsed has mangled one of its source's plain variables, as `{name` has. */
function losesVariable({ text }: Entry, source: ParsedUnit | undefined): boolean {
  const variables = source ? [...everyContent(source.content)].flatMap((content) => content.variables) : [];
  return variables.some((variable) => variable.raw.startsWith("{") && !variable.isLoose && !spellsOut(text, variable));
}

export const invalidMessage = defineRule({
  id: "invalid-message",
  subject: "message",
  category: "Quality",
  severity: "error",
  help: "Correct the message's syntax.",
  fixable: "repair",
  needsOnlyShape: true,
  restsOnRuntime: true,
  serialize: nameAlone,
  *check({ catalog, message, source, sourceRefusals }) {
    for (const { entry, refusal } of message.refusals) {
      // A source that is refused in the same way suggests that the message never meets this parser.
      const isLikeSource = sourceRefusals.includes(refusal.kind);
      if (isLikeSource && refusal.isGuessed) continue;
      const breaksAnyRuntime = losesVariable(entry, source);
      const isDoubtful = refusal.isTolerated || isLikeSource || (refusal.isGuessed && !breaksAnyRuntime);
      const doubt = refusal.isTolerated ? "unless it is read as raw text, " : "";
      const form = entry.key === message.unit.key ? entry.form : entry.key.slice(message.unit.key.length);
      yield {
        at: locate(message.unit, entry),
        message: `${named(entry)} ${refusal.reason}, so ${doubt}${catalog.runtime.outcomes.refusal}: ${describeLocale(message.locale)} ${quote(entry.text)}`,
        faults: [{ kind: "refused", name: form }],
        help: refusal.remedy,
        breaksAnyRuntime,
        atMost: isDoubtful ? "warning" : undefined,
      };
    }
  },
});
