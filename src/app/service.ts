import type { Logger } from "pino";
import type { Probot } from "probot";
import { collectDefaultMetrics } from "prom-client";
import { Engine } from "./engine.js";
import { EVENTS, type Event, jobsFor } from "./events.js";
import { Installations } from "./installations.js";
import type { Job } from "./job.js";
import { createMetrics, type Metrics } from "./metrics.js";
import { memoryStore } from "./queue/memory-store.js";
import { type Queue, QueueError, type Scheduled, type Store } from "./queue/queue.js";
import { sweep } from "./recovery.js";
import { RecoveryScheduler } from "./recovery-scheduler.js";
import type { Settings } from "./settings.js";
import type { Timing } from "./timing.js";
import { runJob } from "./work/run-job.js";

/** Keeps an installation well under GitHub's 100 concurrent requests. */
const MOST_JOBS_PER_INSTALLATION = 4;

/** The running App without its HTTP server. */
export interface Service {
  readonly metrics: Metrics;
  isReady(): boolean;
  /** Finishes the running work for `graceMs` at most, then closes the workers and the connections. */
  drain(graceMs: number): Promise<void>;
}

/** Queues the work that `probot` receives, and starts doing it. */
export async function startService(probot: Probot, settings: Settings, timing: Timing): Promise<Service> {
  const log: Logger = probot.log;
  const octokit = await probot.auth();
  const signIn = async () => (await octokit.auth({ type: "app" })) as { token: string; appId: number | string };
  const appId = Number((await signIn()).appId);
  const store = await openStore(settings, appId, log, timing);

  const metrics = createMetrics(async () => ({ reviews: await reviews.depth(), baselines: await baselines.depth() }));
  if (settings.metricsToken) collectDefaultMetrics({ register: metrics.registry });
  const { baseUrl } = octokit.request.endpoint.DEFAULTS;
  const installations = new Installations(
    { baseUrl, signJwt: async () => (await signIn()).token },
    metrics,
    timing.sleep,
  );
  const engine = new Engine(settings, metrics);

  const schedule = (scheduled: Scheduled) =>
    (scheduled.job.kind === "baseline" ? baselines : reviews).add(scheduled).catch((error: Error) => {
      throw new QueueError(`The job could not be queued: ${error.message}`);
    });
  const enqueue = (job: Job) => schedule({ job, delayMs: 0 });
  const services = { appId, installations, engine, log, metrics, enqueue };
  const run = (job: Job, signal: AbortSignal) => runJob(job, signal, services);
  const { concurrency } = settings;
  const perInstallation = Math.min(MOST_JOBS_PER_INSTALLATION, Math.ceil(concurrency / 2));
  const reviews: Queue = store.openQueue({ name: "reviews", concurrency, perInstallation, run });
  const baselines: Queue = store.openQueue({
    name: "baselines",
    concurrency: Math.ceil(concurrency / 4),
    perInstallation: 1,
    run,
  });

  async function accept(event: Event, waitMs = 0): Promise<void> {
    const jobs = jobsFor(event, appId);
    await Promise.all(jobs.map(({ job, delayMs }) => schedule({ job, delayMs: Math.max(delayMs, waitMs) })));
    await store.records.record(event.id);
    log.info({ delivery: event.id, event: event.name, jobs: jobs.length }, "Delivery accepted");
  }

  async function replay(event: Event, answeredAt?: number): Promise<void> {
    await accept(event, answeredAt && !store.isShared ? answeredAt + timing.handoverMs - Date.now() : 0);
    metrics.recovered.inc();
  }

  probot.on([...EVENTS], ({ id, name, payload }) => accept({ id, name, payload } as Event));
  const recoveryWaits = { intervalMs: settings.recoveryIntervalSeconds * 1000, firstRetryMs: timing.recoveryRetryMs };
  const scheduler = new RecoveryScheduler(store, recoveryWaits, log, (signal) =>
    sweep({ api: installations.appApi(signal), records: store.records, log, replay }),
  );

  let isDraining = false;
  return {
    metrics,
    isReady: () => store.isReady && !isDraining,
    async drain(graceMs) {
      isDraining = true;
      scheduler.stop();
      await Promise.all([reviews.drain(graceMs), baselines.drain(graceMs)]);
      engine.close();
      store.close();
    },
  };
}

async function openStore({ redisUrl }: Settings, appId: number, log: Logger, { leaseMs }: Timing): Promise<Store> {
  return redisUrl ? (await import("./queue/redis-store.js")).redisStore(redisUrl, appId, log, leaseMs) : memoryStore();
}
