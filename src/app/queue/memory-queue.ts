import { setTimeout as sleep } from "node:timers/promises";
import { concurrencyGroup, type Job, jobId } from "../job.js";
import type { GroupLocks } from "./group-locks.js";
import type { Queue, QueueOptions, Scheduled } from "./queue.js";

/** Past this a delivery is refused, which leaves it to recovery. */
const MOST_JOBS = 100_000;

/** A queue in this process. Installations take turns. */
export class MemoryQueue implements Queue {
  readonly #options: QueueOptions;
  readonly #locks: GroupLocks;
  readonly #ids = new Set<string>();
  /** The waiting jobs by installation. The order of the map is the order in which installations get their turn. */
  readonly #waiting = new Map<number, Job[]>();
  /** The running jobs, by concurrency group. */
  readonly #running = new Map<string, { readonly installation: number; readonly control: AbortController }>();
  /** When each timer is due. */
  readonly #delayed = new Map<NodeJS.Timeout, number>();
  #isClosed = false;

  constructor(options: QueueOptions, locks: GroupLocks) {
    this.#options = options;
    this.#locks = locks;
    locks.onRelease(() => this.#fillSlots());
  }

  async add(scheduled: Scheduled): Promise<void> {
    if (this.#isClosed) throw new Error("The queue is closed.");
    if (this.#ids.size >= MOST_JOBS) throw new Error(`The queue is at its limit of ${MOST_JOBS} jobs.`);
    const id = jobId(scheduled.job);
    if (this.#ids.has(id)) return;
    this.#ids.add(id);
    this.#schedule(scheduled);
  }

  async depth(): Promise<number> {
    return this.#ids.size;
  }

  /** No other process will do the waiting jobs, so they are finished too. */
  async drain(graceMs: number): Promise<void> {
    const deadline = Date.now() + graceMs;
    const hasWork = () =>
      this.#running.size > 0 || this.#waiting.size > 0 || [...this.#delayed.values()].some((due) => due < deadline);
    while (hasWork() && Date.now() < deadline) await sleep(20);
    this.#isClosed = true;
    this.#waiting.clear();
    for (const timer of this.#delayed.keys()) clearTimeout(timer);
    for (const { control } of this.#running.values()) control.abort();
  }

  #schedule({ job, delayMs }: Scheduled): void {
    if (delayMs > 0) {
      const timer = setTimeout(() => {
        this.#delayed.delete(timer);
        this.#schedule({ job, delayMs: 0 });
      }, delayMs);
      this.#delayed.set(timer.unref(), Date.now() + delayMs);
      return;
    }
    const jobs = this.#waiting.get(job.installation) ?? [];
    jobs.push(job);
    this.#waiting.set(job.installation, jobs);
    this.#fillSlots();
  }

  #fillSlots(): void {
    while (this.#running.size < this.#options.concurrency) {
      const job = this.#takeNext();
      if (!job) return;
      void this.#run(job);
    }
  }

  #takeNext(): Job | undefined {
    for (const [installation, jobs] of this.#waiting) {
      const active = [...this.#running.values()].filter((running) => running.installation === installation);
      if (active.length >= this.#options.perInstallation) continue;
      const index = jobs.findIndex((job) => !this.#locks.isHeld(concurrencyGroup(job)));
      if (index < 0) continue;
      const [job] = jobs.splice(index, 1);
      this.#waiting.delete(installation);
      if (jobs.length > 0) this.#waiting.set(installation, jobs);
      return job;
    }
    return undefined;
  }

  async #run(job: Job): Promise<void> {
    const control = new AbortController();
    const group = concurrencyGroup(job);
    this.#locks.hold(group);
    this.#running.set(group, { installation: job.installation, control });
    const retry = await this.#options.run(job, control.signal);
    this.#running.delete(group);
    if (retry && !this.#isClosed) this.#schedule(retry);
    else this.#ids.delete(jobId(job));
    this.#locks.release(group);
  }
}
