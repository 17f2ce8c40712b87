/** Numbers as every report shows them. */

import type { Category } from "../model/finding.js";
import type { Health, Score } from "../model/report.js";

const BAR_CELLS = 20;
/** A smaller difference between two scores comes from floating point. */
export const SCORE_NOISE = 1e-12;

/** It rounds down, so that the bar is full only at 100%. */
export function bar(percent: number, cells = BAR_CELLS): string {
  const filled = Math.floor((percent / 100) * cells);
  return "█".repeat(filled) + "░".repeat(cells - filled);
}

export function categoryScore({ categories, unchecked }: Score, category: Category): string {
  return unchecked.includes(category) ? "not checked" : String(categories[category]);
}

/** "94 → 91 (−3)". A change of less than one point gets two significant digits, however small it is. */
export function scoreChange(base: Score, head: Score): string {
  // Anything past the twelfth decimal is floating-point noise.
  const size = Number(Math.abs(head.exact - base.exact).toFixed(12));
  if (size === 0) return `${head.total} (unchanged)`;
  const sign = head.exact > base.exact ? "+" : "−";
  if (size >= 1) return `${base.total} → ${head.total} (${sign}${Math.abs(head.total - base.total)})`;
  const decimals = 1 - Math.floor(Math.log10(size));
  const shown = (value: number): string => value.toFixed(decimals).replace(/\.?0+$/, "");
  const [from, to] = [shown(base.exact), shown(head.exact)];
  return `${from} → ${to} (${sign}${shown(Math.abs(Number(to) - Number(from)))})`;
}

/** A side with no catalog has no score worth showing. */
export function scorePhrase(base: Health, head: Health): string | undefined {
  if (head.catalogs.length === 0) return undefined;
  return `score ${base.catalogs.length === 0 ? head.score.total : scoreChange(base.score, head.score)}`;
}
