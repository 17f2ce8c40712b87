import { draftsOf } from "../catalog/drafts.js";
import { listSorted, survey } from "../catalog/survey.js";
import { changesOf } from "../compare/catalog-change.js";
import { compare } from "../compare/compare.js";
import { lossesOf } from "../compare/losses.js";
import { matchCatalogs } from "../compare/match-catalogs.js";
import { remarksOf } from "../compare/remarks.js";
import { Policy } from "../config/policy.js";
import { REPAIRABLE_RULES } from "../fix/repairable.js";
import type { suggest } from "../fix/suggest.js";
import { unboundedCache } from "../loader/cache.js";
import { Loader } from "../loader/loader.js";
import type { Finding, Health, Review, ReviewSettings, SkippedReview } from "../model/report.js";
import { analyze } from "../scan/analysis.js";
import type { EngineOptions, ReviewSides } from "../scan/options.js";
import { translationsModeOf } from "../scan/translations-mode.js";
import { fails } from "./conclusion.js";
import { type JudgingConfig, judgingConfig } from "./judging-config.js";
import { isRelevant } from "./relevance.js";

function settingsOf({ config: { failOn, comment, annotations } }: JudgingConfig): ReviewSettings {
  return { failOn, comment, annotations };
}

function conclusionOf(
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
  const conclusion = conclusionOf(judging, introduced);
  return {
    outcome,
    conclusion: conclusion === "success" && outcome === "no-catalog" ? "neutral" : conclusion,
    settings: settingsOf(judging),
    introduced,
    fixed: [],
    remarks: remarksOf(introduced, new Map(), false).remarks,
    changesConfig: appliesAfterMerge,
    notes: [...judging.notes, ...notes],
  };
}

/** Most changes break nothing that can be repaired, and never load the code that does it. */
const repairsOf: typeof suggest = async (comparison, ...rest) =>
  comparison.introduced.some(({ rule }) => REPAIRABLE_RULES.has(rule))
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

  const before = await draftsOf(baseSurvey, config, loader);
  const after = await draftsOf(headSurvey, config, loader, before.drafts);
  const drafts = [...before.drafts, ...after.drafts];
  if (drafts.length === 0 && !config.remote) return skipped("no-catalog", judging, after.notes);

  const translations = translationsModeOf(config, baseFiles, drafts);
  const run = { config, policy: new Policy(config, translations.mode), loader, options };
  const catalogs = await matchCatalogs(before.drafts, after.drafts);
  const base = await analyze(baseSurvey, catalogs.base, run);
  const head = await analyze(headSurvey, catalogs.head, run, base.codeBaseline);
  const changes = await changesOf(base, head, catalogs.predecessors, loader);
  const comparison = compare({ base, head, changes }, run, translations.mode === "later", judging.findings);
  const conclusion = conclusionOf(judging, comparison.introduced, comparison);
  const losses = lossesOf(catalogs);
  return {
    outcome: "compared",
    conclusion: conclusion === "success" && losses.leavesNoBasis ? "neutral" : conclusion,
    settings: settingsOf(judging),
    ...comparison,
    ...(await repairsOf(comparison, changes, sides.head, run)),
    translations,
    changesConfig: judging.appliesAfterMerge,
    notes: [...judging.notes, ...losses.notes, ...after.notes, ...head.notes],
  };
}
