import { generalEntryOf, locate } from "../model/catalog.js";
import type { Absence } from "../pairing/keys.js";
import { defineRule } from "./rule.js";
import { aboutLanguage, named } from "./wording.js";

const isMissingIn = aboutLanguage((language) => ` is missing in ${language}.`);

export const missingTranslations = defineRule<Absence>({
  id: "missing-translations",
  category: "Coverage",
  severity: "error",
  help: "Add the translation; until then users see the fallback language or the key.",
  check({ status, sources, locale, catalog }) {
    if (status !== "missing") return [];
    const isMissing = isMissingIn(locale);
    // With no source file, a key that only other locales have may as well be outdated there.
    const atMost = catalog.sourceKind === "originals" ? "warning" : undefined;
    return sources.map((source) => ({
      at: locate(source, source.entry),
      message: named(source) + isMissing,
      key: source.key,
      context: source.context,
      sourceText: generalEntryOf(source).text,
      isLag: true,
      atMost,
    }));
  },
});
