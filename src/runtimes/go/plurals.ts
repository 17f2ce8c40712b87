import { type ReadFile, withEntries } from "../../model/catalog.js";
import type { Entry } from "../../model/document.js";
import { nearest } from "../../text/nearest.js";
import { formLists } from "../common/form-lists.js";
import { isGoFormat, verbsIn } from "../common/go-printf.js";

function showsNumber(text: string): boolean {
  return verbsIn(text).variables.some(({ type }) => type !== "string");
}

/** The items of any other list neither all show a number nor are nearly the same. */
export const FORM_LISTS = formLists(([first = "", ...others]) => {
  if (others.length === 0) return showsNumber(first);
  return others.every(showsNumber) || others.every((text) => nearest(first, [text], 3) !== undefined);
});

function isKeyOfForm({ key, text }: Entry): boolean {
  return text === key && /\.[0-5]$/.test(key) && isGoFormat(key);
}

/**
 * Where keys are their own English and no file has it, the source is made of the translations' keys. There `%d files.0`
 * to `%d files.2` follow the language that gave them, so they are replaced by the two forms that English has.
 */
export function withEnglishForms(file: ReadFile): ReadFile {
  const { entries } = file.document;
  if (!entries.some(isKeyOfForm)) return file;
  const english = entries.flatMap((entry) => {
    if (!isKeyOfForm(entry)) return entry;
    const text = entry.key.slice(0, -2);
    return entry.key.endsWith("0") ? [0, 1].map((place) => ({ ...entry, key: `${text}.${place}`, text })) : [];
  });
  return withEntries(file, english);
}
