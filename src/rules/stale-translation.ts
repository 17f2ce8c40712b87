import { entriesOf, locate, type Unit } from "../model/catalog.js";
import { describeLocale } from "../model/locale.js";
import { isBlank } from "../pairing/parsed-unit.js";
import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";
import { named } from "./wording.js";

/** A source text that a change reworded, with one locale's translation before and after. */
export interface Rewording {
  readonly locale: string;
  readonly source: Unit;
  readonly before: Unit | undefined;
  readonly after: Unit;
}

export function hasSameText(one: Unit, other: Unit): boolean {
  const [first, second] = [entriesOf(one), entriesOf(other)];
  const texts = new Set(second.map(({ text }) => text));
  return first.length === second.length && first.every(({ text }) => texts.has(text));
}

export const staleTranslation = defineRule<Rewording>({
  id: "stale-translation",
  category: "Coverage",
  severity: "info",
  help: "If the meaning changed, update the translation or remove it.",
  *check({ locale, source, before, after }) {
    if (!before || !hasSameText(before, after) || entriesOf(after).every(isBlank)) return;
    const message = `The source text of ${named(source)} changed, but ${describeLocale(locale)} still says ${quote(after.entry.text)}.`;
    yield { at: locate(after, after.entry), message };
  },
});
