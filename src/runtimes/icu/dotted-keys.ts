/** next-intl splits a key at every dot, so that it never finds a message whose own name has one. */

import { ancestorsOf, type ReadFile, withEntries } from "../../model/catalog.js";
import type { Entry } from "../../model/document.js";
import type { Refusal } from "../../model/message.js";

const FLAG = "dotted-name";
/** Takes the place of `FLAG` in a file most of whose names have dots. */
const USUAL = "usual-dotted-name";

export function flagDottedNames(file: ReadFile): ReadFile {
  const { entries, dottedKeys = [] } = file.document;
  if (dottedKeys.length === 0) return file;
  const names = new Set(dottedKeys);
  const isDotted = ({ key }: Entry): boolean => [key, ...ancestorsOf(key)].some((it) => names.has(it));
  const dotted = new Set(entries.filter(isDotted));
  if (dotted.size === 0) return file;
  const flags = [dotted.size * 2 > entries.length ? USUAL : FLAG];
  return withEntries(
    file,
    entries.map((entry) => (dotted.has(entry) ? { ...entry, flags } : entry)),
  );
}

/** Where most of the source's names have dots, the project evidently nests them in its code before next-intl gets them. */
export function refuseDottedName(entry: Entry, source = entry): Refusal | undefined {
  const isDotted = entry.flags?.some((flag) => flag === FLAG || flag === USUAL);
  if (!isDotted || source.flags?.includes(USUAL)) return undefined;
  return {
    kind: FLAG,
    reason: "has a dot in a name, which next-intl takes for a level of nesting",
    remedy: "Nest the key, or replace the dot, in every locale.",
  };
}
