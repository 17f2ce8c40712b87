import { addressOf, unitAt } from "../model/address.js";
import { type Bundle, entriesOf, type ReadFile } from "../model/catalog.js";
import { groupBy, obtain } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { Finding } from "../model/finding.js";
import { copiedSource } from "../rules/copied-source.js";
import { fixFor } from "../rules/index.js";
import type { CatalogChecker } from "../scan/catalog-checker.js";
import type { Edit } from "../text/edit.js";
import { type Change, listTexts } from "./change.js";
import { fileByFile, type LocaleEditor } from "./locale-editor.js";
import { findRepair } from "./repairs/find-repair.js";
import type { RepairContext } from "./repairs/input.js";
import type { NameCheck } from "./repairs/name-check.js";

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

function textsByPlace(file: ReadFile): Map<number, { entry: Entry; part: number; index: number }[]> {
  const texts = listTexts(file).map((text, index) => ({ ...text, index }));
  return groupBy(texts, ({ entry }) => entry.start);
}

/** Finds the repairs for the translations of one catalog. It reads no file. */
export class MessageRepairer implements RepairContext {
  constructor(
    readonly checker: CatalogChecker,
    readonly names: NameCheck,
  ) {}

  /** The repairs that are certain for a locale's findings, judged message by message. */
  findRepairs(findings: readonly Finding[], bundle: Bundle): MessageRepair[] {
    const { catalog } = this.checker;
    const byPlace = groupBy(
      findings.filter((finding) => fixFor(finding) === "repair"),
      ({ filePath, line, column }) => `${line}:${column}:${filePath}`,
    );
    const textsByFile = new Map<ReadFile, ReturnType<typeof textsByPlace>>();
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
      // An alias gives one written value several keys, and the repair shows at all of them.
      const aliases = obtain(textsByFile, unit.file, () => textsByPlace(unit.file)).get(entry.start) ?? [];
      const effects = aliases.map((alias) => ({ ...alias, path, text }));
      // Where only an escape was lacking, the text alone would not show the repair.
      const shown = text === entry.text ? (catalog.format.missingEscapes?.show(text) ?? text) : text;
      // A broken copy of the source is better repaired, though it then shows as a copy.
      const mayIntroduce = { ...addressOf(unit), rules: [copiedSource.id] };
      return {
        path,
        mayIntroduce,
        entry,
        index: aliases.find((it) => it.entry === entry)?.index ?? -1,
        shown,
        edits,
        effects,
        fixes,
      };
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
