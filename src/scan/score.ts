import { obtain } from "../model/collections.js";
import type { Diagnostic } from "../model/finding.js";
import { CATEGORIES, type Category } from "../model/finding.js";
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
/** Below this the score only approaches 0, so that a project at the bottom still sees which way a change moves it. */
const TAIL = 0.001;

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

export function computeScore(findings: readonly Diagnostic[], divisor: number, passThreshold: number): Score {
  const byRule = new Map<string, Tally>();
  for (const { rule, category, severity } of findings) {
    const tally = obtain(byRule, rule, () => ({ category, errors: 0, warnings: 0 }));
    if (severity === "error") tally.errors++;
    else if (severity === "warning") tally.warnings++;
  }
  const tallies = [...byRule.values()];
  const penalty = sumPenalties(tallies, TOTAL, divisor);
  const exact = 100 - penalty >= TAIL ? 100 - penalty : (TAIL * (100 - TAIL)) / penalty;
  const total = Math.round(exact);
  const categories = CATEGORIES.map((category) => {
    const own = tallies.filter((tally) => tally.category === category);
    return [category, Math.max(0, Math.round(100 - sumPenalties(own, PER_CATEGORY, divisor)))];
  });
  return {
    total,
    exact,
    grade: GRADES.find(([from]) => total >= from)?.[1] ?? "F",
    passed: total >= passThreshold,
    passThreshold,
    categories: Object.fromEntries(categories),
  };
}
