/** Which files give a catalog its source text, and how a source reads them. */

import { formatOf } from "../formats/index.js";
import { isBlank } from "../model/blank.js";
import { entriesIn, idOf, type ReadFile, withEntries } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { Format } from "../model/format.js";
import { FILE_START } from "../text/position.js";
import { asSource, hasNaturalKeys, hasSymbolicIds, isBilingual } from "./originals.js";

function exempted(entries: readonly Entry[]): Entry[] {
  return entries.map((entry) => ({ ...entry, state: "exempt" }));
}

/** What `messages_en` adds to its base. Unless it is the fuller of the two, those keys are as likely left over. */
function additionsTo(override: ReadFile, bases: readonly ReadFile[]): ReadFile {
  const known = new Set(entriesIn(bases).map(idOf));
  const { entries } = override.document;
  const added = entries.filter((entry) => !known.has(idOf(entry)));
  return withEntries(override, entries.length > known.size ? added : exempted(added));
}

/** For each namespace: a source-locale file with symbolic ids, else the template, else the source-locale file. */
export function fromOwnFiles(own: readonly ReadFile[], { originals }: Format): ReadFile[] {
  const best = new Map<string, ReadFile>();
  for (const file of own) {
    const id = `${formatOf(file.ref.path)?.id} ${file.namespace}`;
    if (!best.has(id) || (isBilingual(file) && hasSymbolicIds(file))) best.set(id, file);
  }
  const chosen = [...best.values()];
  if (!originals) return [...chosen, ...own.filter((it) => !chosen.includes(it)).map((it) => additionsTo(it, chosen))];
  return chosen.map((file) => asSource(file, new Set(), originals === "source" || hasSymbolicIds(file)));
}

/**
 * A file with untranslated entries lists every text that the code had when it was last merged. A text that most such
 * files lack is left over in the others, or too new for anyone to be asked for it.
 */
function testForStrays(translations: readonly ReadFile[]): (entry: Entry) => boolean {
  const lists = translations
    .filter((file) => isBilingual(file) && file.document.entries.some(isBlank))
    .map(({ document }) => new Set(document.entries.map(idOf)));
  return (entry) => lists.filter((ids) => ids.has(idOf(entry))).length * 2 < lists.length;
}

/** What translations have as their originals between them. */
export function fromOriginals(translations: readonly ReadFile[]): ReadFile[] {
  const sources = new Map<ReadFile, ReadFile>();
  for (const files of groupBy(translations, ({ namespace }) => namespace).values()) {
    const [taken, isStray] = [new Set<string>(), testForStrays(files)];
    for (const file of files) {
      const source = asSource(file, taken, false);
      const entries = source.document.entries.flatMap((entry) => (isStray(entry) ? exempted([entry]) : entry));
      sources.set(file, withEntries(source, entries));
    }
  }
  return translations.map((file) => sources.get(file) as ReadFile);
}

/** A file whose texts are compared with, though most of the source is elsewhere, so that no key is missing or extra. */
export function asPartialSource(file: ReadFile): ReadFile {
  const entries = exempted(file.document.entries);
  return { ...file, document: { entries, duplicates: [], faults: [], unread: [{ key: "", ...FILE_START }] } };
}

/**
 * For namespaces whose source is out of sight, such as a storyboard or a framework's own messages. A key that is its
 * text is compared with; no key is missing or extra.
 */
export function standInsFor(translations: readonly ReadFile[]): ReadFile[] {
  return fromOriginals(translations).map((file, index) => {
    const own = translations[index] as ReadFile;
    const texts =
      isBilingual(own) || hasNaturalKeys(own) ? file.document.entries.filter(({ state }) => state !== "data") : [];
    return asPartialSource(withEntries(file, texts));
  });
}
