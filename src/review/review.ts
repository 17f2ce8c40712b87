import { findCatalogs } from "../catalog/find-catalogs.js";
import { noteOnLinks } from "../catalog/links.js";
import { provenBy } from "../catalog/multilingual-files.js";
import { listSorted, survey } from "../catalog/survey.js";
import { noteOnUnreadSets } from "../catalog/unread-sets.js";
import { findChanges } from "../compare/catalog-change.js";
import { compare } from "../compare/compare.js";
import { findForeignChanges } from "../compare/foreign-changes.js";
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
import { readsCode } from "../scan/code-analysis.js";
import { notesOnSourceLocale } from "../scan/config-notes.js";
import { Failures } from "../scan/failures.js";
import { openSets } from "../scan/open-sets.js";
import type { EngineOptions, ReviewSides } from "../scan/options.js";
import { chooseTranslationsMode } from "../scan/translations-mode.js";
import { analyzeSides } from "./analyze-sides.js";
import { fails } from "./conclusion.js";
import { type JudgingConfig, judgingConfig } from "./judging-config.js";
import { changedUnreadSets, isRelevant } from "./relevance.js";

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
    notes: [...judging.configNotes, ...judging.notes, ...notes],
    configNotes: judging.configNotes,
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
  const [baseSurvey, headSurvey] = await Promise.all([
    survey(sides.base, baseFiles, config, loader),
    survey(sides.head, headFiles, config, loader),
  ]);
  if (baseSurvey.sets.length + headSurvey.sets.length === 0 && !config.remote)
    return skipped("no-catalog", judging, [...headSurvey.notes, ...(await noteOnLinks(sides.head, config))]);
  if (!judging.isEdited && !isRelevant(baseSurvey, headSurvey, readsCode(config, options.skip)))
    return skipped("irrelevant", judging, noteOnUnreadSets(changedUnreadSets(baseSurvey, headSurvey)));

  const skipsTranslations = options.skip?.health;
  const failures = new Failures(loader);
  const { before, after, catalogs } = await openSets([baseSurvey, headSurvey], failures, async (narrow) => {
    const sets = baseSurvey.sets.map((set) => provenBy(headSurvey.sets, set));
    const before = await findCatalogs(narrow({ ...baseSurvey, sets }), config, loader, { skipsTranslations });
    const after = await findCatalogs(narrow(headSurvey), config, loader, { skipsTranslations, earlier: before.found });
    return { before, after, catalogs: await matchCatalogs(before.found, after.found) };
  });
  const found = [...before.found, ...after.found];
  if (found.length === 0 && !config.remote)
    return skipped("no-catalog", judging, [...failures.notes, ...headSurvey.notes, ...after.notes]);

  const translations = await chooseTranslationsMode(config, baseSurvey, found, loader);
  const context = { config, policy: new Policy(config, translations.mode), loader, plurals: new Plurals(), options };
  const { base, head } = await analyzeSides({ base: baseSurvey, head: headSurvey }, catalogs, context, failures);
  const changes = await findChanges(base, head, catalogs.predecessors, loader);
  const unscored = [...judging.findings, ...(await findForeignChanges(changes, head, context.policy))];
  const comparison = compare({ base, head, changes }, context, translations.mode === "later", unscored);
  const conclusion = conclude(judging, comparison.introduced, comparison);
  const configNotes = [...judging.configNotes, ...notesOnSourceLocale(after.found, config)];
  const losses = findLosses(catalogs);
  return {
    outcome: "compared",
    conclusion: conclusion === "success" && (losses.leavesNoBasis || head.failures.count > 0) ? "neutral" : conclusion,
    settings: reviewSettings(judging),
    ...comparison,
    ...(await suggestRepairs(comparison, changes, head, context)),
    translations,
    changesConfig: judging.appliesAfterMerge,
    configNotes,
    notes: [...configNotes, ...judging.notes, ...losses.notes, ...after.notes, ...head.notes],
  };
}
