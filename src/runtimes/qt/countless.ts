/** `lupdate` wants `%n` in a plural's source text, though the project may word all its own forms without the number. */

import { idOf, type ReadFile, withEntries } from "../../model/catalog.js";
import { isSameLanguage } from "../../model/locale.js";

export const COUNTLESS = "countless";

/** Flags the plurals in the source language's own file that show the number in none of their forms. */
export function flagCountless(file: ReadFile): ReadFile {
  const { entries, sourceLocale = "en" } = file.document;
  if (file.locale === undefined || !isSameLanguage(file.locale, sourceLocale)) return file;
  // A text that starts with its number is there to give it.
  const withCount = entries.filter(({ text, original }) => /%|％/.test(text) || /^%L?n/.test(original?.text ?? ""));
  const counting = new Set(withCount.map(idOf));
  return withEntries(
    file,
    entries.map((entry) =>
      entry.form === undefined || counting.has(idOf(entry))
        ? entry
        : { ...entry, flags: [...(entry.flags ?? []), COUNTLESS] },
    ),
  );
}
