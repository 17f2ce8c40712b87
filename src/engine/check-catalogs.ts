import { createHash } from "node:crypto";
import { bundleOf } from "../catalog/bundle.js";
import type { Bundle, Catalog, CatalogFile, ReadFile } from "../catalog/catalog.js";
import { MANY_LOCALES } from "../catalog/left-out.js";
import { parentsOf, specialPurposeOf } from "../catalog/locale.js";
import type { Policy } from "../config/policy.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { checkLocale, checkSource, type LocaleResult } from "./check-locale.js";
import { readFiles } from "./documents.js";
import type { Loader } from "./loader.js";

/** The heap that a finding takes with its message. */
const BYTES_PER_FINDING = 400;

export interface CatalogResult {
  readonly catalog: Catalog;
  readonly source: LocaleResult;
  readonly locales: ReadonlyMap<string, LocaleResult>;
}

export interface CatalogLocale {
  readonly catalog: Catalog;
  readonly locale: string;
}

function digest(parts: readonly unknown[], files: readonly CatalogFile[]): string {
  const described = files.map(({ ref, locale, namespace }) => [ref.path, ref.id, locale, namespace]);
  return createHash("sha256")
    .update(JSON.stringify([parts, described]))
    .digest("base64");
}

function sourceKeyOf(catalog: Catalog, policy: Policy): string {
  const { pattern, syntaxId, sourceLocale, sourceKind, isDoubtful, source, ownFiles, targets } = catalog;
  const files = [...ownFiles, ...[...source.namespaces.values()].flatMap((namespace) => namespace.files)];
  // The rules ask whether there are several locales, or many; the exact number would spoil more results than it must.
  const crowd = [targets.size > 1, targets.size > MANY_LOCALES];
  return digest([policy.id, pattern, syntaxId, sourceLocale, sourceKind, isDoubtful, crowd], files);
}

/** The locale and those that it falls back to. */
function lineageOf({ catalog, locale }: CatalogLocale): string[] {
  return [locale, ...parentsOf(locale).filter((parent) => catalog.targets.has(parent))];
}

export function checkedLocalesOf(catalog: Catalog): string[] {
  return [...catalog.targets.keys()].filter((locale) => specialPurposeOf(locale) === undefined);
}

/** Reads the files of all the locales in one go, and returns a lookup for those of any of them. */
async function readLocales(
  snapshot: Snapshot,
  wanted: readonly CatalogLocale[],
  loader: Loader,
): Promise<(catalog: Catalog, locale: string) => ReadFile[]> {
  const filesOf = (catalog: Catalog, locale: string): readonly CatalogFile[] => catalog.targets.get(locale) ?? [];
  const files = new Set(wanted.flatMap(({ catalog, locale }) => filesOf(catalog, locale)));
  const read = await readFiles(snapshot, [...files], loader);
  return (catalog, locale) => read(filesOf(catalog, locale));
}

/** The same, with a function that builds the bundle of any of them. */
export async function readBundles(
  snapshot: Snapshot,
  wanted: readonly CatalogLocale[],
  loader: Loader,
): Promise<(catalog: Catalog, locale: string, groupedAs?: Catalog) => Bundle> {
  const filesOf = await readLocales(snapshot, wanted, loader);
  return (catalog, locale, { syntax, source } = catalog) => bundleOf(locale, filesOf(catalog, locale), syntax, source);
}

/**
 * Checks each locale of each catalog. A result is stored under all that it depends on: the policy, the source, the
 * locale's files and those of its parents. So only what a change can affect is read and checked again.
 */
export async function checkCatalogs(
  snapshot: Snapshot,
  catalogs: readonly Catalog[],
  policy: Policy,
  loader: Loader,
): Promise<CatalogResult[]> {
  const remember = (key: string, result: LocaleResult, files: readonly CatalogFile[]): LocaleResult => {
    // A finding's texts are slices that keep the decoded files alive.
    const held = result.findings.length === 0 ? 0 : files.reduce((bytes, { ref }) => bytes + 2 * ref.size, 0);
    return loader.remember(key, result, held + BYTES_PER_FINDING * (result.findings.length + 1));
  };
  const plans = catalogs.map((catalog) => {
    const sourceKey = `result ${sourceKeyOf(catalog, policy)}`;
    const tasks = checkedLocalesOf(catalog).map((locale) => {
      const files = lineageOf({ catalog, locale }).flatMap((code) => catalog.targets.get(code) ?? []);
      const key = `${sourceKey} ${digest([locale], files)}`;
      return { catalog, locale, key, known: loader.recall<LocaleResult>(key) };
    });
    return { catalog, sourceKey, tasks };
  });
  const toDo = plans.flatMap(({ tasks }) => tasks.filter(({ known }) => !known));
  const wanted = toDo.flatMap((task) => lineageOf(task).map((locale) => ({ catalog: task.catalog, locale })));
  const filesOf = await readLocales(snapshot, wanted, loader);
  return plans.map(({ catalog, sourceKey, tasks }) => {
    const source =
      loader.recall<LocaleResult>(sourceKey) ?? remember(sourceKey, checkSource(catalog, policy), catalog.ownFiles);
    const locales = tasks.map(({ locale, key, known }): [string, LocaleResult] => {
      if (known) return [locale, known];
      const files = filesOf(catalog, locale);
      const parents = lineageOf({ catalog, locale })
        .slice(1)
        .map((code) => bundleOf(code, filesOf(catalog, code), catalog.syntax, catalog.source));
      return [locale, remember(key, checkLocale(catalog, locale, files, parents, policy), files)];
    });
    return { catalog, source, locales: new Map(locales) };
  });
}
