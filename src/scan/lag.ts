/** Which translations a team keeps complete, going by what its tree shows. Only there does a gap break its standard. */

import type { Catalog } from "../model/catalog.js";
import { type Finding, keyId } from "../model/finding.js";
import { unfold } from "../rules/missing-translations.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { countKeys } from "./catalog-report.js";
import type { CatalogResult } from "./check-catalogs.js";

/** A locale that lacks no more keys than this is taken to be kept complete, and to have slipped. */
const FEW_KEYS = 5;

/** Where fewer locales than this share are complete, a volunteer has just caught up, and nobody keeps them so. */
const LEAST_COMPLETE_SHARE = 1 / 3;

/** That a catalog with fewer keys is translated says little about a locale, so the other catalogs have a say. */
const SMALL_CATALOG = 25;

/** A build tool puts each new text into such a catalog, long before anyone can translate it. */
export function isFilledByTool({ format, ownFiles }: Catalog): boolean {
  return (
    format.isExtracted === true ||
    (format.originals !== undefined && ownFiles.some(({ locale }) => locale === undefined))
  );
}

/** The locales that lack more than a few keys over all of a project's catalogs. */
export function findLaggingLocales(results: readonly CatalogResult[]): Set<string> {
  const gaps = new Map<string, number>();
  for (const { locales } of results.filter(({ catalog }) => !isFilledByTool(catalog))) {
    for (const [locale, { coverage }] of locales) {
      gaps.set(locale, (gaps.get(locale) ?? 0) + (coverage ? coverage.missing + coverage.untranslated : 0));
    }
  }
  return new Set([...gaps].flatMap(([locale, count]) => (count > FEW_KEYS ? locale : [])));
}

/** How far each locale of one catalog lags, in a scan or at the base of a review. */
export class Lag {
  readonly #complete = new Set<string>();
  /** The gaps of the locales that have only a few. */
  readonly #slips = new Map<string, ReadonlySet<string>>();

  /** With no `result`, as for a catalog that a change adds, no locale has been kept complete. */
  constructor(result: CatalogResult | undefined, laggingLocales: ReadonlySet<string>) {
    if (!result || isFilledByTool(result.catalog)) return;
    const isSmall = countKeys(result.catalog) < SMALL_CATALOG;
    for (const [locale, { coverage, findings }] of result.locales) {
      if (isSmall && laggingLocales.has(locale)) continue;
      if (coverage?.coverage === 100) this.#complete.add(locale);
      else if (coverage && coverage.missing + coverage.untranslated <= FEW_KEYS) {
        this.#slips.set(locale, new Set(unfold(findings.filter(({ isLag }) => isLag)).map(keyId)));
      }
    }
    const locales = [...result.locales.values()].filter(({ coverage }) => coverage).length;
    if (this.#complete.size < locales * LEAST_COMPLETE_SHARE) this.#complete.clear();
  }

  isComplete(locale: string | undefined): boolean {
    return this.#complete.has(locale ?? "");
  }

  /** Whether every gap of the locale is expected, whatever its key. */
  isFarBehind(locale: string | undefined): boolean {
    return !this.isComplete(locale) && !this.#slips.has(locale ?? "");
  }

  /** Whether a gap is the team's ordinary way of working. An old slip stays an error, so that both sides score it alike. */
  expects(gap: Finding): boolean {
    return !this.isComplete(gap.locale) && !this.#slips.get(gap.locale ?? "")?.has(keyId(gap));
  }
}

/** `locales` are those whose gaps were lowered. */
export function noteOnLag(locales: ReadonlySet<string | undefined>): string[] {
  if (locales.size === 0) return [];
  const codes = listed([...locales].sort().map((locale) => quote(locale ?? "")));
  return [
    `Missing translations are only warnings in ${codes}, where the project does not keep up with its source. Set \`translations: inline\` to make them errors.`,
  ];
}
