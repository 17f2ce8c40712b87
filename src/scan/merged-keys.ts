/** A runtime that loads several catalogs together finds a key in whichever of them it is filed. */

import { type Catalog, namespaceOf, type Unit, unitId, unitsIn } from "../model/catalog.js";
import { append, groupBy } from "../model/collections.js";
import type { KeyPair } from "../pairing/keys.js";

/** The keys on which a locale and its own catalog's source disagree, by `mergedId`. */
export interface UnpairedKeys {
  readonly missing: ReadonlySet<string>;
  readonly extra: ReadonlySet<string>;
}

/** What the other catalogs have of one locale's unpaired keys. */
export interface MergedKeys {
  /** The missing keys that the locale has elsewhere. */
  readonly translated: ReadonlySet<string>;
  /** The sources that its extra keys have elsewhere. */
  readonly sources: ReadonlyMap<string, Unit>;
}

export interface CheckedCatalog {
  readonly catalog: Catalog;
  readonly locales: ReadonlyMap<string, { readonly unpaired?: UnpairedKeys }>;
}

export function mergedId({ key, context, file }: Unit, { runtime }: Catalog): string {
  return `${namespaceOf(file, runtime)}\0${unitId(key, context)}`;
}

export function listUnpaired(pairs: readonly KeyPair[]): UnpairedKeys {
  const [missing, extra] = [new Set<string>(), new Set<string>()];
  for (const pair of pairs) {
    const { catalog } = pair.target;
    if (pair.kind === "extra-key") extra.add(mergedId(pair.translation, catalog));
    if (pair.kind === "absent-keys") for (const source of pair.sources) missing.add(mergedId(source, catalog));
  }
  return { missing, extra };
}

/** A pair as it stands once the other catalogs are counted. */
export function withMergedKeys(pair: KeyPair, { translated, sources }: MergedKeys): KeyPair[] {
  const { catalog } = pair.target;
  if (pair.kind === "extra-key" && sources.has(mergedId(pair.translation, catalog)))
    return [{ ...pair, mayBeInSource: true }];
  if (pair.kind !== "absent-keys" || pair.status !== "missing") return [pair];
  const parts = groupBy(pair.sources, (source) => translated.has(mergedId(source, catalog)));
  return [...parts].map(([isFound, own]) => ({ ...pair, status: isFound ? "inherited" : "missing", sources: own }));
}

function areMerged(one: Catalog, other: Catalog): boolean {
  const apps = new Set([one.runtime.app, other.runtime.app].filter((app) => app !== undefined));
  return one !== other && one.runtimeId === other.runtimeId && one.sourceLocale === other.sourceLocale && apps.size < 2;
}

/** Where each key of the catalogs that merge is filed. */
export class MergeIndex {
  readonly #sources = new Map<string, { readonly owner: CheckedCatalog; readonly unit: Unit }[]>();
  /** By locale and id. */
  readonly #extras = new Map<string, Catalog[]>();

  constructor(checked: readonly CheckedCatalog[]) {
    for (const owner of checked) {
      const { catalog, locales } = owner;
      for (const unit of unitsIn(catalog.source)) append(this.#sources, mergedId(unit, catalog), { owner, unit });
      for (const [locale, { unpaired }] of locales) {
        for (const id of unpaired?.extra ?? []) append(this.#extras, `${locale}\0${id}`, catalog);
      }
    }
  }

  /** `undefined` where the other catalogs change nothing for the locale. */
  find(catalog: Catalog, locale: string, { missing, extra }: UnpairedKeys): MergedKeys | undefined {
    const translated = new Set([...missing].filter((id) => this.#isTranslated(id, catalog, locale)));
    const sources = new Map(
      [...extra].flatMap((id) => {
        const found = this.#sources.get(id)?.find(({ owner }) => areMerged(catalog, owner.catalog));
        return found ? [[id, found.unit] as const] : [];
      }),
    );
    return translated.size + sources.size > 0 ? { translated, sources } : undefined;
  }

  #isTranslated(id: string, catalog: Catalog, locale: string): boolean {
    if (this.#extras.get(`${locale}\0${id}`)?.some((other) => areMerged(catalog, other))) return true;
    return (this.#sources.get(id) ?? []).some(
      ({ owner }) =>
        areMerged(catalog, owner.catalog) && owner.locales.get(locale)?.unpaired?.missing.has(id) === false,
    );
  }
}
