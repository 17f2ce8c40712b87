/** The App's cost for a one-file change, with nothing cached and then with the next push. */

import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scan } from "../src/scan/scan.js";
import { GitHub } from "../test/support/github.js";
import { appEnvironment, completedCheck, spawnApp } from "../test/support/github-app.js";
import { snapshotOf } from "../test/support/snapshots.js";
import { filesIn, SMALL_PROJECT, scriptIn, smallChange, usageOf } from "./app-support.js";

/** Of each request to the stand-in. */
const LATENCY_MS = 50;

export interface ReviewCost {
  readonly requests: number;
  /** From the webhook to the completed check. */
  readonly seconds: number;
}

export interface ReviewFigures {
  readonly file: string;
  readonly cold: ReviewCost;
  readonly warm: ReviewCost;
  /** Cold time over warm time. */
  readonly speedUp: number;
  /** The App and its workers, after both reviews. */
  readonly megabytes: number;
  /** The same, start-up included, to the second. */
  readonly processorSeconds: number;
}

export async function measureAppReview(
  folder: string,
  changed: "translation" | "code" = "translation",
): Promise<ReviewFigures> {
  const files = filesIn(folder);
  const file = changed === "code" ? scriptIn(files) : await translationIn(files);
  const edited = (letter: string) =>
    changed === "code" ? `${files[file]}\nexport const ${letter}${letter} = 1;\n` : withEdit(files[file], letter);
  const github = await GitHub.start();
  const app = await spawnApp(appEnvironment(github));
  github.fault = (_request, serve) => sleep(LATENCY_MS).then(serve);

  async function review(repo, change): Promise<ReviewCost> {
    const event = repo.propose(change);
    const [requestsBefore, start] = [github.requests.length, performance.now()];
    await github.deliver(app.port, "pull_request", event);
    const { conclusion, output } = await completedCheck(repo, event, 600);
    if (conclusion === "neutral") throw new Error(`The App did not review ${folder}: ${output.title}`);
    return { requests: github.requests.length - requestsBefore, seconds: (performance.now() - start) / 1000 };
  }

  try {
    // Another installation's review starts the worker process, so that "cold" means the caches alone.
    await review(github.addRepository("other/small", SMALL_PROJECT, 2), smallChange());
    const repo = github.addRepository("acme/project", files);
    const cold = await review(repo, { [file]: edited("x") });
    const warm = await review(repo, { [file]: edited("y") });
    return { file, cold, warm, speedUp: cold.seconds / warm.seconds, ...usageOf(app.pid) };
  } finally {
    await app.kill();
    github.close();
  }
}

/** The largest file of the catalog with the most keys, in the first of its locales that is well translated. */
async function translationIn(files: Record<string, Buffer>): Promise<string> {
  const [catalog] = (await scan(snapshotOf(files))).catalogs.toSorted((a, b) => b.keys - a.keys);
  if (!catalog) throw new Error("The project has no catalog.");
  const [best] = catalog.locales.toSorted((a, b) => b.coverage - a.coverage);
  const isOfLocale = (path: string) =>
    `/${path.slice(0, -extname(path).length)}/`.replaceAll("_", "-").split(/[/.]/).includes(best?.locale);
  const candidates = catalog.files.filter(isOfLocale);
  return (candidates.length > 0 ? candidates : catalog.files).toSorted((a, b) => files[b].length - files[a].length)[0];
}

/** Misspells the first variable, so that there is a finding to post. With no variable, adds blank lines. */
function withEdit(bytes: Buffer, letter: string): string {
  const text = bytes.toString();
  const edited = text.replace(/\{([a-z]\w*)\}/i, `{$1${letter}}`);
  return edited === text ? text + "\n".repeat(letter.charCodeAt(0)) : edited;
}
