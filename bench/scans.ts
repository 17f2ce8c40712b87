/** The CLI as a whole process: beside a peer, beside mere parsing, and on ten times the input. */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scan } from "../src/scan/scan.js";
import { folderSnapshot } from "../src/snapshot/folder.js";
import { generateProject } from "./generate.js";
import { type Cost, measure } from "./measure.js";

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const CLI = local("../dist/bin/i18n-doctor.js");
const PEER = local("../node_modules/.bin/i18n-check");

function compared(ours: Cost, theirs: Cost, name: string): string {
  const shown = ({ seconds, megabytes }: Cost): string => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
  return `${shown(ours)}; ${name} ${shown(theirs)}; ${(theirs.seconds / ours.seconds).toFixed(1)} times as fast`;
}

/** The peer reads one folder of i18next JSON; any other project is set beside parsing its JSON and YAML. */
export async function measureScan(folder: string): Promise<string> {
  const { catalogs } = await scan(folderSnapshot(folder), { skip: { code: true } });
  const [first] = catalogs;
  if (catalogs.length === 1 && first.format === "json" && first.syntax === "i18next") {
    const locales = join(folder, first.pattern.split("{")[0]);
    const peer = [PEER, "-l", locales, "-s", first.sourceLocale, "-f", "i18next", "-o", "missingKeys", "invalidKeys"];
    const [ours, theirs] = measure([[CLI, "scan", folder, "--skip-code"], peer], 15);
    return compared(ours, theirs, "i18n-check");
  }
  const files = catalogs.flatMap((catalog) => catalog.files).filter((path) => /\.(json|ya?ml)$/.test(path));
  const parseOnly = [local("./parse-only.mjs"), ...files.map((path) => join(folder, path))];
  const [ours, theirs] = measure([[CLI, "scan", folder], parseOnly], 5);
  return compared(ours, theirs, `parsing ${files.length} files`);
}

export function measureGrowth(): string[] {
  const folders = [generateProject(5000, 10), generateProject(50_000, 10), generateProject(5000, 100)];
  try {
    const [small, ...large] = measure(
      folders.map((folder) => [CLI, "scan", folder]),
      5,
    );
    return large.map(({ seconds, megabytes }, index) => {
      const growth = `${(seconds / small.seconds).toFixed(1)} times the time, ${(megabytes / small.megabytes).toFixed(1)} times the memory`;
      return `ten times the ${["keys", "locales"][index]}: ${growth}`;
    });
  } finally {
    for (const folder of folders) rmSync(folder, { recursive: true });
  }
}
