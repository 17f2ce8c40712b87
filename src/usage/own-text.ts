/** Tells an absent key that users can read as its own text from one that shows as a bare name. */

import type { KeyIndex } from "./key-index.js";
import type { KeyLookup } from "./link-sources.js";

/** No key that is a mere name has a space, a letter from beyond ASCII or a placeholder. */
const SENTENCE = /\s|\P{ASCII}|\{\w+\}/u;
const WORD = /^\p{Lu}?[\p{Ll}!?:-]+\.*$|^\p{Lu}+$/u;
/** The ways in which a label is written: `Schedule`, `OK`, and `+` or `10`. */
const LABELS = [/^[A-Z][a-z]+(-[A-Za-z]+)?[.:!?]*$/, /^[A-Z]+$/, /^[^A-Za-z_\0]+$/];

export function showsKeyAsText(lookup: KeyLookup, indexes: readonly KeyIndex[]): boolean {
  if (lookup.library.hidesAbsentKeys) return false;
  const hasNaturalKeys = indexes.some((index) => index.hasNaturalKeys);
  // A prefix is shown with the key, and Rails says that the translation is missing.
  const isShownAlone = lookup.prefixes.includes("") && !lookup.file.ownLanguage;
  return lookup.keys.every(
    (key) => SENTENCE.test(key) || (hasNaturalKeys && WORD.test(key)) || (isShownAlone && isLabel(key, indexes)),
  );
}

function isLabel(key: string, indexes: readonly KeyIndex[]): boolean {
  const spelling = LABELS.find((pattern) => pattern.test(key));
  return spelling !== undefined && !indexes.some((index) => index.usesAsNames(spelling));
}
