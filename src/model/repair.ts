import type { Edit } from "../text/edit.js";
import type { PluralRules } from "./plural.js";

/** A translation that a rule finds fault with. */
export interface BrokenMessage {
  readonly text: string;
  /** The text of its source, or the texts of all the forms of the source's plural. */
  readonly sourceForms: readonly string[];
  /** The rules of the translation's language, if CLDR knows it. */
  pluralRules(type: Intl.PluralRuleType): PluralRules | undefined;
  /** Whether the source or the code has a word that stands as a `select` keyword; `undefined` where that is not known. */
  isKeywordInUse(word: string): boolean | undefined;
  /** The variables that the runtime would find in another text at this place; none if it would refuse the text. */
  variablesIn(text: string): readonly string[];
}

/**
 * Proposes ways to repair one kind of fault, each a set of edits to the text. A proposal may be needless or wrong: the
 * rules judge them all, and a message is repaired only if one result stands out.
 */
export type Repair<Input = BrokenMessage> = (message: Input) => (readonly Edit[])[];
