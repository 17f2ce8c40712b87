/** `npm run bench -- [--runs 5] [--only default|scan|growth|review|burst] [folder…]`. With no folder, it generates a project. */

import { rmSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { measureAppBurst } from "./app-burst.js";
import { measureAppReview } from "./app-review.js";
import { measureDefaultScan } from "./default-scan.js";
import { generateProject } from "./generate.js";
import { measureGrowth, measureScan } from "./scans.js";

const { values, positionals } = parseArgs({
  options: { only: { type: "string", multiple: true }, runs: { type: "string", default: "5" } },
  allowPositionals: true,
});
const generated = positionals.length === 0 ? generateProject(2000, 30) : undefined;
const folders = generated ? [generated] : positionals;

async function printReview(folder: string, changed: "translation" | "code"): Promise<void> {
  const { cold, warm, speedUp } = await measureAppReview(folder, changed);
  const [first, second] = [cold, warm].map(({ requests, seconds }) => `${requests} requests, ${seconds.toFixed(2)} s`);
  console.log(
    `review of ${basename(folder)}, ${changed} changed: cold ${first}; warm ${second}; ${speedUp.toFixed(1)} times as fast`,
  );
}

const PARTS = {
  /** A generated project has no code. */
  async default() {
    for (const folder of positionals) {
      console.log(
        `default scan of ${basename(folder)}: ${(await measureDefaultScan(folder, Number(values.runs))).join("; ")}`,
      );
      await printReview(folder, "code");
    }
  },
  async scan() {
    for (const folder of folders) console.log(`scan of ${basename(folder)}: ${await measureScan(folder)}`);
  },
  growth() {
    for (const line of measureGrowth()) console.log(line);
  },
  async review() {
    for (const folder of folders) await printReview(folder, "translation");
  },
  async burst() {
    const { pullRequests, reviewedOnce, slowestAnswerMs, megabytes } = await measureAppBurst();
    console.log(
      `bursts: ${reviewedOnce} of ${pullRequests} reviewed exactly once; slowest answer ${slowestAnswerMs} ms`,
    );
    console.log(`memory after each burst: ${megabytes.join(", ")} MB`);
  },
};

try {
  const wanted = values.only ?? Object.keys(PARTS);
  if (!wanted.every((name) => name in PARTS)) throw new Error(`--only takes one of ${Object.keys(PARTS).join(", ")}.`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of wanted) await PARTS[name]();
} finally {
  if (generated) rmSync(generated, { recursive: true });
}
