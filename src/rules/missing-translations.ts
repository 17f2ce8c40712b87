import { locate } from "../catalog/catalog.js";
import { describeLocale } from "../catalog/locale.js";
import type { KeyPair } from "../pairing/keys.js";
import { defineRule } from "./rule.js";
import { named } from "./wording.js";

export const missingTranslations = defineRule<KeyPair>({
  id: "missing-translations",
  category: "Coverage",
  severity: "error",
  help: "Add the translation; until then users see the fallback language or the key.",
  *check({ status, source, locale, catalog }) {
    if (status !== "missing") return;
    yield {
      at: locate(source, source.entry),
      message: `${named(source)} is missing in ${describeLocale(locale)}.`,
      isLag: true,
      // With no source file, a key that only other locales have may as well be outdated there.
      atMost: catalog.sourceKind === "originals" ? "warning" : undefined,
    };
  },
});
