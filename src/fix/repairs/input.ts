import { addressOf } from "../../model/address.js";
import { type Bundle, entriesOf, type Unit } from "../../model/catalog.js";
import type { Entry } from "../../model/document.js";
import type { Format } from "../../model/format.js";
import { type Content, everyContent } from "../../model/message.js";
import type { BrokenMessage } from "../../model/repair.js";
import type { ParsedUnit } from "../../pairing/parsed-unit.js";
import type { CatalogChecker } from "../../scan/catalog-checker.js";
import type { NameCheck } from "./name-check.js";
import { findPlaceholders, type Placeholder } from "./placeholders.js";

/** The catalog in which repairs are sought. */
export interface RepairContext {
  readonly checker: CatalogChecker;
  readonly names: NameCheck;
}

/** The entry that is to be repaired, with its key's `unit` in the locale's `bundle` and that key's `source`. */
export interface RepairTarget {
  readonly bundle: Bundle;
  readonly source: Unit;
  readonly unit: Unit;
  readonly entry: Entry;
}

/** A broken translation, with what the repairs that suit any syntax know of its variables. */
export interface RepairInput extends BrokenMessage {
  /** The texts of all the forms of its plural, or just its own. */
  readonly forms: readonly string[];
  /** The named variables of the source. */
  readonly sourcePlaceholders: readonly Placeholder[];
  /** The variables that some branch of it leaves out, as the rules name them. */
  dropped(): readonly string[];
  /** Whether code may well pass this variable too, though the source of this message does not show it. */
  mayBePassed(name: string): boolean;
  /** Whether a name is in the source's language, and so was not translated. */
  isSourceWording(name: string): boolean;
}

/** The entry once an editor has written this text, with the escapes that its format needs. */
export function rewritten(entry: Entry, text: string, { missingEscapes }: Format): Entry {
  return { ...entry, text, flags: entry.flags?.filter((flag) => flag !== missingEscapes?.flag) };
}

function spellingsIn(root: Content): string[] {
  return [...everyContent(root)].flatMap(({ variables, choices }) => [
    ...variables.map(({ raw }) => raw),
    ...choices.flatMap(({ variable, isImplicit }) => (isImplicit ? [] : `{${variable}}`)),
  ]);
}

export function buildRepairInput(
  { bundle, unit, entry }: RepairTarget,
  { source, dropped }: { source: ParsedUnit; dropped: RepairInput["dropped"] },
  context: RepairContext,
): RepairInput {
  const { catalog, plurals } = context.checker;
  const sources = entriesOf(source.unit);
  const sourceForms = sources.map(({ text }) => text);
  const spellings = spellingsIn(source.content);
  const real = new Set(spellings.flatMap(findPlaceholders).map(({ family, name }) => `${family} ${name.text}`));
  const sourcePlaceholders = sourceForms
    .flatMap(findPlaceholders)
    .filter(({ family, name }) => real.has(`${family} ${name.text}`))
    // Where the runtime knows no sigil, the `$` of `${price}` is a currency sign.
    .map((placeholder) => {
      const bare = placeholder.plain?.replace(/^[%$](?=\{)/, "");
      return bare && spellings.includes(bare) ? { ...placeholder, plain: bare } : placeholder;
    });
  return {
    text: entry.text,
    pluralRules: (type) => plurals.in(bundle.locale).rules(type),
    forms: entriesOf(unit).map(({ text }) => text),
    sourceForms,
    sourcePlaceholders,
    dropped,
    mayBePassed: (name) => context.names.isVariable({ ...addressOf(source.unit), catalog: catalog.pattern }, name),
    isSourceWording: (name) => context.names.isSourceWording(name),
    isKeywordInUse: (word) => context.names.isKeyword(word),
    variablesIn(text) {
      const message = catalog.runtime.parse(
        { ...rewritten(entry, text, catalog.format), original: undefined, variations: undefined },
        sources.at(-1),
      );
      return [...everyContent(message)].flatMap(({ variables }) => variables.map(({ name }) => name));
    },
  };
}
