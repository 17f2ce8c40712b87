import { fix } from "../fix/fix.js";
import { Painter } from "../report/terminal/paint.js";
import { folderSnapshot } from "../snapshot/folder.js";
import type { Invocation } from "./arguments.js";
import { engineOptions } from "./engine-options.js";
import { describeFix } from "./fix-report.js";
import { fileAccess, writeFiles } from "./fix-write.js";
import { outerConfigOnDisk } from "./outer-config.js";
import { print, wantsColour } from "./output.js";
import { withProgress } from "./progress.js";
import { existingFolder } from "./project.js";

export async function runFix({ target, flags }: Invocation): Promise<number> {
  const dir = existingFolder(target);
  const change =
    flags.base === undefined ? undefined : await (await import("./local-change.js")).localChange(dir, flags.base);
  const options = {
    ...(await engineOptions(flags, outerConfigOnDisk(dir))),
    prunes: flags.prune,
    addsMissing: flags["add-missing"],
    base: change?.sides.base,
    ...fileAccess(dir),
  };
  const result = await withProgress((onStatus) => fix(folderSnapshot(dir), { ...options, onStatus }));
  const paint = new Painter(wantsColour());
  const report = describeFix(result, paint, { isDryRun: flags["dry-run"] === true, isVerbose: flags.verbose === true });
  if (flags["dry-run"]) {
    // Standard output holds the diff alone, so that it can be piped to `git apply`.
    await print((await import("./fix-diff.js")).unifiedDiff(result.files, paint, process.stdout.isTTY === true));
    process.stderr.write(report);
  } else {
    await writeFiles(dir, result.files);
    await print(report);
  }
  return 0;
}
