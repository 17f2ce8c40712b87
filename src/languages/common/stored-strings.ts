import type { SourceFacts } from "../../model/language.js";
import type { Position } from "../../text/position.js";

/** One with no separator, or with hyphens alone, is far more often a word or a class. */
const KEY_SPELLING = /^[A-Za-z][A-Za-z\d-]*[._:][\w.:-]{0,200}[A-Za-z\d]$/;

export function isSpeltLikeKey(text: string): boolean {
  return KEY_SPELLING.test(text);
}

/** A string that is written like a key, and is kept or handed on instead of being looked up. */
export interface StoredString extends Position {
  readonly text: string;
  /** The name of the property, attribute, variable or function that gets it. */
  readonly holder: string;
  /** The names of the values that are handed on with it, as in `warn("cart.full", { limit })`. */
  readonly valueNames?: readonly string[];
}

export interface StoredStringFacts extends SourceFacts {
  readonly storedStrings?: readonly StoredString[];
}

export function storedStrings(facts: StoredStringFacts): readonly StoredString[] {
  return facts.storedStrings ?? [];
}
