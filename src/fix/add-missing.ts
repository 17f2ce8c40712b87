import { addressOf, unitAt } from "../model/address.js";
import { type Catalog, entriesOf, namespaceOf, type Unit } from "../model/catalog.js";
import type { Addition } from "../model/editor.js";
import type { Finding } from "../model/finding.js";
import { copiedSource } from "../rules/copied-source.js";
import { fixFor } from "../rules/index.js";
import { untranslated } from "../rules/untranslated.js";
import type { Change } from "./change.js";
import { isInList } from "./key-names.js";
import { fileByFile, type LocaleEditor } from "./locale-editor.js";
import { newEntries } from "./new-entries.js";
import type { Outcome, Reason } from "./outcome.js";
import { copySource } from "./source-copies.js";
import type { SourceIndex } from "./source-index.js";

interface PlannedAddition extends Addition, Change {
  readonly path: string;
}

/** Every compiler of a file with msgids takes an empty translation for none, whatever formats the messages. */
export function fallsBackFromEmpty({ runtime, format }: Catalog): boolean {
  return runtime.outcomes.emptyText === "fallback" || format.originals === "msgid";
}

/** Returns the reason where the key cannot be added to the file at `path`. */
async function planAddition(
  { source, path, finding }: { source: Unit; path: string; finding: Finding },
  locale: LocaleEditor,
  sourceIndex: SourceIndex,
): Promise<PlannedAddition | Reason> {
  const { checker, editorFor } = locale.context;
  const [file, sourceFile] = [await locale.open(path), await sourceIndex.openFile(source)];
  if (!editorFor(path).add || editorFor(path) !== editorFor(source.file.ref.path)) return "format";
  if (!file || !sourceFile) return "noFile";
  if (entriesOf(source).some(({ state }) => state === "data")) return "notText";
  const { runtime } = checker.catalog;
  if (isInList(source.key, locale.bundle.namespaces.get(namespaceOf(file, runtime)))) return "ownList";
  const plurals = checker.plurals.in(locale.bundle.locale);
  const forms = newEntries(source, plurals, file);
  if (!forms) return "pluralForms";
  const entries = fallsBackFromEmpty(checker.catalog)
    ? forms
    : copySource(forms, { source, sourceFile }, checker.sources, plurals);
  if (!entries) return "pluralText";
  return {
    path,
    source,
    sourceFile,
    rank: sourceIndex.rank(source),
    entries,
    effects: entries.map((entry) => ({ path, entry: { ...entry, context: source.context }, text: entry.text ?? "" })),
    fixes: [finding],
    mayIntroduce: { ...addressOf(source), rules: [untranslated.id, copiedSource.id] },
  };
}

/** Gives a locale an entry for each key that a rule reports as missing: an empty one, or a copy of the source. */
export async function addMissing(
  locale: LocaleEditor,
  sourceIndex: SourceIndex,
  canCreate: (path: string) => boolean,
): Promise<Outcome[]> {
  const { catalog } = locale.context.checker;
  const outcomes: Outcome[] = [];
  const additions: PlannedAddition[] = [];
  for (const finding of locale.findings) {
    const source = fixFor(finding) === "add" ? unitAt(catalog.source, catalog, finding) : undefined;
    if (!source) continue;
    const path = locale.pathFor(source.file, canCreate);
    const planned = await planAddition({ source, path, finding }, locale, sourceIndex);
    if (typeof planned === "string") outcomes.push({ ...addressOf(source), action: "add", path, reason: planned });
    else additions.push(planned);
  }
  const write = fileByFile<PlannedAddition>((editor, file, own) => editor.add?.(file, own, sourceIndex.ranksIn(file)));
  const added = new Set(await locale.apply(additions, write));
  for (const addition of additions) {
    const { source, path } = addition;
    outcomes.push({ ...addressOf(source), action: "add", path, reason: added.has(addition) ? undefined : "unsafe" });
  }
  return outcomes;
}
