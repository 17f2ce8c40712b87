import { locate } from "../model/catalog.js";
import { describeLocale } from "../model/locale.js";
import type { KeyPair } from "../pairing/keys.js";
import { defineRule } from "./rule.js";
import { aboutLanguage, named } from "./wording.js";

const isEmptyIn = aboutLanguage((language) => ` is empty in ${language}.`);

export const untranslated = defineRule<KeyPair>({
  id: "untranslated",
  category: "Coverage",
  severity: "warning",
  help: "Translate the text, or remove the key to fall back to the source.",
  *check(pair) {
    if (pair.status !== "blank") return;
    const { blank, translation, locale } = pair;
    const at = locate(translation, blank);
    if (blank.state === "fuzzy" || blank.state === "unreviewed") {
      const message = `${named(blank)} is marked as a draft in ${describeLocale(locale)}, so it does not count as translated.`;
      yield { at, message, help: "Review the translation and remove its mark, such as `fuzzy` or `needs_review`." };
    } else yield { at, message: named(blank) + isEmptyIn(locale) };
  },
});
