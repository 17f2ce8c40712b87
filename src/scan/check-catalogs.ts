import { buildBundle } from "../catalog/bundle.js";
import { readFiles, readInTurn } from "../catalog/documents.js";
import type { Loader } from "../loader/loader.js";
import type { Bundle, Catalog, CatalogFile, ReadFile } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import { countFindings } from "../model/finding.js";
import { parentLocales, specialPurpose } from "../model/locale.js";
import type { Snapshot } from "../model/snapshot.js";
import { CatalogChecker, type LocaleResult } from "./catalog-checker.js";
import { countKeys } from "./catalog-report.js";
import type { ScanContext } from "./context.js";
import type { Failures } from "./failures.js";
import { checkLanguage } from "./foreign-texts.js";
import { type MergedKeys, MergeIndex } from "./merged-keys.js";

/** The heap that a finding takes with its message. */
const BYTES_PER_FINDING = 400;
/** The heap that a key of a run keeps alive: the unit of the source. */
const BYTES_PER_KEY = 80;

export interface CatalogResult {
  readonly catalog: Catalog;
  /** It keeps what it has parsed of the source, for whoever checks more. Absent where the catalog was not checked. */
  readonly checker?: CatalogChecker;
  readonly source: LocaleResult;
  readonly locales: ReadonlyMap<string, LocaleResult>;
}

export interface CatalogLocale {
  readonly catalog: Catalog;
  readonly locale: string;
}

interface Task {
  readonly locale: string;
  /** Where its result is cached, if there is a cache. */
  readonly key: string | undefined;
}

function weighFindings({ findings }: LocaleResult): number {
  return BYTES_PER_FINDING * (findings.length + 1) + BYTES_PER_KEY * countFindings(findings);
}

function filesFor({ targets }: Catalog, locale: string): readonly CatalogFile[] {
  return targets.get(locale) ?? [];
}

/** The locales that one falls back to, nearest first. */
function fallbackLocales({ targets }: Catalog, locale: string): string[] {
  return parentLocales(locale).filter((parent) => targets.has(parent));
}

export function countStrings(catalogs: readonly Catalog[]): number {
  return catalogs.reduce((sum, catalog) => sum + countKeys(catalog) * catalog.targets.size, 0);
}

export function checkedLocales(catalog: Catalog): string[] {
  return [...catalog.targets.keys()].filter((locale) => specialPurpose(locale) === undefined);
}

/** Reads the files of all the locales in one go, and returns a function that builds the bundle of any of them. */
export async function readBundles(
  snapshot: Snapshot,
  wanted: readonly CatalogLocale[],
  loader: Loader,
): Promise<(catalog: Catalog, locale: string, groupedAs?: Catalog) => Bundle> {
  const files = new Set(wanted.flatMap(({ catalog, locale }) => filesFor(catalog, locale)));
  const read = await readFiles(snapshot, [...files], loader);
  return (catalog, locale, { runtime, source } = catalog) =>
    buildBundle(locale, read(filesFor(catalog, locale)), runtime, source);
}

/**
 * Checks each locale of each catalog. A result is stored under all that it depends on: the policy, the source, the
 * locale's files and those of its parents. So only what a change can affect is read and checked again.
 */
