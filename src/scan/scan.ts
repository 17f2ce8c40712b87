import { catalogOf, detectionOf } from "../catalog/draft.js";
import { draftsOf } from "../catalog/drafts.js";
import { listSorted, survey } from "../catalog/survey.js";
import { Policy } from "../config/policy.js";
import { Loader } from "../loader/loader.js";
import { joined } from "../model/collections.js";
import type { Finding, Scan, Summary, TranslationsMode } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import type { Category } from "../rules/rule.js";
import { runsOf } from "../rules/runs.js";
import { type Analysis, analyze, type Run } from "./analysis.js";
import { bySeverity } from "./findings.js";
import { ConfigError, configFileIn, loadConfig } from "./load-config.js";
import type { EngineOptions } from "./options.js";
import { divisorOf, scoreOf } from "./score.js";
import { translationsModeOf } from "./translations-mode.js";

function summaryOf(findings: readonly Finding[], { catalogs, filesScanned }: Analysis): Summary {
  const bySeverity = { error: 0, warning: 0, info: 0 };
  const byCategory: Partial<Record<Category, number>> = {};
  for (const { first, items } of runsOf(findings)) {
    bySeverity[first.severity] += items.length;
    byCategory[first.category] = (byCategory[first.category] ?? 0) + items.length;
  }
  const locales = catalogs.flatMap(({ sourceLocale, locales }) => [
    sourceLocale,
    ...locales.map(({ locale }) => locale),
  ]);
  return {
    total: findings.length,
    errors: bySeverity.error,
    warnings: bySeverity.warning,
    infos: bySeverity.info,
    byCategory,
    filesScanned,
    keysChecked: catalogs.reduce((count, { keys }) => count + keys, 0),
    localesChecked: new Set(locales).size,
  };
}

/** A whole tree with its catalogs, for a caller that goes on to work with them. It throws a `ConfigError`. */
export async function examine(
  snapshot: Snapshot,
  options: EngineOptions = {},
): Promise<{ analysis: Analysis; run: Run; translations: TranslationsMode }> {
  const loader = new Loader(options.cache, options.onProgress);
  const files = await listSorted(snapshot);
  const { config, findings } = options.config
    ? { config: options.config, findings: [] }
    : await loadConfig(snapshot, configFileIn(files), loader);
  if (!config) throw new ConfigError(findings);
  const surveyed = survey(snapshot, files, config);
  const { drafts, notes } = await draftsOf(surveyed, config, loader);
  const translations = translationsModeOf(config, files, drafts);
  const run = { config, policy: new Policy(config, translations.mode), loader, options };
  const catalogs = await Promise.all(drafts.map((draft) => catalogOf(draft, detectionOf(draft).id)));
  const analysis = await analyze({ ...surveyed, notes: [...surveyed.notes, ...notes] }, catalogs, run);
  return { analysis, run, translations };
}

/** Reports on a whole tree. It throws a `ConfigError` for a bad config, and a `LimitError` past a limit. */
export async function scan(snapshot: Snapshot, options: EngineOptions = {}): Promise<Scan> {
  const { analysis, run, translations } = await examine(snapshot, options);
  const { catalogs, notes, parts } = analysis;
  const diagnostics = bySeverity(joined(parts));
  const score = scoreOf(diagnostics, divisorOf(catalogs), run.config.threshold);
  return { score, summary: summaryOf(diagnostics, analysis), catalogs, diagnostics, translations, notes };
}
