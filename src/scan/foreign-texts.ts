import type { Policy } from "../config/policy.js";
import type { Catalog, ReadFile } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import type { Finding } from "../model/finding.js";
import { LanguageCheck } from "../pairing/foreign-texts.js";
import { CONFIGURABLE_RULES } from "../rules/index.js";
import { rulesOn } from "../rules/rule.js";
import { toFinding } from "./findings.js";

/**
 * What the rules say of the language in which a locale's files are written, or the entries that `changedIn` gives for
 * them. It stands apart from the other checks of a locale because it may have to wait for a detector to load.
 */
export async function checkLanguage(
  { catalog, locale, files }: { catalog: Catalog; locale: string; files: readonly ReadFile[] },
  policy: Policy,
  changedIn?: (file: ReadFile) => readonly Entry[],
): Promise<Finding[]> {
  const rules = rulesOn("foreign-texts", CONFIGURABLE_RULES);
  const check = new LanguageCheck(catalog, locale);
  const findings: Finding[] = [];
  for (const file of files) {
    const about = { catalog: catalog.pattern, locale, namespace: file.namespace };
    const wanted = rules.filter((rule) => policy.judge(rule, {}, { ...about, path: file.ref.path }));
    const foreign = wanted.length > 0 && (await check.find(file, changedIn?.(file)));
    if (!foreign) continue;
    for (const rule of wanted)
      findings.push(...[...rule.check(foreign)].flatMap((problem) => toFinding(rule, problem, about, policy) ?? []));
  }
  return findings;
}
