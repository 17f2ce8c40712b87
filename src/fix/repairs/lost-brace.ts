import { insertion } from "../edit.js";
import { argumentsIn } from "./icu-outline.js";
import { anyName, type Repair } from "./repair.js";

const PLURAL_LABELS = ["zero", "one", "two", "few", "many", "other"];

/** How many more braces the text opens than it closes. */
export function openBraces(text: string): number {
  return text.split("{").length - text.split("}").length;
}

/** One brace that a message has lost: of a branch, of a whole plural or select, or of a variable in one. */
export const lostBrace: Repair = ({ text, sourceForms, sourceSlots }) => {
  const source = sourceForms.at(-1) ?? "";
  const surplus = openBraces(text) - openBraces(source);
  if (Math.abs(surplus) !== 1) return [];
  const branching = argumentsIn(source).filter(({ labels }) => labels.length > 0);
  const keywords = branching.flatMap(({ labels }) => labels.map((label) => label.text));
  const label = String.raw`(?:=\d{1,9}|${anyName([...PLURAL_LABELS, ...keywords])})`;
  const name = anyName(sourceSlots.map((slot) => slot.name.text));
  // Any brace may be half of a pair. The other places are those next to ICU's own words.
  const [brace, doubled, inIcu] =
    surplus > 0
      ? ["}", String.raw`(?<=\})(?!\})`, String.raw`(?<=\S)(?=\s{1,40}${label}\s?\{)|(?<=\{${name})`]
      : ["{", String.raw`(?<!\{)(?=\{)`, String.raw`(?<=[,}]\s{0,40}${label} )(?!\{)|(?=${name}[,}])`];
  const places = new RegExp(branching.length > 0 ? `${doubled}|${inIcu}` : doubled, "gu");
  return [...text.matchAll(places)].map(({ index }) => [insertion(index, brace)]);
};
