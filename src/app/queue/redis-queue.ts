import { setTimeout as sleep } from "node:timers/promises";
import { type Job as BullJob, Queue as BullQueue, DelayedError, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { concurrencyGroup, type Job, jobId, parseJob } from "../job.js";
import type { Queue, QueueOptions, Scheduled } from "./queue.js";
import { acquireLease, type Lease } from "./redis-lease.js";

const LOWEST_PRIORITY = 2_000_000;
const UNKNOWN_JOB_DELAY_MS = 60_000;

export interface Connections {
  /** Every key in Redis starts with this. */
  readonly prefix: string;
  /** Fails at once while Redis is away, so that a webhook never waits for it. */
  readonly producer: Redis;
  /** Waits for Redis to come back, as BullMQ's workers require. */
  readonly consumer: Redis;
  onError(error: Error): void;
}

/** A BullMQ queue that any number of processes share. */
export class RedisQueue implements Queue {
  readonly #options: QueueOptions;
  readonly #redis: Redis;
  readonly #leaseMs: number;
  readonly #prefix: string;
  readonly #keyPrefix: string;
  readonly #queue: BullQueue;
  readonly #worker: Worker;
  readonly #leases = new Set<Lease>();

  constructor(options: QueueOptions, { prefix, producer, consumer, onError }: Connections, leaseMs: number) {
    this.#leaseMs = leaseMs;
    this.#options = options;
    this.#redis = producer;
    this.#prefix = prefix;
    this.#keyPrefix = `${prefix}:fairness:${options.name}`;
    this.#queue = new BullQueue(options.name, {
      connection: producer,
      prefix,
      // These attempts are for faults of Redis. A job's own retries are delays that it asks for.
      defaultJobOptions: {
        attempts: 10,
        backoff: { type: "exponential", delay: 1000 },
        removeOnComplete: true,
        removeOnFail: true,
      },
    }).on("error", onError);
    this.#worker = new Worker(options.name, (queued, token) => this.#process(queued, token), {
      connection: consumer,
      prefix,
      concurrency: options.concurrency,
      lockDuration: leaseMs,
      stalledInterval: leaseMs / 5,
      maxStalledCount: 10,
      runRetryDelay: 1000,
    }).on("error", onError);
    // Redis may come back without the leases, and hand these jobs to another process.
    producer.on("close", () => this.#abortAll());
  }

  async add({ job, delayMs }: Scheduled): Promise<void> {
    // The more an installation has queued lately, the further back its job goes.
    const arrivals = `${this.#keyPrefix}:arrivals:${job.installation}`;
    const [, count] = await Promise.all([this.#redis.set(arrivals, 0, "EX", 300, "NX"), this.#redis.incr(arrivals)]);
    const priority = Math.min(count, LOWEST_PRIORITY);
    await this.#queue.add(job.kind, job, { jobId: jobId(job), delay: Math.ceil(delayMs), priority });
  }

  async depth(): Promise<number> {
    if (this.#redis.status !== "ready") return Number.NaN;
    return this.#queue.getJobCountByTypes("waiting", "prioritized", "delayed", "active");
  }

  /** Waiting jobs stay in Redis for other processes, and aborted ones go back there. */
  async drain(graceMs: number): Promise<void> {
    const closed = this.#worker.close();
    const deadline = Date.now() + graceMs;
    while (this.#leases.size > 0 && Date.now() < deadline) await sleep(20);
    this.#abortAll();
    await Promise.race([closed, sleep(2000, undefined, { ref: false })]);
  }

  #abortAll(): void {
    for (const { control } of this.#leases) control.abort();
  }

  async #process(queued: BullJob, token: string | undefined): Promise<void> {
    const job = parseJob(queued.data);
    // During an upgrade, a job in a later format waits for a process that can read it.
    const delayMs = job ? await this.#attempt(job, queued) : UNKNOWN_JOB_DELAY_MS;
    if (delayMs === undefined) return;
    await queued.moveToDelayed(Date.now() + Math.ceil(delayMs), token);
    throw new DelayedError();
  }

  /** How long the job must wait for its next attempt, if it needs one. */
  async #attempt(job: Job, queued: BullJob): Promise<number | undefined> {
    const keys = {
      // The name does not depend on the queue, as both hold jobs for pull requests. An earlier release uses it too.
      lock: `${this.#prefix}:fairness:${job.kind === "baseline" ? "baselines" : "reviews"}:lane:${concurrencyGroup(job)}`,
      slots: `${this.#keyPrefix}:slots:${job.installation}`,
    };
    const lease = await acquireLease(this.#redis, keys, this.#options.perInstallation, this.#leaseMs);
    // Jobs that have waited long ask less often, so that a backlog does not keep Redis busy.
    if (!lease) return Math.min(200 + (Date.now() - queued.timestamp) / 4, 30_000) * (0.5 + Math.random() / 2);

    this.#leases.add(lease);
    const retry = await this.#options.run(job, lease.control.signal);
    this.#leases.delete(lease);
    await lease.release();
    if (retry) await queued.updateData(retry.job);
    return retry?.delayMs;
  }
}
