import type { Policy } from "../config/policy.js";
import { addressOf, unitAt } from "../model/address.js";
import type { Finding } from "../model/finding.js";
import { hasSameText, type Rewording } from "../pairing/rewording.js";
import { CONFIGURABLE_RULES } from "../rules/index.js";
import { rulesOn } from "../rules/rule.js";
import { toFinding } from "../scan/findings.js";
import type { CarriedTranslations } from "./carried-translations.js";
import type { CatalogChange, Changes } from "./catalog-change.js";

function* listRewordings({ head, reworded, translations }: CatalogChange): Iterable<Rewording> {
  for (const source of reworded.keys()) {
    const address = addressOf(source);
    for (const [locale, bundles] of translations) {
      const after = unitAt(bundles.after, head, address);
      if (after) yield { locale, source, before: unitAt(bundles.before, head, address), after };
    }
  }
}

/**
 * What the rules find in the translations of source texts that the change reworded. `carried` are those whose key changed
 * with their text.
 */
export function rewordingFindings(changes: Changes, carried: CarriedTranslations, policy: Policy): Finding[] {
  const rules = rulesOn("rewording", CONFIGURABLE_RULES);
  return [...changes.values()].flatMap((change) =>
    [...listRewordings(change), ...carried.foundIn(change)].flatMap((rewording) => {
      const { locale, source, after } = rewording;
      const texts = { sourceText: source.entry.text, translationText: after.entry.text };
      const subject = { ...addressOf(source), catalog: change.head.pattern, locale, ...texts };
      return rules.flatMap((rule) =>
        [...rule.check(rewording)].flatMap((problem) => toFinding(rule, problem, subject, policy) ?? []),
      );
    }),
  );
}

/** Whether the change left this locale's text for the finding's key as it was. */
export function isTranslationUntouched(finding: Finding, { head, translations }: CatalogChange): boolean {
  const bundles = translations.get(finding.locale ?? "");
  if (!bundles) return true;
  const [before, after] = [unitAt(bundles.before, head, finding), unitAt(bundles.after, head, finding)];
  return before && after ? hasSameText(before, after) : before === after;
}
