import { type Bundle, type Catalog, entriesOf } from "../catalog/catalog.js";
import { groupBy } from "../collections.js";
import { unitAt } from "../compare/source-edits.js";
import type { Finding } from "../engine/report.js";
import type { Entry } from "../formats/document.js";
import type { Change } from "./change.js";
import { REPAIRABLE_RULES } from "./repairable.js";
import { type Mended, mend } from "./repairs/mend.js";
import type { Translation } from "./translation.js";

export interface MessageRepair extends Change, Pick<Mended, "text" | "edits"> {
  readonly path: string;
  /** As it was when the repair was found. */
  readonly entry: Entry;
  /** Its place among the file's entries, which no repair changes. */
  readonly index: number;
}

/** The certain repairs for a locale's findings, judged message by message. No file is read. */
export function repairsFor(findings: readonly Finding[], bundle: Bundle, catalog: Catalog): MessageRepair[] {
  const byPlace = groupBy(
    findings.filter(({ rule }) => REPAIRABLE_RULES.has(rule)),
    ({ filePath, line, column }) => `${line}:${column}:${filePath}`,
  );
  return [...byPlace.values()].flatMap((own) => {
    const finding = own[0] as Finding;
    const [unit, source] = [unitAt(bundle, catalog, finding), unitAt(catalog.source, catalog, finding)];
    const entry =
      unit && entriesOf(unit).find(({ line, column }) => line === finding.line && column === finding.column);
    const mended = entry && source && mend({ catalog, bundle, source, unit, entry });
    const cures = own.filter(({ rule }) => mended?.satisfied.has(rule));
    if (!mended || cures.length === 0) return [];
    const { text, edits } = mended;
    const { ref, document } = unit.file;
    // YAML aliases give one written value several keys.
    const twins = document.entries.filter(({ start, end }) => start === entry.start && end === entry.end);
    const effects = twins.map((twin) => ({ path: ref.path, entry: twin, text }));
    return { path: ref.path, entry, index: document.entries.indexOf(entry), text, edits, effects, cures };
  });
}

/** Returns the repairs that held up in their files. */
export function applyRepairs(repairs: readonly MessageRepair[], translation: Translation): Promise<MessageRepair[]> {
  const { editor } = translation.around;
  return translation.apply(repairs, async (some, edit) => {
    for (const [path, ofFile] of groupBy(some, (repair) => repair.path)) {
      await edit(path, (file) =>
        ofFile.flatMap(({ index, edits }) => editor.rewrite(file, file.document.entries[index] as Entry, edits)),
      );
    }
  });
}
