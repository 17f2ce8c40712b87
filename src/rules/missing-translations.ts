import { locate } from "../catalog/catalog.js";

import type { KeyPair } from "../pairing/keys.js";
import { defineRule } from "./rule.js";
import { aboutLanguage, named } from "./wording.js";

const isMissingIn = aboutLanguage((language) => ` is missing in ${language}.`);

export const missingTranslations = defineRule<KeyPair>({
  id: "missing-translations",
  category: "Coverage",
  severity: "error",
  help: "Add the translation; until then users see the fallback language or the key.",
  check({ status, source, locale, catalog }) {
    if (status !== "missing") return [];
    const message = named(source) + isMissingIn(locale);
    // With no source file, a key that only other locales have may as well be outdated there.
    const atMost = catalog.sourceKind === "originals" ? "warning" : undefined;
    return [{ at: locate(source, source.entry), message, isLag: true, atMost }];
  },
});
