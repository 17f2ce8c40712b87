import { generalEntry, locate } from "../model/catalog.js";
import { counted } from "../text/phrases.js";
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
  check({ status, sources, isSummedUp, target: { catalog, language } }) {
    if (status !== "missing") return [];
    // Thousands of messages may end in this, and so share the string.
    const isMissing = ` is missing in ${language}.`;
    // With no source file, a key that only other locales have may as well be outdated there.
    const atMost = catalog.sourceKind !== "files" ? "warning" : undefined;
    const [first] = sources;
    if (isSummedUp && first && sources.length > 1) {
      const message = `${counted(sources.length, "key")} of this file are missing in ${language}, starting with ${named(first)}. The project is too large to list each.`;
      return [{ at: locate(first, first.entry), message, count: sources.length, isLag: true, atMost }];
    }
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
