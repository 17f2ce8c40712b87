import { findCatalogs } from "../catalog/find-catalogs.js";
import { openCatalog } from "../catalog/found-catalog.js";
import { chooseReading } from "../catalog/reading.js";
import { listSorted, survey } from "../catalog/survey.js";
import { Policy } from "../config/policy.js";
import { Loader } from "../loader/loader.js";
import { groupBy, joined } from "../model/collections.js";
import type { Category, Finding } from "../model/finding.js";
import { LIMITS } from "../model/limits.js";
import type { Scan, Summary, TranslationsMode } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import { Plurals } from "../pairing/plurals.js";
import { unfold } from "../rules/missing-translations.js";
import { counted } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { type Analysis, analyze } from "./analysis.js";
import { countStrings } from "./check-catalogs.js";
import { notesOnConfigNames, notesOnSourceLocale } from "./config-notes.js";
import type { ScanContext } from "./context.js";
import { Failures } from "./failures.js";
import { bySeverity } from "./findings.js";
import { ConfigError, configFileIn, loadConfig } from "./load-config.js";
import { openSets } from "./open-sets.js";
import type { EngineOptions } from "./options.js";
import { computeScore, scoreDivisor } from "./score.js";
import { sumUpMissing } from "./sum-up.js";
import { chooseTranslationsMode } from "./translations-mode.js";
import { uncheckedCategories } from "./unchecked.js";

function summarize(findings: readonly Finding[], { catalogs, filesScanned }: Analysis): Summary {
  const bySeverity = { error: 0, warning: 0, info: 0 };
  const byCategory: Partial<Record<Category, number>> = {};
  for (const { severity, category, count = 1 } of findings) {
    bySeverity[severity] += count;
    byCategory[category] = (byCategory[category] ?? 0) + count;
  }
  const locales = catalogs.flatMap(({ sourceLocale, locales }) => [
    sourceLocale,
    ...locales.map(({ locale }) => locale),
  ]);
  return {
    total: bySeverity.error + bySeverity.warning + bySeverity.info,
    errors: bySeverity.error,
    warnings: bySeverity.warning,
    infos: bySeverity.info,
    byCategory,
    filesScanned,
    keysChecked: catalogs.reduce((count, { keys }) => count + keys, 0),
    localesChecked: new Set(locales).size,
  };
}

export interface Examination {
  readonly analysis: Analysis;
  readonly context: ScanContext;
  readonly translations: TranslationsMode;
  readonly configNotes: readonly string[];
}

/** A whole tree with its catalogs, for a caller that goes on to work with them. It throws a `ConfigError`. */
export async function examine(snapshot: Snapshot, options: EngineOptions = {}): Promise<Examination> {
  const loader = new Loader(options.cache, options.onProgress);
  const files = await listSorted(snapshot);
  const { config, findings } = options.config
    ? { config: options.config, findings: [] }
    : await loadConfig(snapshot, configFileIn(files), loader);
  if (!config) throw new ConfigError(findings);
  const surveyed = await survey(snapshot, files, config, loader);
  const failures = new Failures(loader);
  const { found, notes, catalogs } = await openSets([surveyed], failures, async (narrow) => {
    const result = await findCatalogs(narrow(surveyed), config, loader, { skipsTranslations: options.skip?.health });
    const opened = result.found.map(async (it) => openCatalog(it, await chooseReading(it)));
    return { ...result, catalogs: await Promise.all(opened) };
  });
  const translations = await chooseTranslationsMode(config, surveyed, found, loader);
  const context = { config, policy: new Policy(config, translations.mode), loader, plurals: new Plurals(), options };
  const noted = { ...surveyed, notes: [...surveyed.notes, ...notes] };
  const analysis = await analyze(noted, catalogs, context, undefined, failures);
  const configNotes = [...(options.config ? [] : notesOnConfigNames(files)), ...notesOnSourceLocale(found, config)];
  return { analysis, context, translations, configNotes };
}

/** Reports on a whole tree. It throws a `ConfigError` for a bad config, and a `LimitError` past a limit. */
export async function scan(snapshot: Snapshot, options: EngineOptions = {}): Promise<Scan> {
  return withEachKey(toScan(await examine(snapshot, options)));
}

/** For a report that lists every finding. */
export function withEachKey(result: Scan): Scan {
  return { ...result, diagnostics: unfold(result.diagnostics) };
}

function notesOnAccepted(findings: readonly Finding[]): string[] {
  const accepted = findings.filter(({ isAcceptedByMerge }) => isAcceptedByMerge);
  return [...groupBy(accepted, ({ rule }) => rule)].map(
    ([rule, { length }]) =>
      `${quote(rule)} leaves out ${counted(length, "finding")} that may be meant. Give the rule a severity under \`rules\` to list all.`,
  );
}

/** Its findings may stand for runs of missing keys. */
export function toScan({ analysis, context, translations, configNotes }: Examination): Scan {
  const { catalogs, parts } = analysis;
  const isTooLarge = countStrings(analysis.results.map(({ catalog }) => catalog)) > LIMITS.stringsListed;
  const findings = joined(isTooLarge ? parts.map(sumUpMissing) : parts);
  const diagnostics = bySeverity(findings.filter(({ isAcceptedByMerge }) => !isAcceptedByMerge));
  const notes = [...configNotes, ...analysis.notes, ...notesOnAccepted(findings)];
  const score = computeScore(diagnostics, {
    catalogs,
    divisor: scoreDivisor(catalogs),
    passThreshold: context.config.threshold,
    unchecked: uncheckedCategories(analysis, context),
  });
  return { score, summary: summarize(diagnostics, analysis), catalogs, diagnostics, translations, notes, configNotes };
}
