/** What an edit is meant to do, and the checks that it did that and nothing else. */

import type { Address } from "../model/address.js";
import { type Catalog, namespaceOf, type ReadFile, unitId } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import { type Entry, isUnreadable } from "../model/document.js";
import { type Finding, faultId, faultsIn } from "../model/finding.js";
import { entriesWithin } from "../model/variations.js";

/** The text that one entry must have after a change. */
export interface Effect {
  readonly path: string;
  readonly entry: Pick<Entry, "key" | "context" | "form">;
  /** Where an entry has variations: which of the texts within it. */
  readonly part?: number;
  /** `undefined` where the entry is to go. */
  readonly text: string | undefined;
}

export interface Change {
  readonly effects: readonly Effect[];
  /** The findings that must be gone afterwards. */
  readonly fixes: readonly Finding[];
  /** A key that may have new findings afterwards. Where rules are named, only their findings are allowed. */
  readonly mayIntroduce?: Address & { readonly rules?: readonly string[] };
}

export type Files = ReadonlyMap<string, ReadFile>;

/** Tells the texts of one file apart, wherever edits move them. */
export function textId({ entry: { key, context, form }, part = 0 }: Pick<Effect, "entry" | "part">): string {
  return `${unitId(key, context)}\0${form}\0${part}`;
}

/** Every text of a file, those in variations too. */
export function listTexts(file: ReadFile | undefined): { readonly entry: Entry; readonly part: number }[] {
  return file?.document.entries.flatMap((whole) => entriesWithin(whole).map((entry, part) => ({ entry, part }))) ?? [];
}

function textsById(file: ReadFile | undefined): Map<string, string> {
  return new Map(listTexts(file).map((it) => [textId(it), it.entry.text]));
}

/** The changes whose effects all show in the edited files. */
export function fulfilled<Item extends Change>(changes: readonly Item[], edited: Files): Item[] {
  const texts = new Map([...edited].map(([path, file]) => [path, textsById(file)]));
  const shows = (effect: Effect): boolean =>
    texts.has(effect.path) && texts.get(effect.path)?.get(textId(effect)) === effect.text;
  return changes.filter(({ effects }) => effects.every(shows));
}

export function areReadable(files: Files): boolean {
  return [...files.values()].every(({ document }) => !isUnreadable(document) && !document.isForeign);
}

/** Whether every entry that the changes do not name is as it was. */
export function leavesOtherEntries(changes: readonly Change[], before: Files, edited: Files): boolean {
  const effects = groupBy(
    changes.flatMap((change) => change.effects),
    ({ path }) => path,
  );
  return [...edited].every(([path, file]) => {
    const [was, is] = [textsById(before.get(path)), textsById(file)];
    for (const effect of effects.get(path) ?? []) for (const texts of [was, is]) texts.delete(textId(effect));
    // Platforms write an untranslated group as an empty value, which gives way to the group's first key.
    for (const entry of before.get(path)?.document.entries ?? []) {
      if (entry.text === "" && file.document.groups?.has(entry.key) && !is.has(textId({ entry })))
        was.delete(textId({ entry }));
    }
    return was.size === is.size && [...was].every(([id, text]) => is.get(id) === text);
  });
}

function countIds(ids: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}

/** A key, however the runtime spreads it over files. */
export function keyIdIn({ runtime }: Catalog, { namespace = "", key, context }: Address): string {
  return `${namespaceOf({ namespace }, runtime)}\0${key}\0${context}`;
}

/** The findings `after` the changes that were not there `before`, or that the changes were meant to fix. */
export function findHarm(
  changes: readonly Change[],
  before: readonly Finding[],
  after: readonly Finding[],
  catalog: Catalog,
): Finding[] {
  const keyId = (address: Address, rule = ""): string => `${rule}\0${keyIdIn(catalog, address)}`;
  const allowedKeys = new Set(
    changes.flatMap(({ mayIntroduce: key }) => (key ? (key.rules ?? [""]).map((rule) => keyId(key, rule)) : [])),
  );
  const faultIds = (finding: Finding): string[] =>
    faultsIn(finding).map(
      (fault) => `${finding.locale}\0${keyId(finding, finding.rule)}\0${finding.severity}\0${faultId(fault)}`,
    );
  const allowed = countIds(before.flatMap(faultIds));
  for (const fault of changes.flatMap(({ fixes }) => fixes.flatMap(faultIds))) {
    allowed.set(fault, (allowed.get(fault) ?? 0) - 1);
  }
  const judged = after.filter((it) => !allowedKeys.has(keyId(it)) && !allowedKeys.has(keyId(it, it.rule)));
  const counts = countIds(judged.flatMap(faultIds));
  return judged.filter((finding) => faultIds(finding).some((id) => (counts.get(id) ?? 0) > (allowed.get(id) ?? 0)));
}
