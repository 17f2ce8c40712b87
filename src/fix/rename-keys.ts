import { buildBundle } from "../catalog/bundle.js";
import { findCatalogs } from "../catalog/find-catalogs.js";
import { listSorted, type Survey, survey } from "../catalog/survey.js";
import { matchCatalogs } from "../compare/match-catalogs.js";
import { findSourceEdits, type SourceEdits } from "../compare/source-edits.js";
import { addressOf, unitAt } from "../model/address.js";
import { isAllBlank } from "../model/blank.js";
import { type Catalog, entriesOf, filesIn, type Unit } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Addition } from "../model/editor.js";
import type { Snapshot } from "../model/snapshot.js";
import type { ScanContext } from "../scan/context.js";
import type { Change, Effect } from "./change.js";
import { fileByFile, type LocaleEditor, type Writer } from "./locale-editor.js";
import type { Outcome } from "./outcome.js";
import type { SourceIndex } from "./source-index.js";

/** The source keys of one catalog that have a new name and the same text, and all that are new. */
export interface Renames extends Pick<SourceEdits, "moved" | "added"> {
  readonly base: Catalog;
}

interface Move extends Addition, Change {
  readonly old: Unit;
  /** An empty entry that stands under the new key already. */
  readonly blank: Unit | undefined;
  readonly path: string;
}

/** The renames of each catalog, by its pattern. They are found just as a review finds them. */
export async function renamesSince(
  base: Snapshot,
  head: Survey,
  { config, loader }: ScanContext,
): Promise<Map<string, Renames>> {
  const before = await findCatalogs(await survey(base, await listSorted(base), config, loader), config, loader);
  const { predecessors } = await matchCatalogs(before.found, (await findCatalogs(head, config, loader)).found);
  return new Map([...predecessors].map(([now, old]) => [now.pattern, { base: old, ...findSourceEdits(old, now) }]));
}

/** One translation under its old key, and the source key that it now belongs to. */
type Candidate = Pick<Move, "old" | "source" | "blank" | "path">;

function filePath({ file }: Unit): string {
  return file.ref.path;
}

const renameInPlace = fileByFile<Move>((editor, file, moves) => editor.rename?.(file, moves));

function removeAndAdd(sourceIndex: SourceIndex): Writer<Move> {
  const add = fileByFile<Move>((editor, file, moves) => editor.add?.(file, moves, sourceIndex.ranksIn(file)));
  return async (moves, edit) => {
    const leaving = moves.flatMap(({ old, blank }) => (blank ? [old, blank] : old));
    for (const [path, units] of groupBy(leaving, filePath)) {
      await edit(path, (editor, file) => editor.remove?.(file, units.flatMap(entriesOf)));
    }
    await add(moves, edit);
  };
}

function* findCandidates(
  locale: LocaleEditor,
  { base, moved }: Renames,
  canCreate: (path: string) => boolean,
): Iterable<Candidate> {
  const { catalog, policy } = locale.context.checker;
  const { bundle } = locale;
  // Only the old source shows which of the old keys are the forms of one plural.
  const asBefore = buildBundle(bundle.locale, filesIn(bundle), base.runtime, base.source);
  for (const [from, to] of moved) {
    const [old, source] = [unitAt(asBefore, base, addressOf(from)), unitAt(catalog.source, catalog, addressOf(to))];
    const blank = unitAt(bundle, catalog, addressOf(to));
    if (!old || !source || (blank && (!isAllBlank(blank) || isAllBlank(old)))) continue;
    const path = locale.pathFor(source.file, canCreate);
    const isIgnored =
      policy.ignores({ ...addressOf(old), path: filePath(old) }) || policy.ignores({ ...addressOf(source), path });
    if (!isIgnored) yield { old, source, blank, path };
  }
}

async function planMove(
  candidate: Candidate,
  locale: LocaleEditor,
  sourceIndex: SourceIndex,
): Promise<Move | undefined> {
  const { old, source, blank, path } = candidate;
  const [file, sourceFile] = [await locale.open(filePath(old)), await sourceIndex.openFile(source)];
  if (!file || !sourceFile) return undefined;
  const entries = entriesOf(old).map((entry) => ({
    key: source.key + entry.key.slice(old.key.length),
    context: source.context,
    form: entry.form,
    origin: { entry, file },
  }));
  const isOverwritten = ({ path: ownPath, entry: { key, context, form } }: Effect): boolean =>
    ownPath === path && entries.some((it) => it.key === key && it.context === context && it.form === form);
  const removed = (blank ? [old, blank] : [old]).flatMap((unit) =>
    entriesOf(unit).map((entry) => ({ path: filePath(unit), entry, text: undefined })),
  );
  const effects = [
    ...removed.filter((it) => !isOverwritten(it)),
    ...entries.map((entry) => ({ path, entry, text: entry.origin.entry.text })),
  ];
  // What was wrong with a translation under its old key is no reason to lose it.
  const mayIntroduce = addressOf(source);
  return { ...candidate, sourceFile, rank: sourceIndex.rank(source), entries, effects, fixes: [], mayIntroduce };
}

/** Moves a locale's translations from the old keys to the new ones, unless those have translations of their own. */
export async function renameKeys(
  locale: LocaleEditor,
  renames: Renames,
  sourceIndex: SourceIndex,
  canCreate: (path: string) => boolean,
): Promise<Outcome[]> {
  const { editorFor } = locale.context;
  const outcomes = new Map<Unit, Outcome>();
  const moves: Move[] = [];
  for (const candidate of findCandidates(locale, renames, canCreate)) {
    const { old, source } = candidate;
    const editor = editorFor(candidate.path);
    const isEditable = editor.rename && [old, source].every((unit) => editorFor(filePath(unit)) === editor);
    const names = { path: filePath(old), from: old.key, to: source.key };
    outcomes.set(old, { ...addressOf(source), action: "rename", ...names, reason: isEditable ? "unsafe" : "format" });
    const move = isEditable && (await planMove(candidate, locale, sourceIndex));
    if (move) moves.push(move);
  }
  moves.sort((one, other) => one.rank - other.rank);
  const staying = moves.filter(({ old, blank, path }) => !blank && filePath(old) === path);
  const renamed = new Set(await locale.apply(staying, renameInPlace));
  const rest = moves.filter((move) => !renamed.has(move));
  for (const { old } of [...renamed, ...(await locale.apply(rest, removeAndAdd(sourceIndex)))]) {
    outcomes.set(old, { ...(outcomes.get(old) as Outcome), reason: undefined });
  }
  return [...outcomes.values()];
}
