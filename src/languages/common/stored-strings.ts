import type { SourceFacts } from "../../model/language.js";
import type { Position } from "../../text/position.js";

/** A string that is written like a key, and is kept or handed on instead of being looked up. */
export interface StoredString extends Position {
  readonly text: string;
  /** The name of the property, attribute, variable or function that gets it. */
  readonly holder: string;
}

export interface StoredStringFacts extends SourceFacts {
  readonly storedStrings?: readonly StoredString[];
}

export function storedStrings(facts: StoredStringFacts): readonly StoredString[] {
  return facts.storedStrings ?? [];
}
