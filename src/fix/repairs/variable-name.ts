import { sole } from "../../model/collections.js";
import type { Repair } from "../../model/repair.js";
import type { RepairInput } from "./input.js";
import { normalizeName } from "./names.js";
import { findPlaceholders, type Placeholder } from "./placeholders.js";

function comparablePlaceholders(text: string, { sourcePlaceholders }: RepairInput): Placeholder[] {
  return findPlaceholders(text).filter((placeholder) =>
    sourcePlaceholders.some(({ family }) => family === placeholder.family),
  );
}

/** Maps each name that the texts use to the source's name that is meant, where that is certain. */
function findIntendedNames(texts: readonly string[], input: RepairInput): Map<string, string> {
  const known = new Set(input.sourcePlaceholders.map(({ name }) => name.text));
  const used = new Set(texts.flatMap((text) => comparablePlaceholders(text, input)).map(({ name }) => name.text));
  const intended = new Map<string, string>();
  for (const name of used) {
    const meant = known.has(name)
      ? name
      : sole([...known].filter((other) => normalizeName(other) === normalizeName(name)));
    if (meant !== undefined) intended.set(name, meant);
  }
  const present = new Set(intended.values());
  const unknown = sole([...used].filter((name) => !intended.has(name)));
  if (unknown === undefined) return intended;
  const absent = [...known].filter((name) => !present.has(name));
  const isDropped = (name: string): boolean =>
    input.dropped().some((other) => normalizeName(other) === normalizeName(name));
  const missing = sole(absent.length > 0 ? absent : [...known].filter(isDropped));
  if (missing === undefined || input.isSourceWording(unknown)) return intended;
  // `{1} {2}` for `{0} {1}` counts from one; making it `{1} {0}` would swap the two.
  const mayBeShifted = known.size > 1 && /^\d+$/.test(unknown) && /^\d+$/.test(missing);
  return mayBeShifted ? intended : intended.set(unknown, missing);
}

/** Restores the name of a variable, such as `{{Name}}` or `{{nombre}}` to `{{name}}`. */
export const variableName: Repair<RepairInput> = (input) => {
  // A singular that leaves out the count lacks two variables; the other forms then tell which one is meant.
  const intended = new Map([...findIntendedNames(input.forms, input), ...findIntendedNames([input.text], input)]);
  const renamed = comparablePlaceholders(input.text, input).flatMap(({ name }) => {
    const meant = intended.get(name.text) ?? name.text;
    return meant === name.text || input.mayBePassed(name.text) ? [] : { ...name, text: meant };
  });
  return [renamed];
};
