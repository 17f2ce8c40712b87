import { scan } from "../scan/scan.js";
import type { Flags, Invocation } from "./arguments.js";
import { engineOptions } from "./engine-options.js";
import { DEFAULT_FORMAT, endColumnsFor, loadFormat, SCAN_FORMATS } from "./formats.js";
import { print } from "./output.js";
import { existingFolder, localProject, type Project, reportContext } from "./project.js";
import { tuneForShortRun } from "./tuning.js";
import { UsageError } from "./usage-error.js";

const MOST_HISTORY = 1000;

export async function runScan({ target, flags }: Invocation): Promise<number> {
  const startedAt = new Date();
  const url = target && /^https?:\/\//i.test(target) ? target : undefined;
  const commits = historyLength(flags, url);
  const { format = DEFAULT_FORMAT } = flags;
  const render = await loadFormat(SCAN_FORMATS, format);
  const options = await engineOptions(flags);
  const project: Project = url
    ? await (await import("./github-project.js")).githubProject(url)
    : localProject(existingFolder(target), format !== "eslint" && format !== "badge");

  tuneForShortRun();
  const [{ result, endColumns }, info] = await Promise.all([
    project.read(async (snapshot, onProgress) => {
      const result = await scan(snapshot, { ...options, onProgress });
      return { result, endColumns: await endColumnsFor(format, snapshot, result.diagnostics) };
    }),
    project.info(),
  ]);
  const history = commits
    ? await (await import("./history.js")).scanHistory(existingFolder(target), result, commits, options)
    : [];
  await print(render(result, { ...reportContext(info, flags, startedAt), history, endColumns }));
  return flags.ci && !result.score.passed ? 1 : 0;
}

function historyLength({ history, format }: Flags, url: string | undefined): number {
  if (history === undefined) return 0;
  if (format !== "html") throw new UsageError("Only the HTML report plots history. Add `--format html`.");
  if (url) throw new UsageError("`--history` reads local git. Clone the repository, and scan the clone.");
  if (/^[1-9]\d*$/.test(history) && Number(history) <= MOST_HISTORY) return Number(history);
  throw new UsageError(`\`--history\` takes a number of commits from 1 to ${MOST_HISTORY}.`);
}
