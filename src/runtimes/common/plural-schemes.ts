/** The plural schemes that several runtimes share, and the parts from which others are built. */

import type { FormSelector, PluralRules, PluralScheme, PluralSetting } from "../../model/plural.js";

/** The languages with three or more forms for which older libraries' own tables agree with CLDR's order. */
const REGULAR_MULTI_FORM = new Set(["ar", "be", "bs", "cs", "hr", "lt", "pl", "ro", "ru", "sk", "sr", "uk"]);
/** The languages on which their tables and CLDR disagree about whether there is a singular. */
const DISPUTED = new Set(["az", "fa", "ka", "kk", "kn", "ky", "tr", "tt", "ug", "uz", "hu"]);

/** Whether a library that numbers its forms by a table of its own can be taken to agree with CLDR. */
export function isRegular({ language, everyday }: PluralRules): boolean {
  return everyday.length > 2 ? REGULAR_MULTI_FORM.has(language) : !DISPUTED.has(language);
}

/** The place of a number's form, where forms are written in CLDR's order. */
export function formPosition(rules: PluralRules, n: number): number {
  const position = rules.everyday.indexOf(rules.select(n));
  return position === -1 ? rules.everyday.length - 1 : position;
}

/** Whether a label is a form's place, and no exact number or interval. */
export function isPosition(label: string): boolean {
  return /^\d/.test(label);
}

function icuSelector({ rules, offset }: PluralSetting): FormSelector | undefined {
  return rules && ((n) => ({ special: [`=${n}`], own: rules.select(n - offset), fallbacks: ["other", ""] }));
}

/** ICU's `plural`: an exact number, else the CLDR category, else `other`. */
export const CLDR_CARDINAL: PluralScheme = { id: "cldr", type: "cardinal", selector: icuSelector };
/** ICU's `selectordinal`. */
export const CLDR_ORDINAL: PluralScheme = { id: "cldr-ordinal", type: "ordinal", selector: icuSelector };

/** CLDR's categories, with `zero` for 0 in any language. */
export const CLDR_WITH_ZERO: PluralScheme = {
  id: "cldr-with-zero",
  type: "cardinal",
  selector: ({ rules }) =>
    rules && ((n) => ({ special: n === 0 ? ["zero"] : [], own: rules.select(n), fallbacks: ["other", ""] })),
};

/**
 * For a library that by default takes `zero`, `one` and `two` for just those numbers, while the project's code may switch
 * it to CLDR's rules. It asks only for what both need, and a `few` or a `many` gets the numbers that CLDR gives it.
 */
export function literalForms({ rules }: PluralSetting): FormSelector | undefined {
  if (!rules) return undefined;
  return (n) => {
    const category = rules.select(n);
    const special = [["zero", "one", "two"][n] ?? [], category === "few" || category === "many" ? category : []].flat();
    return { special, own: n === 1 && category === "one" ? "one" : "other", fallbacks: ["other", ""] };
  };
}
