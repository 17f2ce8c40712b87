import type { Finding } from "../model/finding.js";
import { filterScan } from "../report/filter.js";
import { fixFor } from "../rules/index.js";
import { type Examination, examine, toScan, withEachKey } from "../scan/scan.js";
import type { Invocation } from "./arguments.js";
import { engineOptions } from "./engine-options.js";
import { checkLocales, readFilter } from "./filter.js";
import { chooseFormat, DEFAULT_FORMAT, endColumnsFor, loadFormat, SCAN_FORMATS } from "./formats.js";
import { deliver } from "./output.js";
import { existingFolder, localProject, type Project, reportContext } from "./project.js";
import { UsageError } from "./usage-error.js";

const MOST_HISTORY = 1000;

export async function runScan({ target, flags }: Invocation): Promise<number> {
  const startedAt = new Date();
  const url = target && /^https?:\/\//i.test(target) ? target : undefined;
  const [format, filter] = [chooseFormat(flags), readFilter(flags)];
  const commits = historyLength(flags.history, format, url);
  const render = await loadFormat(SCAN_FORMATS, format);
  const project: Project = url
    ? await (await import("./github-project.js")).githubProject(url)
    : localProject(existingFolder(target), format !== "eslint" && format !== "badge");
  const options = await engineOptions(flags, await project.outerConfig());

  const [{ result, ...extras }, info] = await Promise.all([
    project.read(async (snapshot, onProgress) => {
      const examined = await examine(snapshot, { ...options, onProgress });
      const selected = filterScan(toScan(examined), filter);
      // The terminal's report shows a few keys, and takes apart only the runs that they are in.
      const result = format === DEFAULT_FORMAT ? selected : withEachKey(selected);
      checkLocales(filter, result.catalogs);
      const endColumns = await endColumnsFor(format, snapshot, result.diagnostics);
      // `fix` works on a folder, and only the terminal's report names it.
      const repairable = url || format !== DEFAULT_FORMAT ? 0 : await repairableIn(result.diagnostics, examined);
      return { result, endColumns, repairable };
    }),
    project.info(),
  ]);
  const history = commits
    ? await (await import("./history.js")).scanHistory(existingFolder(target), result, commits, options)
    : [];
  await deliver(
    render(result, { ...reportContext(info, flags, startedAt), history, fixDir: target, ...extras }),
    flags.output,
  );
  return flags.ci && !result.score.passed ? 1 : 0;
}

async function repairableIn(findings: readonly Finding[], examined: Examination): Promise<number> {
  const candidates = findings.filter((finding) => fixFor(finding) === "repair");
  return candidates.length === 0 ? 0 : (await import("../fix/count-repairs.js")).countRepairs(candidates, examined);
}

function historyLength(history: string | undefined, format: string, url: string | undefined): number {
  if (history === undefined) return 0;
  if (format !== "html") throw new UsageError("Only the HTML report plots history. Add `--format html`.");
  if (url) throw new UsageError("`--history` reads local git. Clone the repository, and scan the clone.");
  if (/^[1-9]\d*$/.test(history) && Number(history) <= MOST_HISTORY) return Number(history);
  throw new UsageError(`\`--history\` takes a number of commits from 1 to ${MOST_HISTORY}.`);
}
