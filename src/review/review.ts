import { findCatalogs } from "../catalog/find-catalogs.js";
import { listSorted, survey } from "../catalog/survey.js";
import { findChanges } from "../compare/catalog-change.js";
import { compare } from "../compare/compare.js";
import { findLosses } from "../compare/losses.js";
import { matchCatalogs } from "../compare/match-catalogs.js";
import { groupIntoRemarks } from "../compare/remarks.js";
import { Policy } from "../config/policy.js";
import type { suggest } from "../fix/suggest.js";
import { unboundedCache } from "../loader/cache.js";
import { Loader } from "../loader/loader.js";
import type { Finding } from "../model/finding.js";
import type { Health, Review, ReviewSettings, SkippedReview } from "../model/report.js";
import { Plurals } from "../pairing/plurals.js";
import { fixFor } from "../rules/index.js";
import { analyze } from "../scan/analysis.js";
import type { EngineOptions, ReviewSides } from "../scan/options.js";
import { chooseTranslationsMode } from "../scan/translations-mode.js";
import { fails } from "./conclusion.js";
import { type JudgingConfig, judgingConfig } from "./judging-config.js";
import { isRelevant } from "./relevance.js";

function reviewSettings({ config: { failOn, comment, annotations } }: JudgingConfig): ReviewSettings {
  return { failOn, comment, annotations };
}

function conclude(
  judging: JudgingConfig,
  introduced: readonly Finding[],
  health?: { base: Health; head: Health },
): Review["conclusion"] {
  if (judging.isStandIn) return fails("error", judging.findings) ? "failure" : "neutral";
  const scores = health && { base: health.base.score, head: health.head.score };
  return fails(judging.config.failOn, introduced, scores) ? "failure" : "success";
}

function skipped(outcome: SkippedReview["outcome"], judging: JudgingConfig, notes: readonly string[]): SkippedReview {
  const { findings: introduced, appliesAfterMerge } = judging;
  const conclusion = conclude(judging, introduced);
  return {
    outcome,
    conclusion: conclusion === "success" && outcome === "no-catalog" ? "neutral" : conclusion,
    settings: reviewSettings(judging),
    introduced,
    fixed: [],
    remarks: groupIntoRemarks(introduced, new Map(), false).remarks,
    changesConfig: appliesAfterMerge,
    notes: [...judging.notes, ...notes],
  };
}

/** Most changes break nothing that can be repaired, and never load the code that does it. */
const suggestRepairs: typeof suggest = async (comparison, ...rest) =>
  comparison.introduced.some((finding) => fixFor(finding) === "repair")
    ? (await import("../fix/suggest.js")).suggest(comparison, ...rest)
    : { remarks: comparison.remarks, suggestions: [] };

/** What a change broke and fixed. It throws a `LimitError` past a limit. */
export async function review(sides: ReviewSides, options: EngineOptions = {}): Promise<Review> {
  const loader = new Loader(options.cache ?? unboundedCache(), options.onProgress);
  const [baseFiles, headFiles] = await Promise.all([listSorted(sides.base), listSorted(sides.head)]);
  const judging = await judgingConfig(sides, { base: baseFiles, head: headFiles }, loader, options.config);
  const { config } = judging;
  const [baseSurvey, headSurvey] = [survey(sides.base, baseFiles, config), survey(sides.head, headFiles, config)];
  if (baseSurvey.sets.length + headSurvey.sets.length === 0 && !config.remote)
    return skipped("no-catalog", judging, headSurvey.notes);
  if (!judging.isEdited && !isRelevant(baseSurvey, headSurvey, !options.skip?.code))
    return skipped("irrelevant", judging, []);

  const skipsTranslations = options.skip?.health;
  const before = await findCatalogs(baseSurvey, config, loader, { skipsTranslations });
  const after = await findCatalogs(headSurvey, config, loader, { skipsTranslations, earlier: before.found });
  const found = [...before.found, ...after.found];
  if (found.length === 0 && !config.remote) return skipped("no-catalog", judging, after.notes);

  const translations = chooseTranslationsMode(config, baseFiles, found);
  const context = { config, policy: new Policy(config, translations.mode), loader, plurals: new Plurals(), options };
  const catalogs = await matchCatalogs(before.found, after.found);
  const base = await analyze(baseSurvey, catalogs.base, context);
  const head = await analyze(headSurvey, catalogs.head, context, {
    analysis: base,
    predecessors: catalogs.predecessors,
  });
  const changes = await findChanges(base, head, catalogs.predecessors, loader);
  const comparison = compare({ base, head, changes }, context, translations.mode === "later", judging.findings);
  const conclusion = conclude(judging, comparison.introduced, comparison);
  const losses = findLosses(catalogs);
  return {
    outcome: "compared",
    conclusion: conclusion === "success" && losses.leavesNoBasis ? "neutral" : conclusion,
    settings: reviewSettings(judging),
    ...comparison,
    ...(await suggestRepairs(comparison, changes, sides.head, context)),
    translations,
    changesConfig: judging.appliesAfterMerge,
    notes: [...judging.notes, ...losses.notes, ...after.notes, ...head.notes],
  };
}
