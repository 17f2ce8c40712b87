import type { PluralScheme } from "../../model/plural.js";
import { COMMON_FORMULAS, ENDS_IN_1, type FormulaTable, findFormula } from "../common/formula-table.js";

/** Qt's own table, in which Hungarian, Persian and Turkish have one form. */
const FORMULAS: FormulaTable = [
  ["bo dz fa hu id ja jv ko ms my th tr tt vi zh", 1, "0"],
  ["af am az bg bn ca da de el en eo es et eu fi fo fy gl gu he hi it ka kk km kn ku ky lb lo", 2, "n!=1"],
  ["ml mn mr nb ne nl nn no pa ps pt si sq sv sw ta te tk ug ur uz", 2, "n!=1"],
  ["br fil fr hy", 2, "n>1"],
  ["is", 2, `${ENDS_IN_1} ? 0 : 1`],
  ["lv", 3, `${ENDS_IN_1} ? 0 : n!=0 ? 1 : 2`],
  ["gd", 4, "n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3"],
  ["cy", 5, "n==0 ? 0 : n==1 ? 1 : n<=5 ? 2 : n==6 ? 3 : 4"],
  ...COMMON_FORMULAS,
];

/** The `<numerusform>` at a number's place. With none there, users get the source text. */
export const NUMERUS_FORMS: PluralScheme = {
  id: "qt",
  type: "cardinal",
  selector({ rules }) {
    const placeFor = findFormula(FORMULAS, rules);
    return placeFor && ((n) => ({ own: String(placeFor(n)), fallbacks: [""] }));
  },
};
