/** Entries that repeat the source, so that users see what they saw while the key was missing. */

import { generalEntry, type Unit } from "../model/catalog.js";
import { sole } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { NewEntry, OpenFile } from "../model/editor.js";
import { everyContent } from "../model/message.js";
import { EVERYDAY_NUMBERS } from "../model/plural.js";
import { formUsage } from "../pairing/parsed-unit.js";
import type { LocalePlurals } from "../pairing/plurals.js";
import type { SourceMessages } from "../pairing/source-messages.js";
import type { NewForm } from "./new-entries.js";

/** The source's form that a number gets. */
export function sourceFormFor(n: number, source: Unit, sources: SourceMessages): Entry {
  const parsed = sources.parse(source);
  const choice = source.plural && parsed.content.choices[0];
  const index = choice && formUsage(choice, parsed)?.formByNumber.get(n);
  return source.plural?.forms[index ?? -1]?.entry ?? generalEntry(source);
}

/** Whether each plural within the message's own text gives every number the same branch under both languages' rules. */
function choosesAlike(source: Unit, sources: SourceMessages, plurals: LocalePlurals): boolean {
  const parsed = sources.parse(source);
  const choices = [...everyContent(parsed.content)].flatMap((content) => content.choices);
  return choices.slice(source.plural ? 1 : 0).every((choice) => {
    const [before, after] = [formUsage(choice, parsed), plurals.usage(choice, source.file)];
    return EVERYDAY_NUMBERS.every((n) => before?.formByNumber.get(n) === after?.formByNumber.get(n));
  });
}

/**
 * Returns `undefined` where no copy reads the same for every number: Russian gives 21 the form of 1, and "21 item" is
 * not what the fallback shows.
 */
export function copySource(
  forms: readonly NewForm[],
  { source, sourceFile }: { readonly source: Unit; readonly sourceFile: OpenFile },
  sources: SourceMessages,
  plurals: LocalePlurals,
): NewEntry[] | undefined {
  if (!choosesAlike(source, sources, plurals)) return undefined;
  const copies = forms.flatMap(({ numbers = [], ...form }) => {
    const shown = numbers.filter((n) => Number.isInteger(n)).map((n) => sourceFormFor(n, source, sources));
    const [entry = generalEntry(source)] = shown;
    const isAlike = shown.length === 0 || sole(shown.map(({ text }) => text)) !== undefined;
    return isAlike ? { ...form, text: entry.text, origin: { entry, file: sourceFile } } : [];
  });
  return copies.length === forms.length ? copies : undefined;
}
