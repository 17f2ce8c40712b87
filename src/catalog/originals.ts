/** Source text that stands inside bilingual files, as msgids do. */

import { type ReadFile, unitId } from "../model/catalog.js";
import type { Entry } from "../model/document.js";

export function isBilingual({ document }: ReadFile): boolean {
  return document.entries[0]?.original !== undefined;
}

/** The source text is the key, as in Laravel's JSON files. */
export function hasNaturalKeys({ document: { entries } }: ReadFile): boolean {
  return entries.length > 0 && entries.filter(({ key }) => key.includes(" ")).length * 2 > entries.length;
}

/** In a source-locale file: the originals are mere ids, such as `cart.title`, and the text stands beside them. */
export function hasSymbolicIds({ document: { entries } }: ReadFile): boolean {
  const isSymbolic = ({ text, original }: Entry): boolean =>
    text !== "" && text !== original?.text && text !== original?.plural && !original?.text.includes(" ");
  return entries.filter(isSymbolic).length * 2 > entries.length;
}

/** The source locale's files that reword a source text which stands elsewhere, so that they are translations too. */
export function rewordingFiles(own: readonly ReadFile[]): ReadFile[] {
  const hasBase = own.some(({ locale }) => locale === undefined);
  return own.filter((file) => (isBilingual(file) ? !hasSymbolicIds(file) : hasBase && file.locale !== undefined));
}

/** The source entries that one translated entry implies: one, or a singular and a plural. */
export function originalEntries(entry: Entry): Entry[] {
  const { text, plural, line, column } = entry.original ?? { ...entry, text: entry.key, plural: undefined };
  // Outside gettext, whose flags say how a msgid is formatted, such a key stands for a text that is elsewhere.
  const isId = !entry.flags && text === entry.key && /^[a-z][\w.-]*$/.test(text);
  const state = entry.state === "exempt" ? entry.state : isId ? "data" : undefined;
  const singular: Entry = {
    ...entry,
    text,
    line,
    column,
    form: undefined,
    state,
    fault: undefined,
    variations: undefined,
  };
  if (plural === undefined) return [singular];
  return [
    { ...singular, form: "=1" },
    { ...singular, form: "other", text: plural },
  ];
}

/**
 * A bilingual file as a source file. `taken` holds the ids of the units that an earlier file gave, and gains this one's.
 * Where `keepsText`, an entry's own text is the source, and the original stands in only for an empty one.
 */
export function asSource(file: ReadFile, taken: Set<string>, keepsText: boolean): ReadFile {
  const kept = new Set<string>();
  const entries = file.document.entries.flatMap((entry) => {
    const id = unitId(entry.key, entry.context);
    if (kept.has(id)) return [entry];
    if (taken.has(id)) return [];
    taken.add(id);
    if (!keepsText || entry.text === "") return originalEntries(entry);
    kept.add(id);
    return [entry];
  });
  return { ...file, document: { ...file.document, entries } };
}
