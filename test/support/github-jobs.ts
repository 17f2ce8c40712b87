/** Runs the App's jobs against the GitHub stand-in with no queue, so that no test waits for a retry. */

import { randomInt, randomUUID } from "node:crypto";
import { pino } from "pino";
import { afterAll, onTestFinished, test as plainTest, vi } from "vitest";
import { Engine } from "../../src/app/engine.js";
import { jobsFor } from "../../src/app/events.js";
import { Installations } from "../../src/app/installations.js";
import { jobId } from "../../src/app/job.js";
import { createMetrics } from "../../src/app/metrics.js";
import { readSettings } from "../../src/app/settings.js";
import { runJob } from "../../src/app/work/run-job.js";
import { type Answer, GitHub } from "./github.js";
import { APP } from "./github-routes.js";
import { SHOP } from "./github-shop.js";
import { noSleep } from "./github-timing.js";

const HOUR_MS = 3_600_000;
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
  installations;

  constructor(readonly github: GitHub) {
    const fetchAsApp = (url, init) =>
      fetch(url, { ...init, headers: { ...init.headers, authorization: "Bearer a.b.c" } });
    this.installations = new Installations({ baseUrl: github.apiUrl, fetch, fetchAsApp, sleep: noSleep }, metrics);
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

  /** Has GitHub give `answer` to each request whose call matches `pattern`: to the first `times` of them, or to all. */
  refuse(pattern: RegExp, answer: Answer, times = Number.POSITIVE_INFINITY): void {
    let left = times;
    this.github.fault = ({ call }, serve) => (pattern.test(call) && left-- > 0 ? answer : serve());
  }

  /** Ends all faults. */
  mend(): GitHub {
    return Object.assign(this.github, { fault: (_request, serve) => serve() });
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
    const services = { appId: APP.id, installations: this.installations, engine: this.engine, log, metrics, enqueue };
    const retry = await runJob(this.waiting.shift().job, signal, services);
    if (retry) this.waiting.push(retry);
    return retry?.delayMs;
  }

  /** Runs jobs until none is left but those that wait for an hour or more. */
  async settle(): Promise<void> {
    for (let attempts = 0; this.waiting.some(({ delayMs }) => delayMs < HOUR_MS); attempts++) {
      if (attempts > 40) throw new Error("The jobs never end.");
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

/** Stops the clock until the test ends, and returns a function that moves it on. It is not for concurrent tests. */
export function stopClock(): (ms: number) => void {
  vi.setSystemTime(Date.now());
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => void vi.setSystemTime(Date.now() + ms);
}
