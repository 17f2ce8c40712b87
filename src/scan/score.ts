import { overallCoverage } from "../model/coverage.js";
import { CATEGORIES, type Category, type Finding } from "../model/finding.js";
import type { CatalogReport, Grade, Score } from "../model/report.js";

interface Weights {
  readonly error: number;
  readonly warning: number;
  /** The most that one rule's warnings can cost. */
  readonly warningCap: number;
}

interface Tally {
  readonly category: Category;
  errors: number;
  warnings: number;
}

const TOTAL: Weights = { error: 3, warning: 0.15, warningCap: 20 };
const PER_CATEGORY: Weights = { error: 5, warning: 0.5, warningCap: 80 };
const GRADES: readonly (readonly [from: number, Grade])[] = [
  [90, "A+"],
  [80, "A"],
  [70, "B"],
  [50, "C"],
];
const STRINGS_PER_UNIT = 10_000;
/** Down to this, every finding costs its full weight. */
const LINEAR_DOWN_TO = 50;

/** What a score rests on besides the findings. */
export interface ScoreBasis {
  readonly catalogs: readonly CatalogReport[];
  readonly divisor: number;
  readonly passThreshold: number;
  /** The categories in which no rule had anything to look at. */
  readonly unchecked: readonly Category[];
  /** Untranslated strings that are not held against this side of a review. */
  readonly awaited?: number;
}

export function stringsIn(catalogs: readonly CatalogReport[]): number {
  return catalogs.reduce((strings, { keys, locales }) => strings + keys * locales.length, 0);
}

/** Beyond 10,000 strings, findings count per 10,000 strings. */
export function scoreDivisor(catalogs: readonly CatalogReport[]): number {
  return Math.max(1, stringsIn(catalogs) / STRINGS_PER_UNIT);
}

function sumPenalties(tallies: readonly Tally[], weights: Weights, divisor: number): number {
  const errors = tallies.reduce((sum, tally) => sum + tally.errors, 0);
  const warnings = tallies.map((tally) => Math.min((weights.warning * tally.warnings) / divisor, weights.warningCap));
  // Summed in one order, so that equal counts give equal scores to the last digit.
  return warnings
    .sort((one, other) => one - other)
    .reduce((sum, cost) => sum + cost, (weights.error * errors) / divisor);
}

/**
 * Below 50 the line goes over into a hyperbola of the same slope. That never reaches 0, so that a project with much debt
 * still sees which way a change moves it.
 */
function scoreAfter(penalty: number): number {
  const linearPenalty = 100 - LINEAR_DOWN_TO;
  return penalty <= linearPenalty ? 100 - penalty : (LINEAR_DOWN_TO * linearPenalty) / penalty;
}

/** In whole percent, rounded up. */
function shareTranslated({ catalogs, awaited = 0 }: ScoreBasis): number {
  const strings = stringsIn(catalogs);
  return strings === 0 ? 0 : Math.min(100, Math.ceil(overallCoverage(catalogs) + (100 * awaited) / strings));
}

export function computeScore(findings: readonly Finding[], basis: ScoreBasis): Score {
  const { catalogs, divisor, passThreshold, unchecked } = basis;
  const byRule = new Map<string, Tally>();
  for (const { rule, category, severity, count = 1 } of findings) {
    const tally = byRule.get(rule) ?? { category, errors: 0, warnings: 0 };
    if (tally.errors + tally.warnings === 0) byRule.set(rule, tally);
    if (severity === "error") tally.errors += count;
    else if (severity === "warning") tally.warnings += count;
  }
  const tallies = [...byRule.values()];
  const exact = scoreAfter(sumPenalties(tallies, TOTAL, divisor));
  const total = Math.round(exact);
  const categories = CATEGORIES.map((category) => {
    const own = tallies.filter((tally) => tally.category === category);
    const score = Math.round(scoreAfter(sumPenalties(own, PER_CATEGORY, divisor)));
    return [category, category === "Coverage" ? Math.max(score, shareTranslated(basis)) : score];
  });
  return {
    total,
    exact,
    grade: GRADES.find(([from]) => total >= from)?.[1] ?? "F",
    passed: catalogs.length > 0 && total >= passThreshold,
    passThreshold,
    categories: Object.fromEntries(categories),
    unchecked: unchecked.filter((category) => !tallies.some((tally) => tally.category === category)),
  };
}