export async function checkCatalogs(
  snapshot: Snapshot,
  catalogs: readonly Catalog[],
  { policy, loader, plurals }: ScanContext,
  failures: Failures,
): Promise<CatalogResult[]> {
  const keys = loader.hasCache ? await import("./result-keys.js") : undefined;
  const recall = (key: string | undefined): LocaleResult | undefined => (key ? loader.recall(key) : undefined);
  const remember = (key: string | undefined, result: LocaleResult, files: readonly CatalogFile[]): LocaleResult => {
    if (!key) return result;
    // A finding's texts are slices that keep the decoded files alive.
    const held = result.findings.length === 0 ? 0 : files.reduce((bytes, { ref }) => bytes + 2 * ref.size, 0);
    return loader.remember(key, result, held + weighFindings(result));
  };
  const plans = catalogs.map((catalog) => {
    const sourceKey = keys?.sourceResultKey(catalog, policy);
    const tasks = checkedLocales(catalog).map((locale) => {
      const files = [locale, ...fallbackLocales(catalog, locale)].flatMap((code) => filesFor(catalog, code));
      const key = sourceKey && keys?.localeResultKey(sourceKey, locale, files);
      return { locale, files, key, known: recall(key) };
    });
    return { catalog, sourceKey, tasks };
  });
  const readFrom = (start: number): AsyncGenerator<ReadFile[]> => {
    const toRead = plans.slice(start).flatMap(({ tasks }) => tasks.filter(({ known }) => !known));
    return readInTurn(
      snapshot,
      toRead.map(({ files }) => files),
      loader,
    );
  };
  let turns = readFrom(0);

  async function check(
    checker: CatalogChecker,
    task: Task,
    read: readonly ReadFile[],
    merged?: MergedKeys,
  ): Promise<LocaleResult> {
    const { catalog } = checker;
    const { locale, key } = task;
    const byLocale = groupBy(read, (file) => file.locale);
    const files = byLocale.get(locale) ?? [];
    const parents = fallbackLocales(catalog, locale).map((code) =>
      buildBundle(code, byLocale.get(code) ?? [], catalog.runtime, catalog.source),
    );
    const result = checker.checkLocale(locale, files, parents, merged);
    const foreign = result.leftOut ? [] : await checkLanguage({ catalog, locale, files }, policy);
    return remember(
      key,
      foreign.length > 0 ? { ...result, findings: [...foreign, ...result.findings] } : result,
      files,
    );
  }

  /** Few locales have a key that is filed in another catalog, so only those are read again and depend on the others. */
  async function withOtherCatalogs(result: CatalogResult, index: MergeIndex): Promise<CatalogResult> {
    const { catalog, checker } = result;
    if (!checker) return result;
    const locales = new Map(result.locales);
    for (const task of plans.find((plan) => plan.catalog === catalog)?.tasks ?? []) {
      const unpaired = locales.get(task.locale)?.unpaired;
      const merged = unpaired && index.find(catalog, task.locale, unpaired);
      if (!merged) continue;
      const key = task.key && keys?.mergedResultKey(task.key, merged);
      const read = async (): Promise<ReadFile[]> => (await readFiles(snapshot, task.files, loader))(task.files);
      locales.set(task.locale, recall(key) ?? (await check(checker, { ...task, key }, await read(), merged)));
    }
    return { ...result, locales };
  }

  async function checkCatalog({ catalog, sourceKey, tasks }: (typeof plans)[number]): Promise<CatalogResult> {
    const checker = new CatalogChecker(catalog, policy, plurals);
    const source = recall(sourceKey) ?? remember(sourceKey, checker.checkSource(), catalog.ownFiles);
    const locales = new Map<string, LocaleResult>();
    for (const task of tasks) {
      // Meanwhile other processes parse the code, and wait for this one to take their answers.
      if (!task.known) await new Promise(setImmediate);
      locales.set(task.locale, task.known ?? (await check(checker, task, (await turns.next()).value)));
    }
    return { catalog, checker, source, locales };
  }

  const results: CatalogResult[] = [];
  for (const [index, plan] of plans.entries()) {
    const result = await failures.attempt(plan.catalog, () => checkCatalog(plan));
    // A catalog that failed has not taken all its turns.
    if (!result) turns = readFrom(index + 1);
    results.push(result ?? unchecked(plan.catalog));
  }
  const merging = results.filter(({ catalog }) => catalog.runtime.mergesCatalogs);
  const index = merging.length > 1 ? new MergeIndex(merging) : undefined;
  for (const [place, result] of results.entries()) {
    if (index && merging.includes(result)) results[place] = await withOtherCatalogs(result, index);
  }
  return results;
}

export function unchecked(catalog: Catalog): CatalogResult {
  return { catalog, source: { findings: [] }, locales: new Map() };
}
