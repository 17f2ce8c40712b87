import { keyIdIn } from "../fix/change.js";
import type { FixOptions } from "../fix/fix.js";
import type { LocaleEditor } from "../fix/locale-editor.js";
import { type EditedProject, openCatalog } from "../fix/open-catalog.js";
import { describeReason, type Reason } from "../fix/outcome.js";
import { type Renames, renamesSince } from "../fix/rename-keys.js";
import type { SourceIndex } from "../fix/source-index.js";
import { type FileChange, Workspace } from "../fix/workspace.js";
import { unboundedCache } from "../loader/cache.js";
import { addressOf } from "../model/address.js";
import type { Catalog } from "../model/catalog.js";
import { inBatches } from "../model/collections.js";
import { parentLocales } from "../model/locale.js";
import type { CatalogReport } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import type { CatalogResult } from "../scan/check-catalogs.js";
import type { EngineOptions } from "../scan/options.js";
import { examine } from "../scan/scan.js";
import { translateBatch } from "./batch.js";
import type { Engine } from "./engine.js";
import { findGaps, type Gap, planTask, sentencesIn, type Task } from "./tasks.js";

export interface PlanOptions extends EngineOptions, Pick<FixOptions, "canCreate" | "isReadOnly"> {
  readonly isWanted: (locale: string) => boolean;
  /** Only the keys that the source has gained since this are translated. */
  readonly base?: Snapshot;
}

/** What became of one key of one locale. */
export interface KeyResult {
  readonly locale: string;
  readonly path: string;
  readonly key: string;
  /** Set where the key was not sent. It completes "… because ". */
  readonly reason?: string;
  /** Set where its translation was refused. Whole sentences. */
  readonly problem?: string;
}

export interface LocaleWork {
  readonly catalog: Catalog;
  readonly locale: string;
  readonly tasks: readonly Task[];
  readonly sourceIndex: SourceIndex;
  /** Another locale may share its file, so the editor is opened only when its turn comes. */
  open(): Promise<LocaleEditor>;
}

/** All that is to be sent. Working it out needs no engine. */
export interface Plan {
  readonly catalogs: readonly CatalogReport[];
  readonly work: readonly LocaleWork[];
  readonly left: readonly KeyResult[];
  readonly workspace: Workspace;
}

export interface RunOptions {
  readonly engine: Engine;
  readonly signal: AbortSignal;
  /** Called after each answer of the engine, with all the changes so far. */
  save(files: readonly FileChange[]): Promise<void>;
  onResults(results: readonly KeyResult[]): void;
}

interface Project extends EditedProject {
  readonly options: PlanOptions;
  readonly renames: ReadonlyMap<string, Renames>;
}

/** Small enough for a local model's context, and for little to be lost with an interrupted batch. */
const BATCH = { keys: 25, characters: 3000 };

export function countCharacters(task: Task): number {
  return sentencesIn(task).reduce((count, { text }) => count + text.length, 0);
}

/** A renamed key has translations already, which `fix --base` carries over. */
function newKeyTest(catalog: Catalog, renames: Renames | undefined): (gap: Gap) => boolean {
  if (!renames) return () => true;
  const moved = new Set(renames.moved.values());
  const ids = new Set([...renames.added].flatMap((unit) => (moved.has(unit) ? [] : keyIdIn(catalog, addressOf(unit)))));
  return ({ finding }) => ids.has(keyIdIn(catalog, finding));
}

async function planCatalog(result: CatalogResult, project: Project): Promise<Pick<Plan, "work" | "left">> {
  const { catalog } = result;
  const { isWanted, canCreate } = project.options;
  const { sourceIndex, bundles, openLocale } = await openCatalog(result, project);
  const isNew = newKeyTest(catalog, project.renames.get(catalog.pattern));
  const work: LocaleWork[] = [];
  const left: KeyResult[] = [];
  for (const locale of [...bundles.keys()].filter(isWanted)) {
    const open = (): Promise<LocaleEditor> => openLocale(locale);
    const editor = await open();
    // A regional file gets from its language what that is about to get.
    const inherits = parentLocales(locale).some((parent) => bundles.has(parent) && isWanted(parent));
    const tasks: Task[] = [];
    for (const gap of findGaps(editor, canCreate).filter((it) => isNew(it) && (it.existing || !inherits))) {
      const task: Task | Reason =
        catalog.sourceKind === "guessed" ? "guessedSource" : await planTask(gap, editor, sourceIndex);
      if (typeof task !== "string") tasks.push(task);
      else left.push({ locale, path: gap.path, key: gap.source.key, reason: describeReason({ reason: task }) });
    }
    if (tasks.length > 0) work.push({ catalog, locale, tasks, sourceIndex, open });
  }
  return { work, left };
}

/** It throws a `ConfigError` or a `LimitError` as a scan does. */
export async function planTranslation(snapshot: Snapshot, options: PlanOptions): Promise<Plan> {
  const skip = { code: true, sync: true };
  const { analysis, context } = await examine(snapshot, { ...options, skip, cache: unboundedCache() });
  const renames = options.base ? await renamesSince(options.base, analysis.survey, context) : new Map();
  const project: Project = { snapshot, context, workspace: new Workspace(snapshot), options, renames };
  const plans: Pick<Plan, "work" | "left">[] = [];
  for (const result of analysis.results) plans.push(await planCatalog(result, project));
  const [work, left] = [plans.flatMap((plan) => plan.work), plans.flatMap((plan) => plan.left)];
  return { catalogs: analysis.catalogs, work, left, workspace: project.workspace };
}

/** It throws an `EngineError`, or the signal's reason. What was finished by then has been saved and reported. */
export async function runTranslation(
  { work, workspace }: Plan,
  { engine, signal, save, onResults }: RunOptions,
): Promise<void> {
  for (const { tasks, sourceIndex, open, locale: code } of work) {
    const locale = await open();
    // This opens the files that the locale has yet to get. Planning has shown that they may be made.
    for (const { source, existing } of tasks) if (!existing) locale.pathFor(source.file, () => true);
    for (const batch of inBatches(tasks, countCharacters, BATCH.characters, BATCH.keys)) {
      for await (const settled of translateBatch(batch, { engine, signal, locale, sourceIndex })) {
        await save(workspace.changes());
        onResults(
          [...settled].map(([{ path, source }, problem]) => ({ locale: code, path, key: source.key, problem })),
        );
      }
    }
  }
}
