import { addressOf, unitAt } from "../compare/source-edits.js";
import { type Catalog, entriesOf, type Namespace, namespaceOf, type ReadFile, type Unit } from "../model/catalog.js";
import { groupBy, obtain } from "../model/collections.js";
import { isUnreadable } from "../model/document.js";
import { extraKeys } from "../rules/extra-keys.js";
import type { Change } from "./change.js";
import type { Outcome, Reason } from "./outcome.js";
import type { Translation } from "./translation.js";

/** What the rest of the project says about a key that one catalog's source lacks. */
export interface Witnesses {
  readonly catalogs: readonly Catalog[];
  /** The keys that code uses though no source has them. */
  readonly keysInCode: ReadonlySet<string>;
  /** The old keys of renames that could not be carried over. */
  readonly stranded: readonly Outcome[];
}

/** Rails and its common gems bring their own English, so an application translates these without having them. */
const RAILS_SCOPES =
  /^(?:activemodel|activerecord|attributes|date|datetime|devise|doorkeeper|errors|helpers|i18n|number|simple_form|support|time|views\.pagination)\./;
const FORM_SUFFIX = /(?:_(?:male|female))?(?:_ordinal)?(?:_(?:zero|one|two|few|many|other|plural|[0-5]))?$/;

function doubtFinder(
  { bundle, around: { catalog } }: Translation,
  witnesses: Witnesses,
): (unit: Unit) => Reason | undefined {
  const { runtime, runtimeId, source } = catalog;
  const isSourceWhole = [...source.namespaces.values()].every(({ isIncomplete }) => !isIncomplete);
  const isMerged = runtime.mergesFiles || runtimeId === "symfony";
  const neighbours = witnesses.catalogs.filter(
    (other) => isMerged && other !== catalog && other.runtimeId === runtimeId,
  );
  const stranded = new Set(witnesses.stranded.map(({ path, from }) => `${path}\0${from}`));
  const sharing = new Map<ReadFile, boolean>();
  const sharesKeys = (file: ReadFile, sources: Namespace | undefined): boolean =>
    obtain(sharing, file, () => {
      const units = bundle.namespaces.get(namespaceOf(file, runtime))?.units ?? [];
      return [...units].some(([id, unit]) => unit.file === file && sources?.units.has(id));
    });
  const isInSourceList = (key: string, sources: Namespace | undefined): boolean =>
    [...key.matchAll(/\.\d+(?=\.|$)/g)].some(({ index }) => {
      const first = `${key.slice(0, index)}.0`;
      return sources?.units.has(first) || sources?.files.some(({ document }) => document.groups?.has(first));
    });

  return (unit) => {
    const { key, file } = unit;
    const sources = source.namespaces.get(namespaceOf(file, runtime));
    const stem = key.replace(FORM_SUFFIX, "");
    if (!isSourceWhole || catalog.ownFiles.some(({ document }) => isUnreadable(document))) return "unreadableSource";
    if (stranded.has(`${file.ref.path}\0${key}`) || stranded.has(`${file.ref.path}\0${stem}`)) return "renamed";
    if (witnesses.keysInCode.has(key) || witnesses.keysInCode.has(stem)) return "usedInCode";
    if (!sharesKeys(file, sources)) return "nothingShared";
    if (neighbours.some((other) => unitAt(other.source, other, addressOf(unit)))) return "otherCatalog";
    if (catalog.format.fallsBackToKey && key.includes(" ")) return "keyIsText";
    if (runtimeId === "rails" && RAILS_SCOPES.test(key)) return "framework";
    if (runtime.pluralKeys?.some(({ kind }) => kind === "suffix") && sources?.units.has(stem)) return "variant";
    return isInSourceList(key, sources) ? "listItem" : undefined;
  };
}

/** Removes the keys that `extra-keys` reports, but none about which there is a doubt. */
export async function prune(translation: Translation, witnesses: Witnesses): Promise<Outcome[]> {
  const { catalog, editorOf } = translation.around;
  const doubtAbout = doubtFinder(translation, witnesses);
  const extras = translation.findings.flatMap((finding) => {
    const unit = finding.rule === extraKeys.id ? unitAt(translation.bundle, catalog, finding) : undefined;
    if (!unit) return [];
    const { path } = unit.file.ref;
    const change: Change = {
      cures: [finding],
      effects: entriesOf(unit).map((entry) => ({ path, entry, text: undefined })),
    };
    return { ...change, unit, path, doubt: editorOf(path).remove ? doubtAbout(unit) : ("format" as const) };
  });
  const removed = new Set(
    await translation.apply(
      extras.filter(({ doubt }) => !doubt),
      async (some, edit) => {
        for (const [path, ofFile] of groupBy(some, (extra) => extra.path)) {
          const entries = ofFile.flatMap(({ unit }) => entriesOf(unit));
          await edit(path, (file) => editorOf(path).remove?.(file, entries) ?? []);
        }
      },
    ),
  );
  return extras.map((extra) => ({
    ...addressOf(extra.unit),
    action: "remove",
    path: extra.path,
    reason: removed.has(extra) ? undefined : (extra.doubt ?? "unsafe"),
  }));
}
