import { defaultConfig } from "../config/config.js";
import { ConfigError } from "../config/load.js";
import { unboundedCache } from "../engine/cache.js";
import type { EngineOptions, ReviewSides } from "../engine/options.js";
import type { Review } from "../engine/report.js";
import { review } from "../engine/review.js";
import { scan } from "../engine/scan.js";
import type { Sides } from "../report/run.js";
import type { Invocation } from "./arguments.js";
import { engineOptions } from "./engine-options.js";
import { loadFormat, REVIEW_FORMATS } from "./formats.js";
import { localChange } from "./local-change.js";
import { print } from "./output.js";
import { describeRun } from "./project.js";
import { UsageError } from "./usage-error.js";

export async function runReview({ target, flags }: Invocation): Promise<number> {
  const startedAt = new Date();
  if (flags.base === undefined) {
    throw new UsageError("`review` needs the branch to compare with, as in `i18n-doctor review --base origin/main`.");
  }
  const render = await loadFormat(REVIEW_FORMATS, flags.format);
  const options = { ...(await engineOptions(flags)), cache: unboundedCache() };
  const { sides, whereabouts } = await localChange(target, flags.base, flags.head);
  const result = await review(sides, options);
  const run = describeRun(whereabouts, flags, startedAt);
  await print(await render(result, run, () => healthOfSides(result, sides, options)));
  return result.conclusion === "failure" ? 1 : 0;
}

async function healthOfSides(result: Review, sides: ReviewSides, options: EngineOptions): Promise<Sides> {
  if (result.outcome === "compared") return result;
  // A review is skipped only where nothing that is checked differs, so one scan serves both sides.
  const head = await scan(sides.head, options).catch((error) => {
    if (!(error instanceof ConfigError)) throw error;
    return scan(sides.head, { ...options, config: defaultConfig() });
  });
  return { base: head, head, translations: head.translations };
}
