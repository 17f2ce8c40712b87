import { judgingConfig } from "../compare/judging-config.js";
import { unboundedCache } from "../engine/cache.js";
import { Loader } from "../engine/loader.js";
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
  const [base, head] = await Promise.all([sides.base.list(), sides.head.list()]);
  const { config } = await judgingConfig(sides, { base, head }, new Loader(unboundedCache()), options.config);
  // A review is skipped only where nothing that is checked differs, so one scan serves both sides.
  const both = await scan(sides.head, { ...options, config });
  return { base: both, head: both, translations: both.translations };
}
