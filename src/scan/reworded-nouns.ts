/**
 * A variable such as `:model` holds a word and no data. A language that would have to inflect it writes "the item"
 * instead, and nothing is broken. One translation cannot be told from a slip, but a habit of the project can.
 */

import { groupBy } from "../model/collections.js";
import { type Finding, isOmission } from "../model/finding.js";
import { languageOf } from "../model/locale.js";
import { isCountName } from "../pairing/count.js";
import type { CatalogResult } from "./check-catalogs.js";

/** What projects call the name of a kind of thing, or that of the product. */
const NOUN =
  /^(?:model|resource|entity|singular|plural)_?(?:type|label|title|name)?$|^(?:item|record)?_?type$|^(?:app|application|product|site|brand)_?name$/i;
/** Under any other name it takes two languages that each do without it in this many messages. */
const LEAST_MESSAGES = 3;
const WORD = /^[a-z_]{3,40}$/i;

function countSigns(text: string): number {
  return text.replace(/[^{}%$]/g, "").length + (text.match(/:(?! )./g)?.length ?? 0);
}

/** The variable that a translation does without. One that was mangled or translated leaves some of its signs behind. */
function findOmitted({ faults, sourceText, translationText }: Finding): string | undefined {
  const [fault] = faults;
  if (faults.length !== 1 || !fault || !isOmission(fault) || sourceText === undefined) return undefined;
  const { name = "" } = fault;
  if (translationText === undefined || !WORD.test(name) || isCountName(name)) return undefined;
  if (translationText.toLowerCase().includes(`: ${name.toLowerCase()}`)) return undefined;
  const rest = sourceText.replace(new RegExp(`[{%$:]{1,3} ?${name} ?[}%]{0,2}`, "gi"), "");
  return countSigns(translationText) <= countSigns(rest) ? name : undefined;
}

/** `omissions` are all of one variable. */
function isHabit(name: string, omissions: readonly Finding[]): boolean {
  if (NOUN.test(name)) return omissions.length > 1;
  const byLanguage = [...groupBy(omissions, ({ locale = "" }) => languageOf(locale)).values()];
  return byLanguage.filter((own) => new Set(own.map(({ key }) => key)).size >= LEAST_MESSAGES).length > 1;
}

function translationId({ locale, translationText }: Finding): string {
  return `${locale}\0${translationText}`;
}

/** The translations that do without a noun, in a scan or at the base of a review. A change that adds one still fails. */
export class RewordedNouns {
  readonly #ids: ReadonlySet<string>;

  constructor(result?: CatalogResult) {
    const found = [...(result?.locales.values() ?? [])].flatMap(({ findings }) => findings.filter(findOmitted));
    const habits = [...groupBy(found, findOmitted)].flatMap(([name = "", own]) => (isHabit(name, own) ? own : []));
    this.#ids = new Set(habits.map(translationId));
  }

  has(finding: Finding): boolean {
    return this.#ids.has(translationId(finding)) && findOmitted(finding) !== undefined;
  }
}
