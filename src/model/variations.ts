import type { Entry, Variation } from "./document.js";

/** The entry that is nothing but a choice among forms. It has the text and place of the general one. */
export function entryVariedBy(variation: Variation): Entry | undefined {
  const general = variation.forms.find(({ label }) => label === "other") ?? variation.forms.at(-1);
  return general && { ...general.entry, variations: [variation] };
}

/** The entry and those within it, each once. */
export function entriesWithin(entry: Entry): Entry[] {
  const { variations } = entry;
  if (!variations) return [entry];
  const inner = variations.flatMap(({ forms }) => forms.flatMap((form) => entriesWithin(form.entry)));
  return variations.some(({ name }) => name === undefined) ? inner : [entry, ...inner];
}
