import type { Logger } from "pino";
import type { Probot } from "probot";
import { collectDefaultMetrics } from "prom-client";
import { correctApiUrl } from "../snapshot/github/hosts.js";
import { proxyAwareFetch } from "../snapshot/proxy.js";
import { fetchAsApp } from "./auth/app-fetch.js";
import { Engine } from "./engine.js";
import { EVENTS, type Event, jobsFor } from "./events.js";
import { type Connection, Installations } from "./installations.js";
import { isBackground, type Job } from "./job.js";
import { createMetrics, type Metrics } from "./metrics.js";
import { memoryStore } from "./queue/memory-store.js";
import { type Pace, type Queue, QueueError, type Scheduled, type Store } from "./queue/queue.js";
import { sweep } from "./recovery.js";
import { RecoveryScheduler } from "./recovery-scheduler.js";
import type { Settings } from "./settings.js";
import type { Timing } from "./timing.js";
import { runJob } from "./work/run-job.js";

/** Keeps an installation well under GitHub's 100 concurrent requests. */
const MOST_JOBS_PER_INSTALLATION = 4;
/** GitHub lets an installation create about 500 things an hour, and baselines and new pushes need most of those. */
const EXISTING_PULLS_PACE: Pace = { burst: 150, spacingMs: 30_000 };
/** If Redis takes longer than this to answer, the App starts without it and reports that it is not ready. */
const FIRST_CONNECTION_MS = 2000;
const APP_REFUSED = "GitHub refuses the App's credentials. Check APP_ID and the private key.";

/** The running App without its HTTP server. */
export interface Service {
  readonly metrics: Metrics;
  /** Why the App cannot take on reviews just now, if it cannot. */
  problem(): string | undefined;
  /** Finishes the running work for `graceMs` at most, then closes the workers and the connections. */
  drain(graceMs: number): Promise<void>;
}

/** Queues the work that `probot` receives, and starts doing it. */
export async function startService(probot: Probot, settings: Settings, timing: Timing): Promise<Service> {
  const log: Logger = probot.log;
  const { appId, connection } = await connect(probot, timing);
  const store = await openStore(settings, appId, log, timing);
  // A delivery that came before the first connection to Redis would be refused, and wait for recovery's next sweep.
  await Promise.race([new Promise<void>((resolve) => store.onReady(resolve)), timing.sleep(FIRST_CONNECTION_MS)]);
  const metrics = createMetrics(async () => ({ reviews: await reviews.depth(), baselines: await baselines.depth() }));
  if (settings.metricsToken) collectDefaultMetrics({ register: metrics.registry });
  const installations = new Installations(connection, metrics);
  const { appStatus } = installations;
  const engine = new Engine(settings, metrics);

  async function schedule({ job, delayMs }: Scheduled): Promise<void> {
    try {
      const turnMs = job.kind === "existing-pull" ? await store.takeTurn(job.installation, EXISTING_PULLS_PACE) : 0;
      await (isBackground(job) ? baselines : reviews).add({ job, delayMs: Math.max(delayMs, turnMs) });
    } catch (error) {
      throw new QueueError(`The job could not be queued: ${(error as Error).message}`);
    }
  }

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

  probot.on([...EVENTS], async ({ id, name, payload }) => {
    await accept({ id, name, payload } as Event);
    // Mending the credentials takes a restart, which loses a queue in memory. Recovery finds a delivery that GitHub
    // has logged as failed however old it is, and an accepted one only if it is recent.
    if (appStatus.isRefused && !store.isShared) throw new Error(APP_REFUSED);
  });
  const recoveryWaits = { intervalMs: settings.recoveryIntervalSeconds * 1000, firstRetryMs: timing.recoveryRetryMs };
  const scheduler = new RecoveryScheduler(store, recoveryWaits, log, (signal) =>
    appStatus.observe("deliveries", sweep({ api: installations.appApi(signal), records: store.records, log, replay })),
  );

  let isDraining = false;
  return {
    metrics,
    problem() {
      if (isDraining) return "The App is stopping.";
      return store.problem ?? (appStatus.isRefused ? APP_REFUSED : undefined);
    },
    async drain(graceMs) {
      isDraining = true;
      scheduler.stop();
      await Promise.all([reviews.drain(graceMs), baselines.drain(graceMs)]);
      engine.close();
      store.close();
    },
  };
}

async function connect(probot: Probot, { sleep }: Timing): Promise<{ appId: number; connection: Connection }> {
  const octokit = await probot.auth();
  const { appId } = (await octokit.auth({ type: "app" })) as { appId: number | string };
  const baseUrl = correctApiUrl(octokit.request.endpoint.DEFAULTS.baseUrl);
  const fetch = proxyAwareFetch(process.env);
  const connection = { baseUrl, fetch, fetchAsApp: await fetchAsApp(probot, baseUrl, fetch), sleep };
  return { appId: Number(appId), connection };
}

async function openStore({ redisUrl }: Settings, appId: number, log: Logger, timing: Timing): Promise<Store> {
  return redisUrl ? (await import("./queue/redis-store.js")).redisStore(redisUrl, appId, log, timing) : memoryStore();
}
