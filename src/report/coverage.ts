import type { CatalogReport, LocaleCoverage } from "../engine/report.js";

/** One locale over every catalog that has it. */
export interface LocaleTotal extends Omit<LocaleCoverage, "namespaces"> {
  readonly keys: number;
}

/** Worst first. */
export function coverageByLocale(catalogs: readonly CatalogReport[]): LocaleTotal[] {
  const totals = new Map<string, LocaleTotal>();
  for (const catalog of catalogs) {
    for (const { locale, coverage, missing, untranslated, extra } of catalog.locales) {
      const here = { locale, coverage, missing, untranslated, extra, keys: catalog.keys };
      const before = totals.get(locale);
      totals.set(locale, before ? sum(before, here) : here);
    }
  }
  return [...totals.values()].sort(worstFirst);
}

/** Percent of all strings. */
export function overallCoverage(catalogs: readonly CatalogReport[]): number {
  const locales = coverageByLocale(catalogs);
  return locales.length === 0 ? 100 : locales.reduce(sum).coverage;
}

export function worstFirst(a: LocaleCoverage, b: LocaleCoverage): number {
  return a.coverage - b.coverage || (a.locale < b.locale ? -1 : 1);
}

export interface CoverageChange {
  readonly locale: string;
  /** Absent where that side lacks the locale. */
  readonly from: number | undefined;
  readonly to: number | undefined;
}

/** Every locale of either side: the greatest loss first, then gains, then those that did not change. */
export function coverageChanges(base: readonly CatalogReport[], head: readonly CatalogReport[]): CoverageChange[] {
  const percents = (catalogs: readonly CatalogReport[]) =>
    new Map(coverageByLocale(catalogs).map(({ locale, coverage }) => [locale, coverage]));
  const [before, after] = [percents(base), percents(head)];
  const rank = ({ from, to }: CoverageChange): number => (from === to ? 1000 : (to ?? 0) - (from ?? 0));
  return [...new Set([...after.keys(), ...before.keys()])]
    .sort()
    .map((locale) => ({ locale, from: before.get(locale), to: after.get(locale) }))
    .sort((a, b) => rank(a) - rank(b));
}

function sum(a: LocaleTotal, b: LocaleTotal): LocaleTotal {
  const keys = a.keys + b.keys;
  const missing = a.missing + b.missing;
  const untranslated = a.untranslated + b.untranslated;
  const coverage = keys === 0 ? 100 : Math.floor((1000 * Math.max(0, keys - missing - untranslated)) / keys) / 10;
  return { locale: a.locale, coverage, missing, untranslated, extra: a.extra + b.extra, keys };
}
