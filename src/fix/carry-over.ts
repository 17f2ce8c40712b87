import { buildBundle } from "../catalog/bundle.js";
import { findCatalogs } from "../catalog/find-catalogs.js";
import { listSorted, type Survey, survey } from "../catalog/survey.js";
import { matchCatalogs } from "../compare/match-catalogs.js";
import { addressOf, findSourceEdits, unitAt } from "../compare/source-edits.js";
import { isAllBlank } from "../model/blank.js";
import { type Catalog, entriesOf, filesIn, type Unit } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Addition } from "../model/editor.js";
import type { Snapshot } from "../model/snapshot.js";
import type { ScanContext } from "../scan/context.js";
import type { Change, Effect } from "./change.js";
import type { Editors } from "./editors.js";
import type { Outcome } from "./outcome.js";
import type { SourceModel } from "./source-model.js";
import type { Translation, Writer } from "./translation.js";

/** The source keys of one catalog that have a new name and the same text. */
export interface Renames {
  readonly base: Catalog;
  readonly moved: ReadonlyMap<Unit, Unit>;
}

interface Move extends Addition, Change {
  readonly old: Unit;
  /** An empty entry that stands under the new key already. */
  readonly blank: Unit | undefined;
  readonly path: string;
}

/** By the catalog's pattern. They are found just as a review finds them. */
export async function renamesSince(
  base: Snapshot,
  head: Survey,
  { config, loader }: ScanContext,
): Promise<Map<string, Renames>> {
  const before = await findCatalogs(survey(base, await listSorted(base), config), config, loader);
  const { predecessors } = await matchCatalogs(before.found, (await findCatalogs(head, config, loader)).found);
  return new Map(
    [...predecessors].map(([now, old]) => [now.pattern, { base: old, moved: findSourceEdits(old, now).moved }]),
  );
}

function pathOf({ file }: Unit): string {
  return file.ref.path;
}

function inPlace(editorOf: Editors): Writer<Move> {
  return async (moves, edit) => {
    for (const [path, ofFile] of groupBy(moves, (move) => move.path))
      await edit(path, (file) => editorOf(path).rename?.(file, ofFile) ?? []);
  };
}

function byRemovingAndAdding(editorOf: Editors, model: SourceModel): Writer<Move> {
  return async (moves, edit) => {
    const leaving = moves.flatMap(({ old, blank }) => (blank ? [old, blank] : old));
    for (const [path, units] of groupBy(leaving, pathOf))
      await edit(path, (file) => editorOf(path).remove?.(file, units.flatMap(entriesOf)) ?? []);
    for (const [path, ofFile] of groupBy(moves, (move) => move.path)) {
      await edit(path, (file) => editorOf(path).add?.(file, ofFile, model.ranksIn(file)) ?? []);
    }
  };
}

/** Moves a locale's translations from the old keys to the new ones, unless those have translations of their own. */
export async function carryOver(
  translation: Translation,
  { base, moved }: Renames,
  model: SourceModel,
  canCreate: (path: string) => boolean,
): Promise<Outcome[]> {
  const { catalog, editorOf, checker } = translation.around;
  const { bundle } = translation;
  // Only the old source shows which of the old keys are the forms of one plural.
  const asBefore = buildBundle(bundle.locale, filesIn(bundle), base.runtime, base.source);
  const outcomes = new Map<Unit, Outcome>();
  const moves: Move[] = [];
  for (const [from, to] of moved) {
    const [old, source] = [unitAt(asBefore, base, addressOf(from)), unitAt(catalog.source, catalog, addressOf(to))];
    const blank = unitAt(bundle, catalog, addressOf(to));
    if (!old || !source || (blank && (!isAllBlank(blank) || isAllBlank(old)))) continue;
    const path = translation.pathFor(source.file, canCreate);
    const scopes = [
      { ...addressOf(old), path: pathOf(old) },
      { ...addressOf(source), path },
    ];
    if (scopes.some((scope) => checker.policy.ignores(scope))) continue;
    const reason =
      editorOf(path).rename && [old, source].every((unit) => editorOf(pathOf(unit)) === editorOf(path))
        ? "unsafe"
        : "format";
    outcomes.set(old, {
      ...addressOf(source),
      action: "rename",
      path: pathOf(old),
      from: old.key,
      to: source.key,
      reason,
    });
    const [file, sourceFile] = [await translation.open(pathOf(old)), await model.fileOf(source)];
    if (!file || !sourceFile || reason === "format") continue;
    const entries = entriesOf(old).map((entry) => ({
      key: source.key + entry.key.slice(old.key.length),
      context: source.context,
      form: entry.form,
      origin: { entry, file },
    }));
    const isTaken = (effect: Effect): boolean =>
      effect.path === path &&
      entries.some(
        (it) => it.key === effect.entry.key && it.context === effect.entry.context && it.form === effect.entry.form,
      );
    const gone = [old, ...(blank ? [blank] : [])].flatMap((unit) =>
      entriesOf(unit).map((entry) => ({ path: pathOf(unit), entry, text: undefined })),
    );
    const effects = [
      ...gone.filter((it) => !isTaken(it)),
      ...entries.map((entry) => ({ path, entry, text: entry.origin.entry.text })),
    ];
    // What was wrong with a translation under its old key is no reason to lose it.
    const change = { effects, cures: [], excuses: addressOf(source) };
    moves.push({ ...change, source, sourceFile, rank: model.rankOf(source), entries, old, blank, path });
  }
  moves.sort((one, other) => one.rank - other.rank);
  const staying = moves.filter(({ old, blank, path }) => !blank && pathOf(old) === path);
  const renamed = new Set(await translation.apply(staying, inPlace(editorOf)));
  const rest = moves.filter((move) => !renamed.has(move));
  for (const { old } of [...renamed, ...(await translation.apply(rest, byRemovingAndAdding(editorOf, model)))]) {
    outcomes.set(old, { ...(outcomes.get(old) as Outcome), reason: undefined });
  }
  return [...outcomes.values()];
}
