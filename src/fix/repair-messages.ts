import { unitAt } from "../compare/source-edits.js";
import { type Bundle, entriesOf, type ReadFile } from "../model/catalog.js";
import { groupBy, obtain } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { Finding } from "../model/finding.js";
import type { CatalogChecker } from "../scan/catalog-checker.js";
import { type Change, partsOf } from "./change.js";
import { REPAIRABLE_RULES } from "./repairable.js";
import { type Mended, mend } from "./repairs/mend.js";
import type { Translation } from "./translation.js";

export interface MessageRepair extends Change, Pick<Mended, "edits"> {
  /** The repaired text, for people to read. */
  readonly shown: string;
  readonly path: string;
  /** As it was when the repair was found. */
  readonly entry: Entry;
  /** Its place among the file's entries, which no repair changes. */
  readonly index: number;
}

/** The certain repairs for a locale's findings, judged message by message. No file is read. */
export function repairsFor(findings: readonly Finding[], bundle: Bundle, checker: CatalogChecker): MessageRepair[] {
  const { catalog } = checker;
  const byPlace = groupBy(
    findings.filter(({ rule }) => REPAIRABLE_RULES.has(rule)),
    ({ filePath, line, column }) => `${line}:${column}:${filePath}`,
  );
  const partsByFile = new Map<ReadFile, ReturnType<typeof partsOf>>();
  return [...byPlace.values()].flatMap((own) => {
    const finding = own[0] as Finding;
    const [unit, source] = [unitAt(bundle, catalog, finding), unitAt(catalog.source, catalog, finding)];
    const entry =
      unit && entriesOf(unit).find(({ line, column }) => line === finding.line && column === finding.column);
    const mended = entry && source && mend({ checker, bundle, source, unit, entry });
    const cures = own.filter(({ rule }) => mended?.satisfied.has(rule));
    if (!mended || cures.length === 0) return [];
    const { text, edits } = mended;
    const { path } = unit.file.ref;
    const parts = obtain(partsByFile, unit.file, () => partsOf(unit.file));
    // YAML aliases give one written value several keys.
    const twins = parts.filter((it) => it.entry.start === entry.start && it.entry.end === entry.end);
    const effects = twins.map((twin) => ({ ...twin, path, text }));
    // Where only an escape was lacking, the text alone would not show the repair.
    const shown = text === entry.text ? text.replaceAll("'", "\\'") : text;
    return { path, entry, index: parts.findIndex((it) => it.entry === entry), shown, edits, effects, cures };
  });
}

/** Returns the repairs that held up in their files. */
export function applyRepairs(repairs: readonly MessageRepair[], translation: Translation): Promise<MessageRepair[]> {
  const { editorOf } = translation.around;
  return translation.apply(repairs, async (some, edit) => {
    for (const [path, ofFile] of groupBy(some, (repair) => repair.path)) {
      await edit(path, (file) => {
        const parts = partsOf(file);
        return ofFile.flatMap(
          ({ index, edits }) => editorOf(path).rewrite?.(file, parts[index]?.entry as Entry, edits) ?? [],
        );
      });
    }
  });
}
