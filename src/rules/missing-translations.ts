import { generalEntry, locate } from "../model/catalog.js";
import { defineRule } from "./rule.js";
import { named } from "./wording.js";

export const missingTranslations = defineRule({
  id: "missing-translations",
  subject: "absent-keys",
  category: "Coverage",
  severity: "error",
  reportsAbsence: true,
  help: "Add the translation; until then users see the fallback language or the key.",
  fixable: "add",
  summary: "missing in",
  check({ status, sources, target: { catalog, language } }) {
    if (status !== "missing") return [];
    // Thousands of messages may end in this, and so share the string.
    const isMissing = ` is missing in ${language}.`;
    // With no source file, a key that only other locales have may as well be outdated there.
    const atMost = catalog.sourceKind === "originals" ? "warning" : undefined;
    return sources.map((source) => ({
      at: locate(source, source.entry),
      message: named(source) + isMissing,
      key: source.key,
      context: source.context,
      sourceText: generalEntry(source).text,
      isLag: true,
      atMost,
    }));
  },
});
