import { unitAt } from "../model/address.js";
import { type Bundle, entriesOf, type ReadFile, unitsIn } from "../model/catalog.js";
import { groupBy, obtain } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { Finding } from "../model/finding.js";
import { fixFor } from "../rules/index.js";
import type { CatalogChecker } from "../scan/catalog-checker.js";
import type { Edit } from "../text/edit.js";
import { type Change, listTexts } from "./change.js";
import { fileByFile, type LocaleEditor } from "./locale-editor.js";
import { findRepair } from "./repairs/find-repair.js";
import type { RepairContext } from "./repairs/input.js";
import { findPlaceholders } from "./repairs/placeholders.js";

export interface MessageRepair extends Change {
  /** The edits to the entry's text. */
  readonly edits: readonly Edit[];
  /** The repaired text, for people to read. */
  readonly shown: string;
  readonly path: string;
  /** The entry as it was when the repair was found. */
  readonly entry: Entry;
  /** Its place among the file's texts, which no repair changes. */
  readonly index: number;
}

/** Finds the repairs for the translations of one catalog. It reads no file. */
export class MessageRepairer implements RepairContext {
  #sourceVariables: ReadonlySet<string> | undefined;

  constructor(readonly checker: CatalogChecker) {}

  isSourceVariable(name: string): boolean {
    this.#sourceVariables ??= new Set(
      [...unitsIn(this.checker.catalog.source)]
        .flatMap(entriesOf)
        .flatMap(({ text }) => findPlaceholders(text).map((placeholder) => placeholder.name.text)),
    );
    return this.#sourceVariables.has(name);
  }

  /** The repairs that are certain for a locale's findings, judged message by message. */
  findRepairs(findings: readonly Finding[], bundle: Bundle): MessageRepair[] {
    const { catalog } = this.checker;
    const byPlace = groupBy(
      findings.filter((finding) => fixFor(finding) === "repair"),
      ({ filePath, line, column }) => `${line}:${column}:${filePath}`,
    );
    const textsByFile = new Map<ReadFile, ReturnType<typeof listTexts>>();
    return [...byPlace.values()].flatMap((own) => {
      const finding = own[0] as Finding;
      const [unit, source] = [unitAt(bundle, catalog, finding), unitAt(catalog.source, catalog, finding)];
      const entry =
        unit && entriesOf(unit).find(({ line, column }) => line === finding.line && column === finding.column);
      const repaired = entry && source && findRepair({ bundle, source, unit, entry }, this);
      const fixes = own.filter(({ rule }) => repaired?.satisfiedRules.has(rule));
      if (!repaired || fixes.length === 0) return [];
      const { text, edits } = repaired;
      const { path } = unit.file.ref;
      const texts = obtain(textsByFile, unit.file, () => listTexts(unit.file));
      // An alias gives one written value several keys, and the repair shows at all of them.
      const aliases = texts.filter((it) => it.entry.start === entry.start && it.entry.end === entry.end);
      const effects = aliases.map((alias) => ({ ...alias, path, text }));
      // Where only an escape was lacking, the text alone would not show the repair.
      const shown = text === entry.text ? (catalog.format.missingEscapes?.show(text) ?? text) : text;
      return { path, entry, index: texts.findIndex((it) => it.entry === entry), shown, edits, effects, fixes };
    });
  }
}

const rewriteEntries = fileByFile<MessageRepair>((editor, file, repairs) => {
  const texts = listTexts(file);
  return repairs.flatMap(({ index, edits }) => editor.rewrite?.(file, texts[index]?.entry as Entry, edits) ?? []);
});

/** Returns the repairs that passed the check after they were written. */
export function applyRepairs(repairs: readonly MessageRepair[], locale: LocaleEditor): Promise<MessageRepair[]> {
  return locale.apply(repairs, rewriteEntries);
}
