import { groupBy } from "./collections.js";
import type { CatalogReport, LocaleCoverage } from "./report.js";

/** One locale over every catalog that has it. */
export interface LocaleTotal extends Omit<LocaleCoverage, "namespaces"> {
  readonly keys: number;
}

/** The locale with the lowest coverage comes first. */
export function coverageByLocale(catalogs: readonly CatalogReport[]): LocaleTotal[] {
  return [...groupBy(localeTotals(catalogs), ({ locale }) => locale)]
    .map(([locale, parts]) => sum(locale, parts))
    .sort((a, b) => a.coverage - b.coverage || (a.locale < b.locale ? -1 : 1));
}

/** The percentage of all strings that are translated. */
export function overallCoverage(catalogs: readonly CatalogReport[]): number {
  return sum("", localeTotals(catalogs)).coverage;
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

/** Averages the percentages, weighted by keys. The counts cannot be summed instead: they omit an unreadable file's keys. */
function sum(locale: string, parts: readonly LocaleTotal[]): LocaleTotal {
  const total = (pick: (part: LocaleTotal) => number): number => parts.reduce((all, part) => all + pick(part), 0);
  const keys = total((part) => part.keys);
  const tenths = keys === 0 ? 1000 : total((part) => Math.round(part.coverage * 10) * part.keys) / keys;
  return {
    locale,
    keys,
    coverage: Math.floor(tenths) / 10,
    missing: total((part) => part.missing),
    untranslated: total((part) => part.untranslated),
    extra: total((part) => part.extra),
  };
}

function localeTotals(catalogs: readonly CatalogReport[]): LocaleTotal[] {
  return catalogs.flatMap(({ keys, locales }) => locales.map((entry) => ({ ...entry, keys })));
}
