/** Where translations are expected to follow later, one that is merely out of date is no break. */

import { unitAt } from "../model/address.js";
import type { Catalog, Unit } from "../model/catalog.js";
import { type Fault, type Finding, isOmission } from "../model/finding.js";
import { everyContent } from "../model/message.js";
import { keySupplier } from "../model/runtime.js";
import { parseUnit } from "../pairing/parsed-unit.js";
import type { Plurals } from "../pairing/plurals.js";
import { brokenReference } from "../rules/broken-reference.js";
import type { Analysis } from "../scan/analysis.js";
import type { CarriedTranslations } from "./carried-translations.js";
import type { CatalogChange } from "./catalog-change.js";
import { isTranslationUntouched } from "./rewordings.js";

/** Whether any file differs that is in no catalog, and so may be code that passes other values than before. */
export function mayChangeCode(base: Analysis, head: Analysis): boolean {
  const inCatalogs = new Set([...base.catalogs, ...head.catalogs].flatMap(({ files }) => files));
  const before = new Map(base.survey.files.map((file) => [file.path, file]));
  return head.survey.files.some(
    (file) =>
      !inCatalogs.has(file.path) && !/\.(?:md|txt|rst)$/i.test(file.path) && before.get(file.path)?.id !== file.id,
  );
}

function variablesAndTags(unit: Unit, { sourceLocale, runtime }: Catalog, plurals: Plurals): Set<string> {
  const contents = [...everyContent(parseUnit(unit, plurals.in(sourceLocale), runtime).content)];
  return new Set(contents.flatMap(({ variables, tags }) => [...variables, ...tags].map(({ name }) => name)));
}

/**
 * A translation that nobody touched renders as it did before, unless it relies on a value that is no longer passed. It
 * may, if the code changed; and a source that swaps one variable for another says that the code does.
 */
function rendersAsBefore(finding: Finding, newFaults: readonly Fault[], isCodeChanged: () => boolean): boolean {
  if (finding.rule === brokenReference.id) return false;
  const reliesOnValues = newFaults.some(({ kind }) => kind === "adds" || kind === "retypes" || kind === "selects");
  const isSwap = newFaults.some(isOmission) || newFaults.some(({ kind }) => kind === "retypes");
  return !reliesOnValues || !(isSwap || isCodeChanged());
}

export interface LagContext {
  readonly plurals: Plurals;
  readonly carried: CarriedTranslations;
  /** In a working tree, it takes a hash of every file to tell. */
  isCodeChanged(): boolean;
}

/** Whether a finding only says that a translation has not caught up with a source text that is new or reworded. */
export function merelyLags(
  finding: Finding,
  newFaults: readonly Fault[],
  change: CatalogChange,
  { plurals, carried, isCodeChanged }: LagContext,
): boolean {
  const { base, head } = change;
  if (!base || finding.category !== "Quality" || finding.locale === head.sourceLocale) return false;
  // The framework has been showing a translation of its own key all along, so that adding the source's text changes nothing.
  const isNewOwnKey = keySupplier(head.runtime, finding.key ?? "") && !unitAt(base.source, base, finding);
  if (isNewOwnKey && isTranslationUntouched(finding, change)) return true;
  const source = unitAt(head.source, head, finding);
  const old = source && change.reworded.get(source);
  if (newFaults.length === 0) return false;
  // A new key has a new call, which need not pass the values that a carried translation relies on.
  if (!old) return newFaults.every(isOmission) && carried.holds(finding, change);
  if (isTranslationUntouched(finding, change)) return rendersAsBefore(finding, newFaults, isCodeChanged);
  const had = variablesAndTags(old, base, plurals);
  return newFaults.every((fault) => isOmission(fault) && !had.has(fault.name));
}
