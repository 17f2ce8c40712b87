/** Translators do not make the same slip in most languages. Where they seem to, the message is more likely misread. */

import { groupBy } from "../model/collections.js";
import { type Fault, type Finding, faultId, faultsIn, isOmission, keyId } from "../model/finding.js";
import { invalidFile } from "../rules/invalid-file.js";
import { unfold } from "../rules/missing-translations.js";
import { faultsBy } from "../rules/rule.js";
import { counted, listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { CatalogResult } from "./check-catalogs.js";

/** Fewer locales than this agree by chance, or by copying each other. */
const LEAST_LOCALES = 3;
/** A variable that this many languages leave out, and a fifth of them all, is one that their grammar does without. */
const LEAST_LOCALES_TO_OMIT = 5;
/** It is low, since many locales hold only a copy of the source, which keeps every name. */
const LEAST_SHARE_TO_TRANSLATE = 0.1;

/** A change may rename a key or reword its source, so each fault is known by either. */
function faultIds(finding: Finding): [byKey: string, byText: string][] {
  return faultsIn(finding).map((fault) => {
    const id = `${finding.rule}\0${faultId(fault)}`;
    return [`${id}\0${keyId(finding)}`, `${id}\0${finding.sourceText ?? keyId(finding)}`];
  });
}

function isAmong(finding: Finding, known: ReadonlySet<string>): boolean {
  return known.size > 0 && faultIds(finding).every((ids) => ids.some((id) => known.has(id)));
}

function isTranslatedName(fault: Fault | undefined): boolean {
  return fault !== undefined && isOmission(fault) && fault.isTranslated === true;
}

/** A translation that is written as loosely as its source gets a warning, and still speaks for the source. */
function isRefusedFile(finding: Finding): boolean {
  return faultsBy(invalidFile, finding).some(({ kind }) => kind === "refused");
}

function countLocales(findings: readonly Finding[]): number {
  return new Set(findings.map(({ locale }) => locale)).size;
}

/** The faults that many translations of a message have, in a scan or at the base of a review. */
export class CommonFaults {
  readonly #ids = new Set<string>();

  constructor(result?: CatalogResult) {
    const locales = [...(result?.locales.values() ?? [])].filter(({ leftOut }) => !leftOut);
    const errors = locales.flatMap(({ findings }) =>
      findings.filter((finding) => (finding.severity === "error" && !finding.isLag) || isRefusedFile(finding)),
    );
    const faults = errors.flatMap((finding) => faultIds(finding).map((ids) => ({ finding, ids })));
    const shared = [...groupBy(faults, ({ ids }) => ids[0]).values()]
      .map((same) => ({
        ...(same[0] as (typeof faults)[number]),
        count: countLocales(same.map(({ finding }) => finding)),
        omitting: countLocales(same.flatMap(({ finding }) => (finding.faults.every(isOmission) ? finding : []))),
      }))
      .filter(({ count }) => count >= LEAST_LOCALES);
    if (shared.length === 0) return;
    const keys = new Set(shared.map(({ finding }) => finding.key));
    const gaps = groupBy(
      locales.flatMap(({ findings }) =>
        unfold(findings, (key) => keys.has(key)).filter(
          ({ category, key }) => category === "Coverage" && keys.has(key),
        ),
      ),
      keyId,
    );
    for (const { finding, ids, count, omitting } of shared) {
      const translated = locales.length - (gaps.get(keyId(finding))?.length ?? 0);
      const isDispensable = omitting >= LEAST_LOCALES_TO_OMIT && omitting * 5 >= translated;
      if (count * 2 > translated || isDispensable) for (const id of ids) this.#ids.add(id);
    }
  }

  has(finding: Finding): boolean {
    return isAmong(finding, this.#ids);
  }
}

/** The placeholders that are examples, as in "write {{Country}} on the card", going by how many locales translate them. */
export class SampleVariables {
  readonly #ids = new Set<string>();

  constructor(result?: CatalogResult) {
    const locales = [...(result?.locales.values() ?? [])].filter(({ leftOut }) => !leftOut);
    const translated = locales
      .flatMap(({ findings }) => findings.filter(({ faults }) => faults.some(isTranslatedName)))
      .flatMap((finding) =>
        faultIds(finding).flatMap((ids, index) => (isTranslatedName(finding.faults[index]) ? { finding, ids } : [])),
      );
    for (const same of groupBy(translated, ({ ids }) => ids[0]).values()) {
      const count = countLocales(same.map(({ finding }) => finding));
      if (count < LEAST_LOCALES_TO_OMIT || count < locales.length * LEAST_SHARE_TO_TRANSLATE) continue;
      for (const id of same[0]?.ids ?? []) this.#ids.add(id);
    }
  }

  has(finding: Finding): boolean {
    return isAmong(finding, this.#ids);
  }
}

/** `findings` are those that were lowered. */
export function noteOnCommonFaults(findings: readonly Finding[]): string[] {
  if (findings.length === 0) return [];
  const places = [...new Set(findings.map(({ key, catalog = "" }) => quote(key ?? catalog, 60)))];
  return [
    `Many locales have the same fault in ${listed(places, 4)}. That points to the source or to how it is read, so ${counted(findings.length, "error")} there count as warnings.`,
  ];
}
