import { generalEntry, locate, type Unit } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import { describeLocale } from "../model/locale.js";
import { defineRule, NO_PROBLEMS } from "./rule.js";
import { named } from "./wording.js";

export const missingTranslations = defineRule({
  id: "missing-translations",
  subject: "absent-keys",
  category: "Coverage",
  severity: "error",
  reportsAbsence: true,
  help: "Add the translation; until then users see the fallback language or the key.",
  fixable: "add",
  summary: "missing in",
  check({ status, sources, target: { catalog, language } }) {
    const [first] = sources;
    if (status !== "missing" || !first) return NO_PROBLEMS;
    // With no source file, a key that only other locales have may as well be outdated there.
    const atMost = catalog.sourceKind !== "files" ? "warning" : undefined;
    const { key, context, entry } = first;
    const [message, sourceText] = [describe(first, language), generalEntry(first).text];
    const run = sources.length > 1 ? sources : undefined;
    return [{ at: locate(first, entry), message, key, context, sourceText, run, isLag: true, atMost }];
  },
});

function describe(source: Unit, language: string): string {
  return `${named(source)} is missing in ${language}.`;
}

/**
 * A project can lack millions of translations, and most reports only count them. So one finding stands for a run of
 * missing keys until it is needed key by key. This gives a finding for each key, or for those that are `wanted`.
 */
export function unfold(findings: readonly Finding[], wanted?: (key: string) => boolean): Finding[] {
  const unfolded: Finding[] = [];
  for (const finding of findings) {
    const sources = wanted ? finding.run?.filter(({ key }) => wanted(key)) : finding.run;
    if (!sources) unfolded.push(finding);
    else for (const own of unfoldRun(finding, sources)) unfolded.push(own);
  }
  return unfolded;
}

/** A finding for each of `sources`, which are some or all of the run's. */
export function unfoldRun(finding: Finding, sources: readonly Unit[]): Finding[] {
  if (sources.length === 0) return [];
  const language = describeLocale(finding.locale ?? "");
  return sources.map((source) => ({
    ...finding,
    line: source.entry.line,
    column: source.entry.column,
    count: undefined,
    run: undefined,
    message: describe(source, language),
    key: source.key,
    context: source.context,
    sourceText: generalEntry(source).text,
  }));
}
