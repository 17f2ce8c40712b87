import { buildBundle } from "../catalog/bundle.js";
import { readFiles } from "../catalog/documents.js";
import { groupBy } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import type { Examination } from "../scan/scan.js";
import { CodeEvidence } from "./code-evidence.js";
import { MessageRepairer } from "./repair-messages.js";
import { CatalogNameCheck } from "./repairs/name-check.js";

/** How many of a scan's findings have a certain repair. It reads again only the files that they are in. */
export async function countRepairs(findings: readonly Finding[], { analysis, context }: Examination): Promise<number> {
  const byCatalog = groupBy(findings, ({ catalog }) => catalog);
  const code = new CodeEvidence(analysis.keyUsage);
  let count = 0;
  for (const { catalog, checker, locales } of analysis.results) {
    if (!checker || catalog.sourceKind === "guessed" || !catalog.format.loadEditor) continue;
    const repairer = new MessageRepairer(checker, new CatalogNameCheck(catalog, code));
    for (const [locale, own] of groupBy(byCatalog.get(catalog.pattern) ?? [], ({ locale = "" }) => locale)) {
      if (!locales.has(locale)) continue;
      const paths = new Set(own.map(({ filePath }) => filePath));
      const files = (catalog.targets.get(locale) ?? []).filter(({ ref }) => paths.has(ref.path));
      const read = await readFiles(analysis.survey.snapshot, files, context.loader);
      const bundle = buildBundle(locale, read(files), catalog.runtime, catalog.source);
      count += repairer.findRepairs(own, bundle).flatMap(({ fixes }) => fixes).length;
    }
  }
  return count;
}
