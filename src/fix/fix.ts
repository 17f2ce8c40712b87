import { buildBundle } from "../catalog/bundle.js";
import { unboundedCache } from "../loader/cache.js";
import { type Bundle, type Catalog, filesIn } from "../model/catalog.js";
import { joined } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { parentLocales } from "../model/locale.js";
import type { Snapshot } from "../model/snapshot.js";
import { undefinedKeys } from "../rules/code/undefined-keys.js";
import { extraKeys } from "../rules/extra-keys.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { CatalogChecker } from "../scan/catalog-checker.js";
import { type CatalogResult, readBundles } from "../scan/check-catalogs.js";
import type { ScanContext } from "../scan/context.js";
import type { EngineOptions } from "../scan/options.js";
import { examine } from "../scan/scan.js";
import { addMissing } from "./add-missing.js";
import { carryOver, type Renames, renamesSince } from "./carry-over.js";
import { editorsFor } from "./editors.js";
import type { Action, Outcome } from "./outcome.js";
import { prune, type Witnesses } from "./prune.js";
import { applyRepairs, repairsFor } from "./repair-messages.js";
import { SourceModel } from "./source-model.js";
import { Translation } from "./translation.js";
import { type FileChange, Workspace } from "./workspace.js";

export interface FixOptions extends Pick<EngineOptions, "config" | "skip"> {
  readonly prunes?: boolean;
  readonly addsMissing?: boolean;
  /** The project before its source keys were renamed. */
  readonly base?: Snapshot;
  /** Whether a new file may stand at a path. A snapshot does not list links and ignored files. */
  readonly canCreate: (path: string) => boolean;
}

export interface Fix {
  readonly files: readonly FileChange[];
  readonly catalogs: readonly { readonly catalog: Catalog; readonly outcomes: readonly Outcome[] }[];
  /** What the project had before. */
  readonly findings: readonly Finding[];
}

interface Job extends Omit<Witnesses, "stranded"> {
  readonly snapshot: Snapshot;
  readonly workspace: Workspace;
  readonly context: ScanContext;
  readonly options: FixOptions;
  readonly renames: ReadonlyMap<string, Renames>;
}

async function repair(translation: Translation): Promise<Outcome[]> {
  const found = repairsFor(translation.findings, translation.bundle, translation.around.checker);
  const held = new Set(await applyRepairs(found, translation));
  return found.map((it) => {
    const { path, entry, shown } = it;
    return {
      action: "repair",
      path,
      key: entry.key,
      from: entry.text,
      to: shown,
      reason: held.has(it) ? undefined : "unsafe",
    };
  });
}

/** One edit can clear the way for another, and a second run must find nothing left to do. */
async function untilSettled(round: () => Promise<Outcome[]>): Promise<Outcome[]> {
  const outcomes = await round();
  const done = outcomes.filter(({ reason }) => !reason);
  return done.length === 0 ? outcomes : [...done, ...(await untilSettled(round))];
}

function fixLocale(translation: Translation, model: SourceModel, job: Job): Promise<Outcome[]> {
  const { prunes, addsMissing, canCreate } = job.options;
  const { catalog, parents = [] } = translation.around;
  const renames = job.renames.get(catalog.pattern);
  return untilSettled(async () => {
    const carried = renames?.moved.size ? await carryOver(translation, renames, model, canCreate) : [];
    const stranded = carried.filter(({ reason }) => reason);
    return [
      ...carried,
      ...(await repair(translation)),
      ...(prunes ? await prune(translation, { ...job, stranded }) : []),
      // An empty entry in a regional file would hide the translation that its language gets later.
      ...(addsMissing && parents.length === 0 ? await addMissing(translation, model, canCreate) : []),
    ];
  });
}

/** What would have been done to a catalog whose source is a guess. */
function declined(findings: readonly Finding[], bundle: Bundle, checker: CatalogChecker, job: Job): Outcome[] {
  const wanted: Partial<Record<string, Action | false>> = {
    [extraKeys.id]: job.options.prunes && "remove",
    [missingTranslations.id]: job.options.addsMissing && "add",
  };
  const repairable = new Set(repairsFor(findings, bundle, checker).flatMap(({ cures }) => cures));
  return findings.flatMap((finding) => {
    const action = repairable.has(finding) ? "repair" : wanted[finding.rule];
    return action ? { action, path: finding.filePath, key: finding.key, reason: "guessedSource" } : [];
  });
}

async function fixCatalog({ catalog, locales }: CatalogResult, job: Job): Promise<Outcome[]> {
  const { snapshot, workspace, context } = job;
  const editorOf = await editorsFor(catalog);
  const checker = new CatalogChecker(catalog, context.policy, context.plurals);
  const codes = [...locales].flatMap(([locale, { leftOut }]) => (leftOut ? [] : locale));
  const bundleFor = await readBundles(
    snapshot,
    codes.map((locale) => ({ catalog, locale })),
    context.loader,
  );
  const bundles = new Map(codes.map((locale) => [locale, bundleFor(catalog, locale)]));
  if (catalog.sourceKind === "guessed") {
    return [...bundles].flatMap(([locale, bundle]) =>
      declined(locales.get(locale)?.findings ?? [], bundle, checker, job),
    );
  }
  const model = new SourceModel(catalog, workspace);
  const outcomes: Outcome[][] = [];
  // Regional files go first: one that gives up a reference may free a key of its language.
  for (const locale of codes.toSorted((one, other) => parentLocales(other).length - parentLocales(one).length)) {
    const files = await Promise.all(filesIn(bundles.get(locale) as Bundle).map((file) => workspace.current(file)));
    const translation = new Translation(buildBundle(locale, files, catalog.runtime, catalog.source), {
      catalog,
      editorOf,
      checker,
      workspace,
      parents: parentLocales(locale).flatMap((parent) => bundles.get(parent) ?? []),
      children: [...bundles.values()].filter((other) => parentLocales(other.locale).includes(locale)),
    });
    outcomes.push(await fixLocale(translation, model, job));
    if (parentLocales(locale).length > 0) bundles.set(locale, translation.bundle);
  }
  return outcomes.flat();
}

/** Works out every safe edit, and writes none. It throws a `ConfigError` or a `LimitError` as a scan does. */
export async function fix(snapshot: Snapshot, options: FixOptions): Promise<Fix> {
  const skip = { code: options.skip?.code || !options.prunes, sync: true };
  const { analysis, context } = await examine(snapshot, { config: options.config, skip, cache: unboundedCache() });
  const findings = joined(analysis.parts);
  const job: Job = {
    snapshot,
    workspace: new Workspace(snapshot),
    context,
    options,
    renames: options.base ? await renamesSince(options.base, analysis.survey, context) : new Map(),
    catalogs: analysis.results.map(({ catalog }) => catalog),
    keysInCode: new Set(findings.flatMap(({ rule, key }) => (rule === undefinedKeys.id && key) || [])),
  };
  const catalogs = [];
  for (const result of analysis.results)
    catalogs.push({ catalog: result.catalog, outcomes: await fixCatalog(result, job) });
  return { files: job.workspace.changes(), catalogs, findings };
}
