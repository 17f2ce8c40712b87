import type { Policy } from "../config/policy.js";
import { entriesIn, filesIn } from "../model/catalog.js";
import { joined } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { wrongLanguage } from "../rules/wrong-language.js";
import type { Analysis } from "../scan/analysis.js";
import { checkLanguage } from "../scan/foreign-texts.js";
import type { Changes } from "./catalog-change.js";

/** Findings on the texts that a change wrote into a file, where the file as a whole has none on its language. */
export async function findForeignChanges(changes: Changes, head: Analysis, policy: Policy): Promise<Finding[]> {
  const found: Finding[][] = [];
  for (const { catalog, locales } of head.results) {
    for (const [locale, { before, after }] of changes.get(catalog.pattern)?.translations ?? []) {
      if (!before) continue;
      const reported = locales.get(locale)?.findings.filter(({ rule }) => rule === wrongLanguage.id) ?? [];
      const files = filesIn(after).filter(({ ref }) => !reported.some(({ filePath }) => filePath === ref.path));
      const oldTexts = new Set(entriesIn(filesIn(before)).map(({ text }) => text));
      found.push(
        await checkLanguage({ catalog, locale, files }, policy, ({ document }) =>
          document.entries.filter(({ text }) => !oldTexts.has(text)),
        ),
      );
    }
  }
  return joined(found);
}
