import { unboundedCache } from "../loader/cache.js";
import type { Bundle, Catalog } from "../model/catalog.js";
import { joined } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { describeLocale, parentLocales } from "../model/locale.js";
import type { Snapshot } from "../model/snapshot.js";
import { undefinedKeys } from "../rules/code/undefined-keys.js";
import { fixFor } from "../rules/index.js";
import { unfold } from "../rules/missing-translations.js";
import type { CatalogResult } from "../scan/check-catalogs.js";
import type { EngineOptions } from "../scan/options.js";
import { examine } from "../scan/scan.js";
import { addMissing } from "./add-missing.js";
import { CodeEvidence } from "./code-evidence.js";
import type { ProjectKeys } from "./keep-reasons.js";
import type { LocaleEditor } from "./locale-editor.js";
import { type EditedProject, openCatalog } from "./open-catalog.js";
import type { Outcome, Reason } from "./outcome.js";
import { prune } from "./prune.js";
import { type Renames, renameKeys, renamesSince } from "./rename-keys.js";
import { applyRepairs, type MessageRepair, MessageRepairer } from "./repair-messages.js";
import { CatalogNameCheck, NO_NAME_CHECK } from "./repairs/name-check.js";
import type { SourceIndex } from "./source-index.js";
import { type FileChange, Workspace } from "./workspace.js";

export interface FixOptions extends Pick<EngineOptions, "config" | "skip"> {
  readonly prunes?: boolean;
  readonly addsMissing?: boolean;
  /** The project before its source keys were renamed. */
  readonly base?: Snapshot;
  /** Whether a new file may stand at a path. A snapshot does not list links and ignored files. */
  readonly canCreate: (path: string) => boolean;
  readonly isReadOnly?: (path: string) => boolean;
  /** Called with a few words on what is being done. */
  readonly onStatus?: (status: string) => void;
}

export interface Fix {
  readonly files: readonly FileChange[];
  readonly catalogs: readonly { readonly catalog: Catalog; readonly outcomes: readonly Outcome[] }[];
  /** The project's findings before any edit. */
  readonly findings: readonly Finding[];
}

interface Job extends ProjectKeys, EditedProject {
  readonly options: FixOptions;
  readonly renames: ReadonlyMap<string, Renames>;
}

async function repair(locale: LocaleEditor, repairer: MessageRepairer): Promise<Outcome[]> {
  const found = repairer.findRepairs(locale.findings, locale.bundle);
  const places = new Set(found.map(({ path, index }) => `${index} ${path}`));
  const describe = ({ path, entry, shown }: MessageRepair, reason: Reason | undefined): Outcome => ({
    action: "repair",
    path,
    key: entry.key,
    from: entry.text,
    to: shown,
    reason,
  });
  const applied = new Set(await applyRepairs(found, locale));
  // The summary also names the repairs that only a doubt about a name held back.
  const heldBack = new MessageRepairer(repairer.checker, NO_NAME_CHECK)
    .findRepairs(locale.findings, locale.bundle)
    .filter(({ path, index }) => !places.has(`${index} ${path}`));
  return [
    ...found.map((it) => describe(it, applied.has(it) ? undefined : "unsafe")),
    ...heldBack.map((it) => describe(it, "mayBeMeant")),
  ];
}

/** One edit can clear the way for another, and a second run must find nothing left to do. */
async function untilSettled(round: () => Promise<Outcome[]>): Promise<Outcome[]> {
  const outcomes = await round();
  const done = outcomes.filter(({ reason }) => !reason);
  return done.length === 0 ? outcomes : [...done, ...(await untilSettled(round))];
}

function fixLocale(
  locale: LocaleEditor,
  sourceIndex: SourceIndex,
  repairer: MessageRepairer,
  job: Job,
): Promise<Outcome[]> {
  const { prunes, addsMissing, canCreate } = job.options;
  const { checker, parents = [] } = locale.context;
  const renames = job.renames.get(checker.catalog.pattern);
  return untilSettled(async () => {
    const renamed = renames?.moved.size ? await renameKeys(locale, renames, sourceIndex, canCreate) : [];
    const failedRenames = renamed.filter(({ reason }) => reason);
    return [
      ...renamed,
      ...(await repair(locale, repairer)),
      ...(prunes ? await prune(locale, job, failedRenames) : []),
      // An entry in a regional file would hide the translation that its language gets later.
      ...(addsMissing && parents.length === 0 ? await addMissing(locale, sourceIndex, canCreate) : []),
    ];
  });
}

