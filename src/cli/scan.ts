import { scanAsJson } from "../report/json.js";
import type { Invocation } from "./arguments.js";
import { engineOptions } from "./engine-options.js";
import { print } from "./output.js";
import { describeRun, existingFolder, localProject } from "./project.js";

export async function runScan({ target, flags }: Invocation): Promise<number> {
  const startedAt = new Date();
  const project = localProject(existingFolder(target));
  const { scan } = await import("../engine/scan.js");
  const result = await scan(project.snapshot, await engineOptions(flags));
  await print(scanAsJson(result, describeRun(await project.whereabouts(), flags, startedAt)));
  return flags.ci && (!result.score.passed || result.catalogs.length === 0) ? 1 : 0;
}
