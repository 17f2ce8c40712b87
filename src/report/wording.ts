/** What every report says of a scan or a review, as plain sentences with code spans. Each target escapes them. */

import { type CoverageChange, coverageChanges } from "../model/coverage.js";
import type { FullReview, Remark, Review, Scan, TranslationsMode } from "../model/report.js";
import { counted, listed } from "../text/phrases.js";
import { quote, visible } from "../text/quote.js";
import { SCORE_NOISE, scorePhrase } from "./figures.js";
import { summaryTally, tally } from "./groups.js";

const MOST_LOCALES = 6;
const MOST_PLACES = 3;
/** A neutral review could not judge the change, so it must not read as a clean one. */
const WITHOUT_PROBLEMS = { success: "no new problems", failure: "failed", neutral: "no verdict" } as const;

export const NO_CATALOG = {
  title: "No translation files found",
  advice: "Nothing was checked. To say where the files are, add `.i18n-doctor.yml` at the root of the repository:",
  example: "catalogs:\n  - pattern: path/to/{locale}/{namespace}.json",
};

/** "Score 91 (A+) · 3 errors, 1 warning". */
export function scanHeadline({ score, catalogs, summary }: Scan): string {
  if (catalogs.length === 0) return NO_CATALOG.title;
  return `Score ${score.total} (${score.grade}) · ${summaryTally(summary) || "no problems"}`;
}

export function checkedSummary({ summary, catalogs }: Scan): string {
  const [keys, locales] = [counted(summary.keysChecked, "key"), counted(summary.localesChecked, "locale")];
  return `Checked ${keys} in ${locales}: ${counted(catalogs.length, "catalog")}, ${counted(summary.filesScanned, "file")}.`;
}

/** A verdict speaks for the remarks that a filter hides, too. */
function allRemarks({ filtered, remarks }: Review): readonly Remark[] {
  return filtered?.allRemarks ?? remarks;
}

/** A remark on a line that only caused its findings says which lines its help is for. */
export function placedHelp({ help, affected }: Pick<Remark, "help" | "affected">): string {
  if (!affected) return help;
  const places = affected.map(({ filePath, line }) => quote(`${filePath}:${line}`));
  return `In ${listed(places, MOST_PLACES)}: ${help}`;
}

/** The remarks that get a row each. Keys that await translation share one line instead. */
export function tableRemarks({ remarks }: Review): Remark[] {
  return remarks.filter(({ isAwaiting }) => !isAwaiting);
}

/** "1 new error · score 94 → 91 (−3)". */
export function reviewHeadline(review: Review): string {
  const problems = allRemarks(review).filter(({ severity, isAwaiting }) => severity !== "info" && !isAwaiting);
  const found = tally(problems, "new");
  if (review.outcome !== "compared") {
    return found || (review.outcome === "no-catalog" ? "no translation files found" : "no relevant changes");
  }
  const waiting =
    review.awaiting.length > 0 && `${counted(review.awaiting.length, "key awaits", "keys await")} translation`;
  const state = found || waiting || WITHOUT_PROBLEMS[review.conclusion];
  return [state, scorePhrase(review.base, review.head)].filter(Boolean).join(" · ");
}

/** Whether the check passes, and why. */
export function verdict(review: Review): string {
  const { conclusion, settings } = review;
  const remarks = allRemarks(review);
  if (conclusion === "failure") {
    if (settings.failOn === "score" && review.outcome === "compared" && !review.head.score.passed) {
      return `The check fails: the score fell, and is under ${review.head.score.passThreshold}.`;
    }
    const isForWarnings = settings.failOn === "warning" && remarks[0]?.severity !== "error";
    return isForWarnings ? "The check fails on warnings (`failOn: warning`)." : "The check fails.";
  }
  if (conclusion === "neutral") return "The check is neutral: it neither passes nor fails.";
  if (remarks[0]?.severity === "error") return `The check passes despite errors (\`failOn: ${settings.failOn}\`).`;
  return "The check passes.";
}

/** A change that already edits the config is not told to add one. */
export function needsCatalogAdvice({ outcome, remarks, changesConfig }: Review): boolean {
  return outcome === "no-catalog" && remarks.length === 0 && !changesConfig;
}

/** The advice for a review that has no finding to point at. */
export function adviceWithoutRemarks(review: Review): string {
  if (review.filtered && allRemarks(review).length > 0) return "The filter hides what was found.";
  if (review.conclusion === "failure") return "Add the missing translations.";
  if (review.outcome === "no-catalog") return "Nothing is checked under the config of the base branch.";
  if (review.conclusion === "neutral") return "The notes say why.";
  return review.outcome === "irrelevant"
    ? "No file that it checks has changed."
    : (reasonForFall(review) ?? "Nothing to do.");
}

/** Why the score falls in a review that asks nothing of the author. */
export function reasonForFall(review: Review): string | undefined {
  if (review.outcome !== "compared" || review.base.catalogs.length === 0) return undefined;
  if (review.head.score.exact > review.base.score.exact - SCORE_NOISE) return undefined;
  if (review.awaiting.length > 0) return "The score is lower until the new keys are translated.";
  if (review.filtered && allRemarks(review).length > review.remarks.length) return "The filter hides what was found.";
  return "The score is lower for findings that were there before, and now count for more. `i18n-doctor scan` lists them.";
}

/** What a review reports besides its table of remarks, as one sentence each. */
export function reviewNotices(review: Review): string[] {
  const awaiting = review.outcome === "compared" ? review.awaiting : [];
  const notices: string[] = [];
  if (awaiting.length > 0) {
    const keys = listed(awaiting.map((key) => quote(key, 60)));
    notices.push(`${counted(awaiting.length, "new key awaits", "new keys await")} translation: ${keys}.`);
  }
  if (review.filtered) notices.push(review.filtered.note);
  if (review.changesConfig) notices.push("The change to the config is valid, and applies after the merge.");
  return notices;
}

/** "2 findings fixed · coverage: fr 96% → 98%, de 100%". Of many locales, only those that changed are named. */
export function reviewProgress({ base, head, fixed }: FullReview): string {
  const all = coverageChanges(base.catalogs, head.catalogs);
  const shown = all.length > MOST_LOCALES ? all.filter(({ from, to }) => from !== to) : all;
  const named = shown.slice(0, MOST_LOCALES).map(coveragePhrase).join(", ");
  const rest = shown.length > MOST_LOCALES ? ` and ${counted(shown.length - MOST_LOCALES, "more change")}` : "";
  const coverage = named ? `coverage: ${named}${rest}` : `coverage unchanged in ${counted(all.length, "locale")}`;
  const parts = [fixed.length > 0 && `${counted(fixed.length, "finding")} fixed`, all.length > 0 && coverage];
  return capitalised(parts.filter(Boolean).join(" · "));
}

export function translationsSentence({ mode, reason }: TranslationsMode): string {
  const meaning = mode === "later" ? "Translations may follow later" : "Translations are due with their source text";
  return `${meaning} (\`translations: ${mode}\`), because ${reason}.`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function coveragePhrase({ locale, from, to }: CoverageChange): string {
  const name = visible(locale);
  if (to === undefined) return `${name} removed`;
  if (from === undefined) return `${name} ${to}% (new)`;
  return from === to ? `${name} ${to}%` : `${name} ${from}% → ${to}%`;
}
