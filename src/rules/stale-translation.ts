import { isBlank } from "../model/blank.js";
import { entriesOf, locate } from "../model/catalog.js";
import { describeLocale } from "../model/locale.js";
import { hasSameText } from "../pairing/rewording.js";
import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";
import { named } from "./wording.js";

export const staleTranslation = defineRule({
  id: "stale-translation",
  subject: "rewording",
  category: "Coverage",
  severity: "info",
  help: "If the meaning changed, update the translation or remove it.",
  summary: "reworded in the source but not in",
  *check({ locale, source, before, after }) {
    if (!before || !hasSameText(before, after) || entriesOf(after).every(isBlank)) return;
    const message = `The source text of ${named(source)} changed, but ${describeLocale(locale)} still says ${quote(after.entry.text)}.`;
    yield { at: locate(after, after.entry), message };
  },
});
