import type { Policy } from "../config/policy.js";
import type { Catalog, Unit } from "../model/catalog.js";
import { everyContent } from "../model/message.js";
import type { Finding } from "../model/report.js";
import { parseUnit } from "../pairing/parsed-unit.js";
import { REWORDING_RULES } from "../rules/index.js";
import { hasSameText } from "../rules/stale-translation.js";
import { toFinding } from "../scan/findings.js";
import type { CatalogChange, Changes } from "./catalog-change.js";
import { addressOf, unitAt } from "./source-edits.js";

/** What the rules find in the translations of source texts that the change reworded. */
export function* rewordingFindings(changes: Changes, policy: Policy): Iterable<Finding> {
  for (const { head, reworded, translations } of changes.values()) {
    for (const source of reworded.keys()) {
      const address = addressOf(source);
      for (const [locale, bundles] of translations) {
        const after = unitAt(bundles.after, head, address);
        if (!after) continue;
        const subject = { locale, source, before: unitAt(bundles.before, head, address), after };
        const about = {
          ...address,
          catalog: head.pattern,
          locale,
          sourceText: source.entry.text,
          translationText: after.entry.text,
        };
        for (const rule of REWORDING_RULES) {
          for (const problem of rule.check(subject)) yield* [toFinding(rule, problem, about, policy) ?? []].flat();
        }
      }
    }
  }
}

/** Whether the change left this locale's text for the finding's key as it was. */
export function isTranslationUntouched(finding: Finding, { head, translations }: CatalogChange): boolean {
  const bundles = translations.get(finding.locale ?? "");
  if (!bundles) return true;
  const [before, after] = [unitAt(bundles.before, head, finding), unitAt(bundles.after, head, finding)];
  return before && after ? hasSameText(before, after) : before === after;
}

function hadAlready(unit: Unit, catalog: Catalog): Set<string> {
  const contents = [...everyContent(parseUnit(unit, catalog.sourceLocale, catalog).content)];
  return new Set(contents.flatMap(({ variables, tags }) => [...variables, ...tags].map(({ name }) => `drops ${name}`)));
}

/** The translation merely lacks a variable or tag that this change gave the source, so it is stale and no more. */
export function merelyLags(finding: Finding, faults: readonly string[] | undefined, changes: Changes): boolean {
  const change = changes.get(finding.catalog ?? "");

  if (!change?.base || !faults?.every((fault) => fault.startsWith("drops "))) return false;
  const source = unitAt(change.head.source, change.head, finding);
  const old = source && change.reworded.get(source);
  if (!old) return false;
  if (isTranslationUntouched(finding, change)) return true;
  const had = hadAlready(old, change.base);
  return faults.every((fault) => !had.has(fault));
}
