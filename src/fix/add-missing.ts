import { addressOf, unitAt } from "../compare/source-edits.js";
import { entriesOf } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Addition } from "../model/editor.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { untranslated } from "../rules/untranslated.js";
import type { Change } from "./change.js";
import type { Outcome, Reason } from "./outcome.js";
import { entriesFor } from "./own-forms.js";
import type { SourceModel } from "./source-model.js";
import type { Translation } from "./translation.js";

/** Gives a locale an untranslated entry for each key that `missing-translations` reports. */
export async function addMissing(
  translation: Translation,
  model: SourceModel,
  canCreate: (path: string) => boolean,
): Promise<Outcome[]> {
  const { catalog, editorOf } = translation.around;
  const outcomes: Outcome[] = [];
  const additions: (Addition & Change & { readonly path: string })[] = [];
  for (const finding of translation.findings) {
    const source = finding.rule === missingTranslations.id ? unitAt(catalog.source, catalog, finding) : undefined;
    if (!source) continue;
    const path = translation.pathFor(source.file, canCreate);
    const [file, sourceFile] = [await translation.open(path), await model.fileOf(source)];
    const entries = entriesFor(source, translation.bundle.locale, file?.document.pluralForms);
    const leave = (reason: Reason): number => outcomes.push({ ...addressOf(source), action: "add", path, reason });
    if (!editorOf(path).add || editorOf(path) !== editorOf(source.file.ref.path)) leave("format");
    else if (!file || !sourceFile) leave("noFile");
    else if (entriesOf(source).some(({ state }) => state === "data")) leave("notText");
    else if (!entries) leave("pluralForms");
    else {
      const effects = entries.map((entry) => ({ path, entry: { ...entry, context: source.context }, text: "" }));
      const excuses = { ...addressOf(source), rule: untranslated.id };
      additions.push({
        path,
        source,
        sourceFile,
        rank: model.rankOf(source),
        entries,
        effects,
        cures: [finding],
        excuses,
      });
    }
  }
  const added = new Set(
    await translation.apply(additions, async (some, edit) => {
      for (const [path, ofFile] of groupBy(some, (addition) => addition.path)) {
        await edit(path, (file) => editorOf(path).add?.(file, ofFile, model.ranksIn(file)) ?? []);
      }
    }),
  );
  for (const addition of additions) {
    const { source, path } = addition;
    outcomes.push({ ...addressOf(source), action: "add", path, reason: added.has(addition) ? undefined : "unsafe" });
  }
  return outcomes;
}
