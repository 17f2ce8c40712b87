/** Writes translations through the editors of `fix`, which keep only what no rule finds fault with. */

import { type Change, type Effect, textId } from "../fix/change.js";
import { fileByFile, type LocaleEditor, type Writer } from "../fix/locale-editor.js";
import type { SourceIndex } from "../fix/source-index.js";
import { addressOf } from "../model/address.js";
import { entriesOf, withEntries } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { Addition, NewEntry, OpenFile } from "../model/editor.js";
import { untranslated } from "../rules/untranslated.js";
import { checkLanguage } from "../scan/foreign-texts.js";
import type { Task } from "./tasks.js";

/** A task with a text for each of its forms. */
export interface TranslatedTask {
  readonly task: Task;
  readonly texts: readonly string[];
}

interface TaskChange extends Change, Addition {
  readonly task: Task;
  readonly path: string;
}

const UNWRITABLE = "It cannot be written without changing something else.";

function toChange({ task, texts }: TranslatedTask, sourceIndex: SourceIndex): TaskChange {
  const { source, sourceFile, path, existing, isInPlace, finding } = task;
  const entries = task.forms.map(({ key, form }, index) => ({
    key,
    form,
    context: source.context,
    text: texts[index],
  }));
  const written: Effect[] = entries.map((entry) => ({ path, entry, text: entry.text }));
  const ids = new Set(written.map(textId));
  const removed = existing && !isInPlace ? entriesOf(existing).filter((entry) => !ids.has(textId({ entry }))) : [];
  const effects = [...written, ...removed.map((entry) => ({ path, entry, text: undefined }))];
  // An entry that awaits review counts as untranslated.
  const mayIntroduce = { ...addressOf(source), rules: [untranslated.id] };
  return {
    task,
    path,
    source,
    sourceFile,
    rank: sourceIndex.rank(source),
    entries,
    effects,
    fixes: [finding],
    mayIntroduce,
  };
}

/** Earlier edits have moved a file's entries, so they are looked up as the file has them now. */
function currentEntries(file: OpenFile): (change: TaskChange, entry: NewEntry) => Entry[] {
  const entries = groupBy(file.document.entries, (entry) => textId({ entry }));
  return ({ source }, entry) => entries.get(textId({ entry: { ...entry, context: source.context } })) ?? [];
}

/** A browser extension says beside each message what its placeholders stand for, and every locale must repeat that. */
function definesPlaceholders({ source }: TaskChange): boolean {
  return [...(source.entry.placeholders?.values() ?? [])].some(Boolean);
}

/** Such a message is first copied from the source with its definitions, and then gets its own text. */
function withDefinitions(change: TaskChange): TaskChange {
  if (!definesPlaceholders(change)) return change;
  const origin = { entry: change.source.entry, file: change.sourceFile };
  return { ...change, entries: change.entries.map((entry) => ({ ...entry, origin })) };
}

function translationWriter(sourceIndex: SourceIndex): Writer<TaskChange> {
  const replace = fileByFile<TaskChange>((editor, file, changes) => {
    const find = currentEntries(file);
    const replacements = changes.flatMap((change) =>
      change.entries.flatMap((it) => find(change, it).map((entry) => ({ ...change, entry, text: it.text ?? "" }))),
    );
    return editor.replace?.(file, replacements);
  });
  const remove = fileByFile<TaskChange>((editor, file, changes) => {
    const find = currentEntries(file);
    const old = changes.flatMap((it) => entriesOf(it.task.existing ?? it.source).flatMap((entry) => find(it, entry)));
    return editor.remove?.(file, old);
  });
  const add = fileByFile<TaskChange>(
    (editor, file, changes) =>
      editor.add?.(file, changes.map(withDefinitions), sourceIndex.ranksIn(file)) ??
      editor.addTranslations?.(file, changes),
  );
  return async (changes, edit) => {
    const added = changes.filter(({ task }) => !task.isInPlace).sort((one, other) => one.rank - other.rank);
    await replace(
      changes.filter(({ task }) => task.isInPlace),
      edit,
    );
    await remove(
      added.filter(({ task }) => task.existing),
      edit,
    );
    await add(added, edit);
    await replace(added.filter(definesPlaceholders), edit);
  };
}

const markForReview = fileByFile<TaskChange>((editor, file, changes) => {
  const find = currentEntries(file);
  return editor.markForReview?.(
    file,
    changes.flatMap((change) => change.entries.flatMap((it) => find(change, it))),
  );
});

/** What the rules say of the language of the translations as a whole. */
async function findLanguageProblem(
  translations: readonly TranslatedTask[],
  locale: LocaleEditor,
): Promise<string | undefined> {
  const { catalog, policy } = locale.context.checker;
  const files = [...groupBy(translations, ({ task }) => task.source.file)].map(([file, own]) => {
    const entries = own.map(({ task: { source }, texts }) => ({
      ...source.entry,
      key: source.key,
      text: texts.at(-1) ?? "",
    }));
    return withEntries(file, entries);
  });
  const target = { catalog, locale: locale.bundle.locale, files };
  return (await checkLanguage(target, policy, ({ document }) => document.entries))[0]?.message;
}

/** Returns what is wrong with each translation that was not written. */
export async function writeTranslations(
  translations: readonly TranslatedTask[],
  locale: LocaleEditor,
  sourceIndex: SourceIndex,
): Promise<Map<Task, string>> {
  const problem = await findLanguageProblem(translations, locale);
  if (problem) return new Map(translations.map(({ task }) => [task, problem]));
  const changes = translations.map((translation) => toChange(translation, sourceIndex));
  const written = new Set(await locale.apply(changes, translationWriter(sourceIndex)));
  // The rules pass over a fuzzy entry, so the mark is set only after they have seen the text.
  const marked = [...written].filter(({ path }) => locale.context.editorFor(path).markForReview);
  await locale.apply(
    marked.map((change) => ({ ...change, fixes: [] })),
    markForReview,
  );
  const refused = changes.filter((change) => !written.has(change));
  return new Map(refused.map((change) => [change.task, locale.objections.get(change)?.[0]?.message ?? UNWRITABLE]));
}
