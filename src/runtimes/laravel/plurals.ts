import {
  EVERYDAY_NUMBERS,
  type FormSelector,
  type PluralScheme,
  type PluralSetting,
  type SchemeFault,
} from "../../model/plural.js";
import { COMMON_FORMULAS, type FormulaTable, findFormula } from "../common/formula-table.js";
import { isPosition } from "../common/plural-schemes.js";

/** Laravel has a table of its own, which differs from CLDR for Turkish, Hebrew, Latvian and others. */
const FORMULAS: FormulaTable = [
  ["az bo dz id ja jv ka km kn ko ms th tr vi zh", 1, "0"],
  ["af bg bn ca da de el en eo es et eu fa fi fo fur fy gl gu ha he hu is it ku lb ml mn mr", 2, "n!=1"],
  ["nah nb ne nl nn no om or pa pap ps pt so sq sv sw ta te tk ur zu", 2, "n!=1"],
  ["am fil fr hi hy ln mg nso ti wa", 2, "n>1"],
  ["mk", 2, "n%10!=1"],
  ["lv", 3, "n==0 ? 0 : n%10==1 && n%100!=11 ? 1 : 2"],
  ["cy", 4, "n==1 ? 0 : n==2 ? 1 : n==8 || n==11 ? 2 : 3"],
  ...COMMON_FORMULAS,
];

/** `label` is a number such as `{1}`, or a range such as `[2,*]`. */
function isInRange(label: string, n: number): boolean {
  const [low = Number.NaN, high = low] = label
    .slice(1, -1)
    .split(",")
    .map((bound, index) => (/\*|Inf/.test(bound) ? (index === 0 ? -Infinity : Infinity) : Number(bound)));
  return n >= low && n <= high;
}

function selector({ rules, labels }: PluralSetting): FormSelector | undefined {
  const placeFor = findFormula(FORMULAS, rules);
  if (!placeFor) return undefined;
  const ranges = labels.filter((label) => !isPosition(label));
  return (n) => {
    const special = ranges.filter((label) => isInRange(label, n));
    const place = placeFor(n);
    // Ranges that start at 1 are written for a number that is never less.
    if (n < 1 && ranges.length > 0) return { special, own: String(place) };
    return { special, own: labels[place] ?? String(place), fallbacks: labels.slice(0, 1) };
  };
}

/** A number that has no form gets the first, which is the singular, where other runtimes give it the general one. */
function check(setting: PluralSetting): SchemeFault | undefined {
  const select = selector(setting);
  const unserved = EVERYDAY_NUMBERS.find((n) => {
    const lookup = n > 0 ? select?.(n) : undefined;
    return lookup?.special?.length === 0 && !setting.labels.includes(lookup.own);
  });
  if (unserved === undefined) return undefined;
  const reason = `has too few forms for its language, so numbers such as ${unserved} get the first form`;
  return { kind: "count", reason, remedy: "Add the forms that the language needs, or give each form a range." };
}

/** The first form whose range holds the number; failing that, any form by its place; failing that, the first. */
export const LARAVEL_PLURALS: PluralScheme = { id: "laravel", type: "cardinal", lowestNumber: 1, selector, check };

/** The table gives these two forms, but a noun after a numeral stays the same in them. */
const UNINFLECTED = new Set("bn eu fa hu hy ku mn ne tk".split(" "));

function selectSingleText({ rules }: PluralSetting): FormSelector {
  const placeFor = UNINFLECTED.has(rules?.language ?? "") ? undefined : findFormula(FORMULAS, rules);
  return (n) => ({ own: String(placeFor?.(n) ?? 0), fallbacks: ["0"] });
}

function checkSingleText(setting: PluralSetting): SchemeFault | undefined {
  const select = selectSingleText(setting);
  if (select(1).own === select(2).own) return undefined;
  const reason = "has one text where the source has plural forms, so 1 and 2 get the same words";
  return { kind: "count", reason, remedy: "Add the forms that the language needs, with a `|` between them." };
}

/** A text with no bar, in the place of a plural. Every number gets it. */
export const SINGLE_TEXT: PluralScheme = {
  id: "laravel-single",
  type: "cardinal",
  selector: selectSingleText,
  check: checkSingleText,
};
