import { locate } from "../model/catalog.js";
import { missingTranslations } from "./missing-translations.js";
import { defineRule, NO_PROBLEMS } from "./rule.js";
import { named } from "./wording.js";

/** A piece that code joins to a value, for which many languages have nothing, such as the 年 after a year. */
const AFFIX = /(?:suffix|prefix|postfix|separator)$/i;

export const untranslated = defineRule({
  id: "untranslated",
  subject: "translation",
  category: "Coverage",
  severity: "warning",
  help: "Translate the text, or remove the key to fall back to the source.",
  summary: "not translated in",
  check({ blank, translation, target: { catalog, language } }) {
    if (!blank) return NO_PROBLEMS;
    const at = locate(translation, blank);
    if (blank.state === "fuzzy" || blank.state === "unreviewed") {
      const message = `${named(blank)} is marked as a draft in ${language}, so it does not count as translated.`;
      return [{ at, message, help: "Review the translation and remove its mark, such as `fuzzy` or `needs_review`." }];
    }
    const message = `${named(blank)} is empty in ${language}.`;
    const isShownBlank = catalog.runtime.outcomes.emptyText === "blank" && !AFFIX.test(blank.key);
    return [isShownBlank ? { at, message, asGraveAs: missingTranslations, isLag: true } : { at, message }];
  },
});