/** A catalog whose source is a guess is never edited. This lists what would have been done to one of its locales. */
function listDeclined(findings: readonly Finding[], bundle: Bundle, repairer: MessageRepairer, job: Job): Outcome[] {
  const { prunes, addsMissing } = job.options;
  const repairable = new Set(repairer.findRepairs(findings, bundle).flatMap(({ fixes }) => fixes));
  return findings.flatMap((finding) => {
    const action = fixFor(finding);
    const isWanted = action && { repair: repairable.has(finding), remove: prunes, add: addsMissing }[action];
    return isWanted ? { action, path: finding.filePath, key: finding.key, reason: "guessedSource" } : [];
  });
}

async function fixCatalog(result: CatalogResult, job: Job): Promise<Outcome[]> {
  const { catalog, locales } = result;
  const { isReadOnly, onStatus } = job.options;
  const { checker, sourceIndex, bundles, openLocale } = await openCatalog(result, job);
  const repairer = new MessageRepairer(checker, new CatalogNameCheck(catalog, job.code));
  const codes = [...bundles.keys()];
  if (catalog.sourceKind === "guessed") {
    return [...bundles].flatMap(([locale, bundle]) =>
      listDeclined(locales.get(locale)?.findings ?? [], bundle, repairer, job),
    );
  }
  const outcomes: Outcome[][] = [];
  // Regional files go first: one that gives up a reference may free a key of its language.
  for (const locale of codes.toSorted((one, other) => parentLocales(other).length - parentLocales(one).length)) {
    onStatus?.(`Fixing ${describeLocale(locale)}: locale ${outcomes.length + 1} of ${codes.length}…`);
    const editor = await openLocale(locale);
    outcomes.push(await fixLocale(editor, sourceIndex, repairer, job));
    if (parentLocales(locale).length > 0) bundles.set(locale, editor.bundle);
  }
  const isUnwritten = ({ reason, path }: Outcome): boolean =>
    (reason === "unsafe" || reason === "noFile") && isReadOnly?.(path) === true;
  return outcomes.flat().map((outcome) => (isUnwritten(outcome) ? { ...outcome, reason: "readOnly" } : outcome));
}

/** The code is read only where there is something to repair or to remove, against which it could speak. */
async function examineForFix(snapshot: Snapshot, { config, skip, prunes, onStatus }: FixOptions) {
  const options = { config, cache: unboundedCache() };
  onStatus?.("Checking the translations…");
  const catalogsOnly = await examine(snapshot, { ...options, skip: { code: true, sync: true } });
  const atStake = joined(catalogsOnly.analysis.parts).filter(
    (finding) => fixFor(finding) === "repair" || (prunes && fixFor(finding) === "remove"),
  );
  if (skip?.code || atStake.length === 0) return { ...catalogsOnly, code: new CodeEvidence(undefined) };
  onStatus?.("Reading the code…");
  const { analysis, context } = await examine(snapshot, { ...options, skip: { sync: true } });
  const code = new CodeEvidence(analysis.keyUsage);
  await code.search(atStake, analysis, context.config);
  return { analysis, context, code };
}

/** Works out every safe edit, and writes none. It throws a `ConfigError` or a `LimitError` as a scan does. */
export async function fix(snapshot: Snapshot, options: FixOptions): Promise<Fix> {
  const { analysis, context, code } = await examineForFix(snapshot, options);
  const findings = unfold(joined(analysis.parts));
  const job: Job = {
    snapshot,
    workspace: new Workspace(snapshot),
    context,
    options,
    code,
    renames: options.base ? await renamesSince(options.base, analysis.survey, context) : new Map(),
    catalogs: analysis.results.map(({ catalog }) => catalog),
    keysInCode: new Set(findings.flatMap(({ rule, key }) => (rule === undefinedKeys.id && key) || [])),
  };
  const catalogs: Fix["catalogs"][number][] = [];
  for (const result of analysis.results)
    catalogs.push({ catalog: result.catalog, outcomes: await fixCatalog(result, job) });
  return { files: job.workspace.changes(), catalogs, findings };
}
