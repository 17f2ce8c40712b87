import { CONFIG_PATHS } from "../config/config.js";
import { SharedCache } from "../loader/shared-cache.js";
import { overallCoverage } from "../model/coverage.js";
import type { Scan } from "../model/report.js";
import type { HistoryPoint } from "../report/context.js";
import { ConfigError } from "../scan/load-config.js";
import type { EngineOptions } from "../scan/options.js";
import { scan } from "../scan/scan.js";
import { gitSnapshot } from "../snapshot/git.js";
import { GitRepository } from "../snapshot/git-repository.js";
import { counted } from "../text/phrases.js";
import { withProgress } from "./progress.js";

const CACHE_BYTES = 512 * 1024 * 1024;

/** The last `count` commits that changed a catalog of `today` or the config, oldest first. */
export async function scanHistory(
  dir: string,
  today: Scan,
  count: number,
  options: EngineOptions,
): Promise<HistoryPoint[]> {
  const repository = await GitRepository.open(dir);
  // The patterns also find locales that have since been deleted.
  const paths = today.catalogs.flatMap(({ pattern, files }) => [pattern.replace(/\{\w+\}/g, "*"), ...files]);
  const commits = (await repository.commitsChanging([...paths, ...CONFIG_PATHS], count)).reverse();
  if (repository.isShallow && commits.length < count) {
    console.error("i18n-doctor: This clone is shallow, so its history is cut short. Run `git fetch --unshallow`.");
  }
  // What is published today says nothing of an old commit.
  const shared = { ...options, skip: { ...options.skip, sync: true }, cache: new SharedCache(CACHE_BYTES).for(dir) };

  const points: HistoryPoint[] = [];
  await withProgress(async (show) => {
    for (const [index, { id, date }] of commits.entries()) {
      show(`Scanning commit ${index + 1} of ${commits.length}…`);
      const then = await scan(gitSnapshot(repository.root, id, repository.prefix), shared).catch((error) => {
        if (!(error instanceof ConfigError)) throw error;
      });
      if (!then || then.catalogs.length === 0) continue;
      points.push({ commit: id, date, score: then.score.exact, coverage: overallCoverage(then.catalogs) });
    }
  });
  if (points.length < commits.length) {
    const leftOut = counted(commits.length - points.length, "commit");
    console.error(`i18n-doctor: The history leaves out ${leftOut} with no catalog or with an invalid config.`);
  }
  return points;
}
