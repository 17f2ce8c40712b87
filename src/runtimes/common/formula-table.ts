/** For a library that numbers a plural's forms by a table of its own. */

import type { PluralRules } from "../../model/plural.js";
import { parsePluralFormula } from "./plural-formula.js";

/** The languages are separated by spaces, and the formula is written as in gettext. */
export type FormulaTable = readonly (readonly [languages: string, forms: number, formula: string])[];

export const ENDS_IN_1 = "n%10==1 && n%100!=11";
const ENDS_IN_2_TO_4 = "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)";

/** The rows on which such tables agree. */
export const COMMON_FORMULAS: FormulaTable = [
  ["be bs hr ru sr uk", 3, `${ENDS_IN_1} ? 0 : ${ENDS_IN_2_TO_4} ? 1 : 2`],
  ["cs sk", 3, "n==1 ? 0 : n>=2 && n<=4 ? 1 : 2"],
  ["ga", 3, "n==1 ? 0 : n==2 ? 1 : 2"],
  ["lt", 3, `${ENDS_IN_1} ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2`],
  ["sl", 4, "n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3"],
  ["mt", 4, "n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3"],
  ["pl", 3, `n==1 ? 0 : ${ENDS_IN_2_TO_4} ? 1 : 2`],
  ["ro", 3, "n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2"],
  ["ar", 6, "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5"],
];

/** Returns a function that gives the place of a number's form, if the table has the language. */
export function findFormula(table: FormulaTable, rules: PluralRules | undefined): ((n: number) => number) | undefined {
  const [, forms, formula] = table.find(([languages]) => languages.split(" ").includes(rules?.language ?? "")) ?? [];
  const placeFor = formula && parsePluralFormula(`nplurals=${forms}; plural=${formula};`)?.indexOf;
  // A fraction is given the form of a large number.
  return placeFor ? (n) => placeFor(Number.isInteger(n) ? n : 100) : undefined;
}
