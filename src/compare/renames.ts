import { addressOf, unitAt } from "../model/address.js";
import { locate, type Unit } from "../model/catalog.js";
import { append } from "../model/collections.js";
import { type Fault, type Finding, faultId } from "../model/finding.js";
import type { Rename } from "../model/report.js";
import { extraKeys } from "../rules/extra-keys.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { bySeverity } from "../scan/findings.js";
import { counted, listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { CatalogChange, Changes } from "./catalog-change.js";
import { formAddresses, owningUnit } from "./source-edits.js";

/** The fault of the one finding that stands for a rename. */
const RENAMED: Fault = { kind: "renamed" };

function symptomId(catalog: string | undefined, locale: string | undefined, unit: Unit | undefined): string {
  return `${catalog}\0${locale}\0${unit?.file.namespace}\0${unit?.key}\0${unit?.context}`;
}

function laggingLocales({ head, translations }: CatalogChange, from: Unit, to: Unit): string[] {
  const lagging = [...translations].filter(
    ([, { after }]) =>
      formAddresses(from).some((address) => unitAt(after, head, address)) && !unitAt(after, head, addressOf(to)),
  );
  return lagging.map(([locale]) => locale);
}

function findingFor(from: Unit, to: Unit, locales: readonly string[], like: Finding): Finding {
  const [before, after] = [from, to].map(({ key, file }) =>
    quote(from.file.namespace === to.file.namespace ? key : `${file.namespace}:${key}`, 80),
  );
  const who = `${counted(locales.length, "locale")} still ${locales.length === 1 ? "has" : "have"}`;
  return {
    ...like,
    ...locate(to, to.entry),
    message: `${before} is now ${after}; ${who} ${before} (${listed(locales.map((locale) => quote(locale)))}).`,
    help: "Rename the key in those locales too; `i18n-doctor fix --base <ref>` does it.",
    locale: undefined,
    faults: [RENAMED],
    detail: faultId(RENAMED),
  };
}

/** The missing and extra keys that may be due to a rename, by the source key that they belong to. */
function groupSymptoms(introduced: readonly Finding[], changes: Changes): Map<string, Finding[]> {
  const symptoms = new Map<string, Finding[]>();
  for (const finding of introduced) {
    const change = changes.get(finding.catalog ?? "");
    if (!change?.base || change.moved.size === 0) continue;
    const side = finding.rule === missingTranslations.id ? change.head : finding.rule === extraKeys.id && change.base;
    if (side) append(symptoms, symptomId(finding.catalog, finding.locale, owningUnit(side, finding)), finding);
  }
  return symptoms;
}

/** Replaces the missing and extra keys that a renamed source key leaves in each locale with one finding. */
export function withRenames(
  introduced: readonly Finding[],
  changes: Changes,
): { introduced: Finding[]; renames: Rename[] } {
  const symptoms = groupSymptoms(introduced, changes);
  const renames: Rename[] = [];
  const summaries: Finding[] = [];
  const replaced = new Set<Finding>();
  for (const [catalog, change] of changes) {
    for (const [from, to] of change.moved) {
      const locales = laggingLocales(change, from, to);
      if (locales.length === 0) continue;
      const [source, target] = [from, to].map(({ key, file }) => ({ namespace: file.namespace, key })) as [
        Rename["from"],
        Rename["to"],
      ];
      renames.push({ catalog, from: source, to: target, locales });
      const own = [to, from].flatMap((unit) =>
        locales.flatMap((locale) => symptoms.get(symptomId(catalog, locale, unit)) ?? []),
      );
      for (const finding of own) replaced.add(finding);
      const [worst] = bySeverity(own);
      if (worst) summaries.push(findingFor(from, to, locales, worst));
    }
  }
  return { introduced: [...summaries, ...introduced.filter((finding) => !replaced.has(finding))], renames };
}
