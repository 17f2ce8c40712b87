import { PLURAL_CATEGORIES } from "../../model/plural.js";
import type { Repair } from "../../model/repair.js";
import { argumentsIn } from "../../runtimes/common/icu-outline.js";
import { insertion } from "../../text/edit.js";
import type { RepairInput } from "./input.js";
import { anyName } from "./names.js";

/** How many more braces the text opens than it closes. */
export function openBraces(text: string): number {
  return text.split("{").length - text.split("}").length;
}

/** Restores one brace that a message has lost: of a branch, of a whole plural or select, or of a variable in one. */
export const lostBrace: Repair<RepairInput> = ({ text, sourceForms, sourcePlaceholders }) => {
  const source = sourceForms.at(-1) ?? "";
  const surplus = openBraces(text) - openBraces(source);
  if (Math.abs(surplus) !== 1) return [];
  const branching = argumentsIn(source).filter(({ labels }) => labels.length > 0);
  const keywords = branching.flatMap(({ labels }) => labels.map((label) => label.text));
  const label = String.raw`(?:=\d{1,9}|${anyName([...PLURAL_CATEGORIES, ...keywords])})`;
  const name = anyName(sourcePlaceholders.map((placeholder) => placeholder.name.text));
  // Among branches, a brace can be lost beside any other or beside one of ICU's own words. Elsewhere it is half of a
  // double one, which a pair of single braces is not.
  const [brace, amongBranches, elsewhere] =
    surplus > 0
      ? [
          "}",
          String.raw`(?<=\})(?!\})|(?<=\S)(?=\s{1,40}${label}\s?\{)|(?<=\{${name})`,
          String.raw`(?<=\})(?!\})(?<!(?<!\{)\{[^{}]{0,200}\})`,
        ]
      : [
          "{",
          String.raw`(?<!\{)(?=\{)|(?<=[,}]\s{0,40}${label} )(?!\{)|(?=${name}[,}])`,
          String.raw`(?<!\{)(?=\{)(?!\{[^{}]{0,200}\}(?!\}))`,
        ];
  const places = new RegExp(branching.length > 0 ? amongBranches : elsewhere, "gu");
  return [...text.matchAll(places)].map(({ index }) => [insertion(index, brace)]);
};
