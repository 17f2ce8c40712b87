import { addressOf, unitAt } from "../model/address.js";
import { entriesOf, type Unit } from "../model/catalog.js";
import { fixFor } from "../rules/index.js";
import { quote } from "../text/quote.js";
import type { Change } from "./change.js";
import { KeepReasons, type ProjectKeys } from "./keep-reasons.js";
import { fileByFile, type LocaleEditor } from "./locale-editor.js";
import type { Outcome, Reason } from "./outcome.js";

interface Removal extends Change {
  readonly unit: Unit;
  readonly path: string;
  readonly reasonToKeep: Reason | undefined;
}

const removeEntries = fileByFile<Removal>((editor, file, removals) =>
  editor.remove?.(
    file,
    removals.flatMap(({ unit }) => entriesOf(unit)),
  ),
);

/** Removes the keys that a rule reports as extra, but none that something may still read. */
export async function prune(
  locale: LocaleEditor,
  project: ProjectKeys,
  failedRenames: readonly Outcome[],
): Promise<Outcome[]> {
  const { checker, editorFor } = locale.context;
  const { catalog } = checker;
  const keepReasons = new KeepReasons(catalog, locale.bundle, project, failedRenames);
  const removals = locale.findings.flatMap((finding): Removal | [] => {
    const unit = fixFor(finding) === "remove" ? unitAt(locale.bundle, catalog, finding) : undefined;
    if (!unit) return [];
    const { path } = unit.file.ref;
    const effects = entriesOf(unit).map((entry, index) => ({
      path,
      entry,
      part: unit.plural ? 0 : index,
      text: undefined,
    }));
    const reasonToKeep = editorFor(path).remove ? keepReasons.find(unit) : "format";
    return { fixes: [finding], effects, unit, path, reasonToKeep };
  });
  const wanted = removals.filter(({ reasonToKeep }) => !reasonToKeep);
  const removed = new Set(await locale.apply(wanted, removeEntries));
  const subjects: Partial<Record<Reason, string>> = {
    framework: catalog.runtime.ownKeys?.supplier,
    unsearched: quote(project.code.unsearchedPath ?? ""),
  };
  return removals.map((removal) => ({
    ...addressOf(removal.unit),
    action: "remove",
    path: removal.path,
    reason: removed.has(removal) ? undefined : (removal.reasonToKeep ?? "unsafe"),
    subject: removal.reasonToKeep && subjects[removal.reasonToKeep],
  }));
}
