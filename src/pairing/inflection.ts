/** Where a project makes its plurals by hand, a translation may rightly do without a variable of its source. */

import type { Unit } from "../model/catalog.js";
import type { Variable } from "../model/message.js";
import { isCountName } from "./count.js";

/** What projects call the ending that English adds to a plural. */
const ENDING = /^\W*(?:e?s|pl|plural\w*|suffix)\W*$/i;
/** A key for one number, or for one of the first forms in a list. */
const EXACT_NUMBER = /(?:[._-](?:[012]|zero|one|two|singular|single)|[a-z](?:Zero|One|Singular|Single))$/;

/** A number and the noun that it counts. */
const COUNTED_NOUN = /(?:%\d|%(?:\d\$)?d|\{\d?\})(?: [a-z]{2,20})? [a-z]{3,20}$/;

/** As in `file{s}` and `%1 song%2`. Other languages inflect in other ways. */
function isWordEnding({ name, raw }: Variable, sourceText: string): boolean {
  const before = sourceText.slice(0, Math.max(0, sourceText.indexOf(raw))).slice(-60);
  return /^\W*\d+$/.test(name) ? COUNTED_NOUN.test(before) : ENDING.test(name) && /\p{L}$/u.test(before);
}

/** As in "%d minute" under `minutes_one`, which a translation may word as "one minute". */
function isCountOfExactForm({ name, raw, type }: Variable, { key, plural }: Unit): boolean {
  const isNumber = type === "number" || type === "integer" || isCountName(name) || raw === "{0}";
  return !plural && isNumber && EXACT_NUMBER.test(key);
}

export function servesInflection(variable: Variable, source: Unit): boolean {
  return isWordEnding(variable, source.entry.text) || isCountOfExactForm(variable, source);
}
