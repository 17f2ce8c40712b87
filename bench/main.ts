/** `npm run bench -- [--only scan|growth|review|burst] [folder…]`. With no folder, it generates a project. */

import { rmSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { measureAppBurst } from "./app-burst.js";
import { measureAppReview } from "./app-review.js";
import { generateProject } from "./generate.js";
import { measureGrowth, measureScan } from "./scans.js";

const { values, positionals } = parseArgs({
  options: { only: { type: "string", multiple: true } },
  allowPositionals: true,
});
const generated = positionals.length === 0 ? generateProject(2000, 30) : undefined;
const folders = generated ? [generated] : positionals;

const PARTS = {
  async scan() {
    for (const folder of folders) console.log(`scan of ${basename(folder)}: ${await measureScan(folder)}`);
  },
  growth() {
    for (const line of measureGrowth()) console.log(line);
  },
  async review() {
    for (const folder of folders) {
      const { cold, warm, speedUp } = await measureAppReview(folder);
      const [first, second] = [cold, warm].map(
        ({ requests, seconds }) => `${requests} requests, ${seconds.toFixed(2)} s`,
      );
      console.log(`review of ${basename(folder)}: cold ${first}; warm ${second}; ${speedUp.toFixed(1)} times as fast`);
    }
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
