/** What `fix` and `translate` need to edit the locales of one catalog. */

import { buildBundle } from "../catalog/bundle.js";
import { type Bundle, filesIn } from "../model/catalog.js";
import { parentLocales } from "../model/locale.js";
import type { Snapshot } from "../model/snapshot.js";
import { CatalogChecker } from "../scan/catalog-checker.js";
import { type CatalogResult, readBundles } from "../scan/check-catalogs.js";
import type { ScanContext } from "../scan/context.js";
import { loadEditors } from "./editors.js";
import { LocaleEditor } from "./locale-editor.js";
import { SourceIndex } from "./source-index.js";
import type { Workspace } from "./workspace.js";

/** A project that has been scanned, with the edits made to it so far. */
export interface EditedProject {
  readonly snapshot: Snapshot;
  readonly context: ScanContext;
  readonly workspace: Workspace;
  readonly options: { readonly isReadOnly?: (path: string) => boolean };
}

export interface OpenCatalog {
  readonly checker: CatalogChecker;
  readonly sourceIndex: SourceIndex;
  /** The bundle of each locale that was checked. An editor takes its parents and children from here when it is opened. */
  readonly bundles: Map<string, Bundle>;
  /** An editor for one of the `bundles`, with the edits that the workspace has for its files already. */
  openLocale(locale: string): Promise<LocaleEditor>;
}

export async function openCatalog(
  { catalog, locales }: CatalogResult,
  { snapshot, context, workspace, options }: EditedProject,
): Promise<OpenCatalog> {
  const wanted = [...locales].flatMap(([locale, { leftOut }]) => (leftOut ? [] : { catalog, locale }));
  const bundleFor = await readBundles(snapshot, wanted, context.loader);
  const bundles = new Map(wanted.map(({ locale }) => [locale, bundleFor(catalog, locale)]));
  const checker = new CatalogChecker(catalog, context.policy, context.plurals);
  const editorFor = await loadEditors(catalog);

  async function openLocale(locale: string): Promise<LocaleEditor> {
    const files = await Promise.all(filesIn(bundles.get(locale) as Bundle).map((file) => workspace.current(file)));
    return new LocaleEditor(buildBundle(locale, files, catalog.runtime, catalog.source), {
      editorFor,
      checker,
      workspace,
      isReadOnly: options.isReadOnly,
      mergedKeys: (code) => locales.get(code)?.merged,
      parents: parentLocales(locale).flatMap((parent) => bundles.get(parent) ?? []),
      children: [...bundles.values()].filter((other) => parentLocales(other.locale).includes(locale)),
    });
  }

  return { checker, sourceIndex: new SourceIndex(catalog, workspace), bundles, openLocale };
}
