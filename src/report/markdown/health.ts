import { coverageByLocale, type LocaleTotal, overallCoverage } from "../../model/coverage.js";
import { CATEGORIES } from "../../model/finding.js";
import type { CatalogReport, Score } from "../../model/report.js";
import { thousands } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { bar, categoryScore } from "../figures.js";
import { table } from "./blocks.js";
import { cell } from "./escape.js";

/** The score and its categories. With a `base`, one that changed shows both values. */
export function categoriesTable(score: Score, base: Score = score): string {
  const change = (show: (side: Score) => string): string =>
    show(base) === show(score) ? show(score) : `${show(base)} → ${show(score)}`;
  const categories = CATEGORIES.map((category) => change((side) => categoryScore(side, category)));
  return table(
    ["Score", ...CATEGORIES],
    [[`**${change((side) => String(side.total))}**`, ...categories]],
    (row) => row,
  );
}

export function catalogsTable(catalogs: readonly CatalogReport[], most: number): string {
  const toCells = (catalog: CatalogReport) => [
    ...[quote(catalog.pattern), catalog.sourceLocale, `${catalog.syntax}, because ${catalog.evidence.reason}`].map(
      cell,
    ),
    thousands(catalog.keys),
    catalog.locales.length,
    catalog.locales.length === 0 ? "" : `${overallCoverage([catalog])}%`,
  ];
  return table(["Catalog", "Source", "Syntax", "Keys:", "Locales:", "Coverage:"], catalogs, toCells, most);
}

/** Worst first, over all catalogs. */
export function coverageTable(catalogs: readonly CatalogReport[], most: number): string {
  const toCells = ({ locale, coverage, missing, untranslated, extra }: LocaleTotal) => [
    cell(locale),
    `\`${bar(coverage, 10)}\` ${coverage}%`,
    ...[missing, untranslated, extra].map(thousands),
  ];
  const headings = ["Locale", "Coverage", "Missing:", "Untranslated:", "Extra:"];
  return table(headings, coverageByLocale(catalogs), toCells, most);
}
