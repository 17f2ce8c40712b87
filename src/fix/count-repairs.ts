import { groupBy } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { CatalogChecker } from "../scan/catalog-checker.js";
import { readBundles } from "../scan/check-catalogs.js";
import type { Examination } from "../scan/scan.js";
import { CodeEvidence } from "./code-evidence.js";
import { MessageRepairer } from "./repair-messages.js";
import { CatalogNameCheck } from "./repairs/name-check.js";

/** How many of a scan's findings have a certain repair. It reads again only the locales that they are in. */
export async function countRepairs(findings: readonly Finding[], { analysis, context }: Examination): Promise<number> {
  const byCatalog = groupBy(findings, ({ catalog }) => catalog);
  let count = 0;
  for (const { catalog, locales } of analysis.results) {
    if (catalog.sourceKind === "guessed" || !catalog.format.loadEditor) continue;
    const names = new CatalogNameCheck(catalog, new CodeEvidence(analysis.keyUsage));
    const repairer = new MessageRepairer(new CatalogChecker(catalog, context.policy, context.plurals), names);
    for (const [locale, own] of groupBy(byCatalog.get(catalog.pattern) ?? [], ({ locale = "" }) => locale)) {
      if (!locales.has(locale)) continue;
      const bundleFor = await readBundles(analysis.survey.snapshot, [{ catalog, locale }], context.loader);
      count += repairer.findRepairs(own, bundleFor(catalog, locale)).flatMap(({ fixes }) => fixes).length;
    }
  }
  return count;
}
