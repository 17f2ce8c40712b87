import { type Bundle, entriesOf, type Unit } from "../../model/catalog.js";
import { obtain } from "../../model/collections.js";
import type { Entry } from "../../model/document.js";
import { type Content, everyContent } from "../../model/message.js";
import type { ParsedUnit } from "../../pairing/parsed-unit.js";
import type { CatalogChecker } from "../../scan/catalog-checker.js";
import { type Slot, slotsIn } from "./slots.js";

/** One entry of a translation, in its surroundings. */
export interface Subject {
  readonly checker: CatalogChecker;
  readonly bundle: Bundle;
  readonly source: Unit;
  readonly unit: Unit;
  readonly entry: Entry;
}

/** A broken translation, with what can be known of how it should be. */
export interface Patient {
  readonly text: string;
  readonly locale: string;
  /** The texts of all the forms of its plural, or just its own. */
  readonly forms: readonly string[];
  /** The same of its source. */
  readonly sourceForms: readonly string[];
  /** The named variables of the source. */
  readonly sourceSlots: readonly Slot[];
  /** The variables that some branch of it leaves out, as the rules name them. */
  readonly dropped: readonly string[];
  /** Whether code may well pass this variable too, though the source of this message does not show it. */
  mayBePassed(name: string): boolean;
  /** The variables that the runtime would find in any other text at this place; none if it would refuse the text. */
  variablesIn(text: string): readonly string[];
}

/** The entry once an editor has written this text, with the escapes that its format needs. */
export function rewritten(entry: Entry, text: string): Entry {
  return { ...entry, text, flags: entry.flags?.filter((flag) => flag !== "bare-apostrophe") };
}

function spellingsIn(root: Content): string[] {
  return [...everyContent(root)].flatMap(({ variables, choices }) => [
    ...variables.map(({ raw }) => raw),
    ...choices.flatMap(({ variable, isImplicit }) => (isImplicit ? [] : `{${variable}}`)),
  ]);
}

const vocabularies = new WeakMap<Bundle, ReadonlySet<string>>();

/** The variables of all of a source's messages. */
function vocabularyOf(source: Bundle): ReadonlySet<string> {
  return obtain(vocabularies, source, () => {
    const entries = [...source.namespaces.values()].flatMap(({ units }) => [...units.values()].flatMap(entriesOf));
    return new Set(entries.flatMap(({ text }) => slotsIn(text).map(({ name }) => name.text)));
  });
}

export function patientOf(
  { checker: { catalog }, bundle, unit, entry }: Subject,
  message: ParsedUnit,
  source: ParsedUnit,
  dropped: readonly string[],
): Patient {
  const sources = entriesOf(source.unit);
  const sourceForms = sources.map(({ text }) => text);
  const spellings = spellingsIn(source.content);
  const real = new Set(spellings.flatMap(slotsIn).map(({ family, name }) => `${family} ${name.text}`));
  const sourceSlots = sourceForms
    .flatMap(slotsIn)
    .filter(({ family, name }) => real.has(`${family} ${name.text}`))
    // Where the runtime knows no sigil, the `$` of `${price}` is a currency sign.
    .map((slot) => {
      const bare = slot.plain?.replace(/^[%$](?=\{)/, "");
      return bare && spellings.includes(bare) ? { ...slot, plain: bare } : slot;
    });
  return {
    text: entry.text,
    locale: bundle.locale,
    forms: entriesOf(unit).map(({ text }) => text),
    sourceForms,
    sourceSlots,
    dropped,
    // Projects pass a plural's number twice, plain and formatted, and under the same two names throughout.
    mayBePassed: (name) =>
      [message, source].some(({ content }) => content.choices.length > 0) && vocabularyOf(catalog.source).has(name),
    variablesIn(text) {
      const message = catalog.runtime.parse(
        { ...rewritten(entry, text), original: undefined, variations: undefined },
        sources.at(-1),
      );
      return [...everyContent(message)].flatMap(({ variables }) => variables.map(({ name }) => name));
    },
  };
}
