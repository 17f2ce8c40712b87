import type { Survey } from "../catalog/survey.js";
import type { Failures } from "./failures.js";

type WithSets = (survey: Survey) => Survey;

/** The patterns that stand or fall together. Those that only one side has may be one catalog that moved. */
function inseparablePatterns(surveys: readonly Survey[]): string[][] {
  const sides = surveys.map(({ sets }) => new Set(sets.map(({ pattern }) => pattern)));
  const all = [...new Set(sides.flatMap((side) => [...side]))];
  const isShared = (pattern: string): boolean => sides.every((side) => side.has(pattern));
  return [...all.filter(isShared).map((pattern) => [pattern]), all.filter((pattern) => !isShared(pattern))];
}

function keeping(patterns: readonly string[]): WithSets {
  const kept = new Set(patterns);
  return (survey) => ({ ...survey, sets: survey.sets.filter(({ pattern }) => kept.has(pattern)) });
}

/**
 * Turns the sets of a scan, or of both sides of a review, into catalogs. `open` reads all sets in one batch, so where the
 * engine fails in it, each set is tried alone, and those that fail are left out of every side.
 */
export async function openSets<Result>(
  surveys: readonly Survey[],
  failures: Failures,
  open: (narrow: WithSets) => Promise<Result>,
): Promise<Result> {
  try {
    return await open((survey) => survey);
  } catch (error) {
    if (!failures.isInternal(error)) throw error;
  }
  const sound: string[] = [];
  for (const patterns of inseparablePatterns(surveys)) {
    const [first, ...rest] = patterns.map((pattern) => ({ pattern }));
    if (!first) continue;
    await failures.attempt(first, () => open(keeping(patterns)));
    if (!failures.has(first)) sound.push(...patterns);
    // Without the catalog, each of its keys that the code uses would look undefined.
    for (const part of [...rest, "code" as const]) failures.spread(first, part);
  }
  return open(keeping(sound));
}
