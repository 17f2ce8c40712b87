/**
 * A variable such as `:model` holds a word and no data. A language that would have to inflect it writes "the item"
 * instead, and nothing is broken. One translation cannot be told from a slip, but a habit of the project can.
 */

import { groupBy } from "../model/collections.js";
import { type Finding, isOmission } from "../model/finding.js";
import type { CatalogResult } from "./check-catalogs.js";

/** What projects call the name of a kind of thing, or that of the product. */
const NOUN =
  /^(?:(?:model|resource|entity|item|record)_?(?:type|label)|model|resource|entity|type|singular|plural|(?:app|application|product|site|brand)_?name)$/i;
const LEAST_TRANSLATIONS = 2;

function countSigns(text: string): number {
  return text.replace(/[^{}%$:]/g, "").length;
}

/** The noun that a translation does without. A variable that was mangled or translated leaves some of its signs behind. */
function findRewordedNoun({ faults, sourceText, translationText }: Finding): string | undefined {
  const [fault] = faults;
  if (faults.length !== 1 || !fault || !isOmission(fault) || sourceText === undefined) return undefined;
  const { name = "" } = fault;
  if (translationText === undefined || !NOUN.test(name)) return undefined;
  const rest = sourceText.replace(new RegExp(`[{%$:]{1,3} ?${name} ?[}%]{0,2}`, "gi"), "");
  return countSigns(translationText) <= countSigns(rest) ? name : undefined;
}

function translationId({ locale, translationText }: Finding): string {
  return `${locale}\0${translationText}`;
}

/** The translations that do without a noun, in a scan or at the base of a review. A change that adds one still fails. */
export class RewordedNouns {
  readonly #ids: ReadonlySet<string>;

  constructor(result?: CatalogResult) {
    const found = [...(result?.locales.values() ?? [])].flatMap(({ findings }) => findings.filter(findRewordedNoun));
    const habits = [...groupBy(found, findRewordedNoun).values()].filter(({ length }) => length >= LEAST_TRANSLATIONS);
    this.#ids = new Set(habits.flat().map(translationId));
  }

  has(finding: Finding): boolean {
    return this.#ids.has(translationId(finding)) && findRewordedNoun(finding) !== undefined;
  }
}
