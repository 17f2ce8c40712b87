/** Runs the App's jobs against the GitHub stand-in with no queue, so that no test waits for a retry. */

import { randomInt, randomUUID } from "node:crypto";
import { pino } from "pino";
import { afterAll, test as plainTest } from "vitest";
import { Engine } from "../../src/app/engine.js";
import { jobsFor } from "../../src/app/events.js";
import { Installations } from "../../src/app/installations.js";
import { jobId } from "../../src/app/job.js";
import { createMetrics } from "../../src/app/metrics.js";
import { readSettings } from "../../src/app/settings.js";
import { runJob } from "../../src/app/work/run-job.js";
import { GitHub } from "./github.js";
import { APP } from "./github-routes.js";
import { SHOP } from "./github-shop.js";
import { noSleep } from "./github-timing.js";

const metrics = createMetrics(async () => ({}));
/** The tests of a file share one worker process, because starting one takes longer than most of them do. */
const sharedEngine = new Engine(readSettings({ REVIEW_WORKERS: "1" }), metrics);
afterAll(() => sharedEngine.close());

export class JobHarness {
  engine = sharedEngine;
  /** Jobs that wait, with the delay that each asked for. */
  waiting = [];
  log: string[] = [];
  repo;
  #installations;

  constructor(readonly github: GitHub) {
    this.#installations = new Installations({ baseUrl: github.apiUrl, signJwt: async () => "a.b.c" }, metrics, noSleep);
    this.open(SHOP);
  }

  /** Replaces the repository. Each has an installation of its own, and so a cold cache. */
  open(files) {
    this.repo = this.github.addRepository("acme/shop", files, randomInt(1, 2 ** 47));
    return this.repo;
  }

  /** Has every review offer these repairs, each given as a line of `locales/de.json` or as fields of a suggestion. */
  suggest(...lines: (number | object)[]): void {
    const suggestions = lines.map((line) => {
      const fields = typeof line === "number" ? { startLine: line, endLine: line } : line;
      return { filePath: "locales/de.json", fingerprint: `a${fields.startLine}`, body: "Text", ...fields };
    });
    this.engine = { review: async (...inputs) => ({ ...(await sharedEngine.review(...inputs)), suggestions }) };
  }

  /** Queues an event's jobs. */
  receive(name: string, payload, id: string = randomUUID()): void {
    this.waiting.push(...jobsFor({ id, name, payload }, APP.id));
  }

  /** One attempt at the first job that waits. Resolves to the delay that it asks for before the next. */
  async step(signal = new AbortController().signal): Promise<number | undefined> {
    const enqueue = async (job) => {
      if (!this.waiting.some((other) => jobId(other.job) === jobId(job))) this.waiting.push({ job, delayMs: 0 });
    };
    const log = pino({}, { write: (line) => this.log.push(line) });
    const services = { appId: APP.id, installations: this.#installations, engine: this.engine, log, metrics, enqueue };
    const retry = await runJob(this.waiting.shift().job, signal, services);
    if (retry) this.waiting.push(retry);
    return retry?.delayMs;
  }

  async settle(): Promise<void> {
    for (let attempts = 0; this.waiting.length > 0; attempts++) {
      if (attempts > 30) throw new Error("The jobs never end.");
      await this.step();
    }
  }

  deliver(name: string, payload, id?: string): Promise<void> {
    this.receive(name, payload, id);
    return this.settle();
  }

  /** Pushes to the pull request and has it reviewed. Resolves to the event. */
  async push(files) {
    const event = this.repo.propose(files);
    await this.deliver("pull_request", event);
    return event;
  }
}

export const test = plainTest.extend<{ harness: JobHarness }>({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern.
  async harness({}, use) {
    const github = await GitHub.start();
    await use(new JobHarness(github));
    github.close();
  },
});
