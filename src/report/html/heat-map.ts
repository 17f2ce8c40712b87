import { coverageByLocale } from "../../model/coverage.js";
import type { CatalogReport, LocaleCoverage } from "../../model/report.js";
import { NO_NAMESPACE } from "./findings.js";
import { html, type Markup } from "./markup.js";

/** The least coverage of each shade, and how the legend names it. */
const SHADES = [
  [0, "under 50%"],
  [50, "from 50%"],
  [75, "from 75%"],
  [90, "from 90%"],
  [100, "complete"],
] as const;
/** With more columns than this, their headings are turned on their side. */
const MOST_LEVEL_HEADINGS = 10;

interface Column {
  readonly catalog: string;
  /** Absent for a catalog that has none. */
  readonly namespace: string | undefined;
  /** The catalog's short name; empty where there is only one catalog. */
  readonly name: string;
  readonly locales: ReadonlyMap<string, LocaleCoverage>;
}

/** Locales, worst first, by the namespaces of every catalog. A cell filters the findings. */
export function heatMap(catalogs: readonly CatalogReport[]): Markup | false {
  const locales = coverageByLocale(catalogs);
  const columns = listColumns(catalogs);
  const heading = ({ catalog, namespace, name }: Column) =>
    html`<th scope="col" title="${catalog}" data-catalog="${catalog}" data-namespace="${namespace === "" ? NO_NAMESPACE : namespace}"><span>${name && html`<small>${name}</small>`}${namespace}</span></th>`;
  const rows = locales.map(({ locale, coverage }) => {
    const cells = columns.map((column) => cell(coverageIn(column, locale)));
    return html`<tr data-locale="${locale}"><th scope="row">${locale}</th>${cell(coverage)}${cells}</tr>`;
  });
  return (
    locales.length > 0 &&
    html`<section aria-labelledby="coverage-title">
<div class="section-head"><h2 id="coverage-title">Coverage</h2>
<ul class="legend">${SHADES.map(([, name], shade) => html`<li><i class="shade-${shade}"></i>${name}</li>`)}</ul></div>
<p class="hint">Percent of keys translated, worst locale first. Choose a cell to see its findings; arrow keys move.</p>
<div class="scroller heat-scroller"><table id="heat-map" class="${columns.length > MOST_LEVEL_HEADINGS ? "turned" : ""}">
<thead><tr><th scope="col">Locale</th><th scope="col"><span>All</span></th>${columns.map(heading)}</tr></thead>
<tbody>${rows}</tbody></table></div></section>`
  );
}

function cell(coverage: number | undefined): Markup {
  if (coverage === undefined) return html`<td aria-label="not in this catalog"></td>`;
  const shade = SHADES.findLastIndex(([least]) => coverage >= least);
  return html`<td><button type="button" tabindex="-1" class="shade-${shade}">${coverage}</button></td>`;
}

function coverageIn({ locales, namespace }: Column, locale: string): number | undefined {
  const entry = locales.get(locale);
  if (namespace === undefined) return entry?.coverage;
  return entry?.namespaces && Object.hasOwn(entry.namespaces, namespace) ? entry.namespaces[namespace] : undefined;
}

/** Returns no columns where a single one would only repeat the total. */
function listColumns(catalogs: readonly CatalogReport[]): Column[] {
  const translated = catalogs.filter(({ locales }) => locales.length > 0);
  const patterns = translated.map(({ pattern }) => pattern);
  const columns = translated.flatMap(({ pattern, locales }): Column[] => {
    const byLocale = new Map(locales.map((entry) => [entry.locale, entry]));
    const name = patterns.length > 1 ? shortName(pattern, patterns) : "";
    const namespaces = [...new Set(locales.flatMap((entry) => Object.keys(entry.namespaces ?? {})))].sort();
    const column = (namespace?: string): Column => ({ catalog: pattern, namespace, name, locales: byLocale });
    return namespaces.length === 0 ? [column()] : namespaces.map(column);
  });
  return columns.length > 1 ? columns : [];
}

/** The last two folders that tell a pattern from the others, or else the file's name. */
function shortName(pattern: string, all: readonly string[]): string {
  const parts = pattern.split("/");
  const isDistinctive = (part: string) => !part.includes("{") && !all.every((other) => other.split("/").includes(part));
  return parts.filter(isDistinctive).slice(-2).join("/") || (parts.at(-1) as string);
}
