import { buildBundle } from "../catalog/bundle.js";
import { type Bundle, filesIn } from "../model/catalog.js";
import { parentLocales } from "../model/locale.js";
import type { Snapshot } from "../model/snapshot.js";
import { type CatalogResult, readBundles } from "../scan/check-catalogs.js";
import type { ScanContext } from "../scan/context.js";
import { type LocaleContext, LocaleEditor } from "./locale-editor.js";

/** The bundle of each locale of a catalog that was checked. */
export async function readLocales(
  { catalog, locales }: CatalogResult,
  snapshot: Snapshot,
  { loader }: ScanContext,
): Promise<Map<string, Bundle>> {
  const wanted = [...locales].flatMap(([locale, { leftOut }]) => (leftOut ? [] : { catalog, locale }));
  const bundleFor = await readBundles(snapshot, wanted, loader);
  return new Map(wanted.map(({ locale }) => [locale, bundleFor(catalog, locale)]));
}

/** An editor for one of the `bundles`, with the edits that the workspace has for its files already. */
export async function openLocale(
  locale: string,
  bundles: ReadonlyMap<string, Bundle>,
  context: LocaleContext,
): Promise<LocaleEditor> {
  const { runtime, source } = context.checker.catalog;
  const files = await Promise.all(
    filesIn(bundles.get(locale) as Bundle).map((file) => context.workspace.current(file)),
  );
  return new LocaleEditor(buildBundle(locale, files, runtime, source), {
    ...context,
    parents: parentLocales(locale).flatMap((parent) => bundles.get(parent) ?? []),
    children: [...bundles.values()].filter((other) => parentLocales(other.locale).includes(locale)),
  });
}
