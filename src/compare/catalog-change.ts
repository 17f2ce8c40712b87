import type { Loader } from "../loader/loader.js";
import type { Bundle, Catalog } from "../model/catalog.js";
import { isSameLanguage } from "../model/locale.js";
import type { Analysis } from "../scan/analysis.js";
import { type CatalogLocale, readBundles } from "../scan/check-catalogs.js";
import { findSourceEdits, type SourceEdits } from "./source-edits.js";

/** One catalog of the head, and how it came to be. */
export interface CatalogChange extends SourceEdits {
  readonly base: Catalog | undefined;
  readonly head: Catalog;
  /** From a base locale to the head locale that its files were renamed to. */
  readonly renamedLocales: ReadonlyMap<string, string>;
  /** The locales whose files changed; every locale where a source text was reworded or moved. */
  readonly translations: ReadonlyMap<string, TranslationChange>;
}

/** Both are grouped into plurals as the head groups them, so that their units can be compared. */
export interface TranslationChange {
  readonly before: Bundle | undefined;
  readonly after: Bundle;
}

/** By the head catalog's pattern. */
export type Changes = ReadonlyMap<string, CatalogChange>;

function contentIds(catalog: Catalog | undefined, locale: string): string | undefined {
  return catalog?.targets
    .get(locale)
    ?.map(({ ref, namespace }) => `${namespace} ${ref.id}`)
    .join();
}

function findRenamedLocales(base: Catalog | undefined, head: Catalog): Map<string, string> {
  const appeared = new Set([...head.targets.keys()].filter((locale) => !base?.targets.has(locale)));
  const renamed = new Map<string, string>();
  for (const locale of base?.targets.keys() ?? []) {
    if (head.targets.has(locale)) continue;
    const successor =
      [...appeared].find((code) => contentIds(head, code) === contentIds(base, locale)) ??
      [...appeared].find((code) => isSameLanguage(code, locale));
    if (successor && appeared.delete(successor)) renamed.set(locale, successor);
  }
  return renamed;
}

export async function findChanges(
  base: Analysis,
  head: Analysis,
  predecessors: ReadonlyMap<Catalog, Catalog>,
  loader: Loader,
): Promise<Changes> {
  const plans = head.results.map(({ catalog, locales }) => {
    const old = predecessors.get(catalog);
    const edits = findSourceEdits(old, catalog);
    const renamedLocales = findRenamedLocales(old, catalog);
    const earlierCodes = new Map([...renamedLocales].map(([from, to]) => [to, from]));
    const touched = [...locales]
      .filter(([, { leftOut }]) => !leftOut)
      .map(([locale]) => ({ locale, earlier: earlierCodes.get(locale) ?? locale }))
      .filter(
        ({ locale, earlier }) =>
          edits.reworded.size + edits.moved.size > 0 || contentIds(old, earlier) !== contentIds(catalog, locale),
      );
    return { change: { ...edits, base: old, head: catalog, renamedLocales }, touched };
  });
  const afters = plans.flatMap(({ change, touched }) =>
    touched.map(({ locale }): CatalogLocale => ({ catalog: change.head, locale })),
  );
  const befores = plans.flatMap(({ change: { base: catalog }, touched }) =>
    catalog ? touched.map(({ earlier }): CatalogLocale => ({ catalog, locale: earlier })) : [],
  );
  const before = await readBundles(base.survey.snapshot, befores, loader);
  const after = await readBundles(head.survey.snapshot, afters, loader);
  return new Map(
    plans.map(({ change, touched }) => {
      const translations = touched.map(({ locale, earlier }): [string, TranslationChange] => [
        locale,
        {
          before: change.base?.targets.has(earlier) ? before(change.base, earlier, change.head) : undefined,
          after: after(change.head, locale),
        },
      ]);
      return [change.head.pattern, { ...change, translations: new Map(translations) }];
    }),
  );
}
