import { relative } from "node:path";
import { unboundedCache } from "../loader/cache.js";
import { Loader } from "../loader/loader.js";
import type { Review } from "../model/report.js";
import type { ReviewHealth } from "../report/context.js";
import { filterReview } from "../report/filter.js";
import { judgingConfig } from "../review/judging-config.js";
import { review } from "../review/review.js";
import type { EngineOptions, ReviewSides } from "../scan/options.js";
import { scan } from "../scan/scan.js";
import type { Invocation } from "./arguments.js";
import { engineOptions } from "./engine-options.js";
import { checkLocales, readFilter } from "./filter.js";
import { chooseFormat, endColumnsFor, loadFormat, REVIEW_FORMATS } from "./formats.js";
import { type LocalChange, localChange, stagedChange } from "./local-change.js";
import { outerConfigIn } from "./outer-config.js";
import { deliver } from "./output.js";
import { reportContext } from "./project.js";
import { UsageError } from "./usage-error.js";

export async function runReview({ target, flags }: Invocation): Promise<number> {
  const startedAt = new Date();
  if (flags.staged && flags.head !== undefined) {
    throw new UsageError("`--staged` and `--head` each name the change. Give only one of them.");
  }
  const [format, filter] = [chooseFormat(flags), readFilter(flags)];
  const render = await loadFormat(REVIEW_FORMATS, format);
  const change = await (flags.staged ? stagedChange(target, flags.base) : localChange(target, flags.base, flags.head));
  const { dir, sides, info } = change;
  const outer = await outerConfigIn(change.judgingTree, info.origin.prefix);
  const options = { ...(await engineOptions(flags, outer)), cache: unboundedCache() };
  const result = filterReview(await reviewChange(change, options), filter);
  if (result.outcome === "compared") checkLocales(filter, [...result.base.catalogs, ...result.head.catalogs]);
  const endColumns = await endColumnsFor(format, sides.head, result.introduced);
  const context = { ...reportContext(info, flags, startedAt), endColumns, fixDir: relative(".", dir) || undefined };
  await deliver(await render(result, context, () => scanHealth(result, sides, options)), flags.output);
  return result.conclusion === "failure" ? 1 : 0;
}

/** A merge is not to blame for what the other branch brings with it. */
async function reviewChange({ sides, otherSides }: LocalChange, options: EngineOptions): Promise<Review> {
  const result = await review(sides, options);
  if (!otherSides || result.conclusion !== "failure") return result;
  const other = await review(otherSides, options);
  return other.conclusion !== "failure" || other.introduced.length < result.introduced.length ? other : result;
}

async function scanHealth(result: Review, sides: ReviewSides, options: EngineOptions): Promise<ReviewHealth> {
  if (result.outcome === "compared") return result;
  const [base, head] = await Promise.all([sides.base.list(), sides.head.list()]);
  const { config } = await judgingConfig(sides, { base, head }, new Loader(unboundedCache()), options.config);
  // A review is skipped only where nothing that is checked differs, so one scan serves both sides.
  const both = await scan(sides.head, { ...options, config });
  return { base: both, head: both, translations: both.translations };
}
