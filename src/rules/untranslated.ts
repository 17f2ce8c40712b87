import { addressOf, unitAt } from "../model/address.js";
import { type Catalog, locate, type Unit } from "../model/catalog.js";
import { missingTranslations } from "./missing-translations.js";
import { defineRule, NO_PROBLEMS } from "./rule.js";
import { named } from "./wording.js";

/** A piece that code joins to a value, for which many languages have nothing, such as the 年 after a year. */
const AFFIX = /(?:suffix|prefix|postfix|separator)$/i;

/** The keys that the first half of a sentence may have: `tip` or `tip1` before `tip2`, and `tip1` before `tip11`. */
function keysBefore(key: string): string[] {
  const digit = Number.parseInt(key.slice(-1), 10);
  return digit > 0 ? [key.slice(0, -1).replace(/[._-]$/, ""), `${key.slice(0, -1)}${digit - 1}`] : [];
}

/** A sentence is split around a value or a link, and this language has said all of it in the first half. */
function isSpareHalf(source: Unit, translation: Unit, catalog: Catalog): boolean {
  if (/^\s*\p{Lu}/u.test(source.entry.text)) return false;
  return keysBefore(source.key).some((key) => {
    const firstHalf = unitAt(catalog.source, catalog, { ...addressOf(source), key })?.entry.text ?? "";
    const isUnfinished = /[^.!?\s] $/.test(firstHalf.slice(-2));
    return isUnfinished && translation.file.document.entries.some((entry) => entry.key === key && entry.text !== "");
  });
}

export const untranslated = defineRule({
  id: "untranslated",
  subject: "translation",
  category: "Coverage",
  severity: "warning",
  help: "Translate the text, or remove the key to fall back to the source.",
  summary: "not translated in",
  check({ blank, source, translation, target: { catalog, language } }) {
    if (!blank) return NO_PROBLEMS;
    const at = locate(translation, blank);
    if (blank.state === "fuzzy" || blank.state === "unreviewed") {
      const message = `${named(blank)} is marked as a draft in ${language}, so it does not count as translated.`;
      return [{ at, message, help: "Review the translation and remove its mark, such as `fuzzy` or `needs_review`." }];
    }
    const message = `${named(blank)} is empty in ${language}.`;
    if (isSpareHalf(source, translation, catalog)) {
      const help = "It ends a sentence that another key begins. Leave it empty if that key says it all.";
      return [{ at, message, help, atMost: "info" }];
    }
    const isShownBlank = catalog.runtime.outcomes.emptyText === "blank" && !AFFIX.test(blank.key);
    return [isShownBlank ? { at, message, asGraveAs: missingTranslations, isLag: true } : { at, message }];
  },
});
