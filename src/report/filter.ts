/** Narrows what a report lists. The score, the counts and the verdict stay those of the whole. */

import { anyLocale } from "../config/policy.js";
import { countFindings, type Finding } from "../model/finding.js";
import type { CatalogReport, Remark, Review, Scan } from "../model/report.js";
import { counted, listed, thousands } from "../text/phrases.js";
import { quote } from "../text/quote.js";

/** An empty list selects all. */
export interface Filter {
  readonly locales: readonly string[];
  readonly rules: readonly string[];
  readonly errorsOnly: boolean;
}

type Item = Pick<Finding, "rule" | "severity" | "locale"> & Pick<Remark, "locales">;

function selector({ locales, rules, errorsOnly }: Filter): ((item: Item) => boolean) | undefined {
  if (locales.length + rules.length === 0 && !errorsOnly) return undefined;
  const isLocale = anyLocale(locales);
  return (item) =>
    (!errorsOnly || item.severity === "error") &&
    (rules.length === 0 || rules.includes(item.rule)) &&
    (locales.length === 0 || (item.locales ?? [item.locale]).some((code) => code !== undefined && isLocale(code)));
}

function describe({ locales, rules, errorsOnly }: Filter, shown: number, all: number): string {
  const names = (lead: string, list: readonly string[]) =>
    list.length > 0 && `${lead} ${listed(list.map((it) => quote(it)))}`;
  const what = [errorsOnly ? "errors" : "those", names("of", rules), names("in", locales)].filter(Boolean).join(" ");
  return `Showing ${thousands(shown)} of ${counted(all, "finding")}: only ${what}.`;
}

export function filterScan(scan: Scan, filter: Filter): Scan {
  const selects = selector(filter);
  if (!selects) return scan;
  const diagnostics = scan.diagnostics.filter(selects);
  const note = describe(filter, countFindings(diagnostics), countFindings(scan.diagnostics));
  return { ...scan, diagnostics, notes: [note, ...scan.notes], filtered: { note, locales: filter.locales } };
}

export function filterReview(review: Review, filter: Filter): Review {
  const selects = selector(filter);
  if (!selects) return review;
  const introduced = review.introduced.filter(selects);
  const note = describe(filter, introduced.length, review.introduced.length);
  return {
    ...review,
    introduced,
    fixed: review.fixed.filter(selects),
    remarks: review.remarks.filter(selects),
    filtered: { note, allRemarks: review.remarks },
  };
}

/** The catalogs with only the locales that a filtered scan shows. */
export function shownCatalogs({ catalogs, filtered }: Scan): readonly CatalogReport[] {
  if (!filtered?.locales.length) return catalogs;
  const isLocale = anyLocale(filtered.locales);
  return catalogs.map((catalog) => ({ ...catalog, locales: catalog.locales.filter(({ locale }) => isLocale(locale)) }));
}
