import { LRUCache } from "lru-cache";
import pLimit, { type LimitFunction } from "p-limit";
import { LimitError } from "../../model/limits.js";
import { counted } from "../../text/phrases.js";
import type { Assignment, Tasks } from "./protocol.js";
import { WorkerLost, type WorkerOptions, WorkerProcess } from "./worker-process.js";

/** A warm cache is not worth waiting behind a task that has run for longer than this. */
const SLOW_TASK_MS = 3000;
const REMEDY = "Leave some files out with `ignore.paths` or `catalogs` in `.i18n-doctor.yml`.";

export interface PoolOptions extends WorkerOptions {
  readonly size: number;
}

interface Placement extends Pick<Assignment, "tenant"> {
  /** Tasks of one project go to the same worker where they can, to meet a warm cache. */
  readonly project: string;
}

/**
 * Runs tasks off the main thread, within limits on time and memory.
 * The workers are processes: a thread that outgrows its heap in one allocation, or crashes, ends the whole server.
 */
export class Pool<Hosted extends Tasks> {
  readonly #options: PoolOptions;
  readonly #lastUsed = new LRUCache<string, WorkerProcess>({ max: 10_000 });
  readonly #isolated = new Set<WorkerProcess>();
  readonly #isolationLimit: LimitFunction;
  #workers: WorkerProcess[] = [];
  #isClosed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.#isolationLimit = pLimit(options.size);
  }

  async run<Name extends keyof Hosted & string>(
    task: Name,
    input: Parameters<Hosted[Name]>[0],
    snapshots: Parameters<Hosted[Name]>[1],
    placement: Placement,
  ): Promise<Awaited<ReturnType<Hosted[Name]>>> {
    const assignment = { task, input, snapshots, tenant: placement.tenant };
    const output = await this.#workerFor(placement)
      .run(assignment)
      .catch((error) => {
        if (!(error instanceof WorkerLost) || error.reason === "time") throw error;
        return this.#isolationLimit(() => this.#runAlone(assignment));
      })
      .catch((error) => {
        throw this.#asLimit(error);
      });
    return output as Awaited<ReturnType<Hosted[Name]>>;
  }

  close(): void {
    this.#isClosed = true;
    for (const worker of [...this.#workers, ...this.#isolated]) worker.stop();
  }

  #workerFor({ tenant, project }: Placement): WorkerProcess {
    const { size } = this.#options;
    this.#workers = this.#workers.filter(({ isAlive }) => isAlive);
    // A tenant leaves one worker to the others, however many tasks it has.
    const own = this.#workers.filter((worker) => worker.serves(tenant));
    const hasItsShare = own.length >= Math.max(1, size - 1);
    const candidates = hasItsShare ? own : this.#workers;
    const last = this.#lastUsed.get(project);
    if (last && candidates.includes(last) && !isSlow(last)) return last;

    let [worker] = candidates.toSorted((a, b) => Number(isSlow(a)) - Number(isSlow(b)) || a.load - b.load);
    if (!worker || (worker.load > 0 && !hasItsShare && this.#workers.length < size)) {
      worker = this.#start();
      this.#workers.push(worker);
    }
    this.#lastUsed.set(project, worker);
    return worker;
  }

  /** After a shared worker is lost, only a process of its own can show which task was at fault. */
  async #runAlone(assignment: Assignment): Promise<unknown> {
    const worker = this.#start();
    this.#isolated.add(worker);
    try {
      return await worker.run(assignment);
    } finally {
      this.#isolated.delete(worker);
      worker.stop();
    }
  }

  #start(): WorkerProcess {
    if (this.#isClosed) throw new Error("The pool is closed.");
    return new WorkerProcess(this.#options);
  }

  #asLimit(error: unknown): unknown {
    const { timeoutMs, memoryMb } = this.#options;
    const limits: Partial<Record<WorkerLost["reason"], string>> = {
      time: counted(timeoutMs / 1000, "second"),
      memory: `${memoryMb} MB of memory`,
    };
    const limit = error instanceof WorkerLost && limits[error.reason];
    return limit ? new LimitError(`The project is over the limit of ${limit} per run. ${REMEDY}`) : error;
  }
}

function isSlow({ busyFor }: WorkerProcess): boolean {
  return busyFor >= SLOW_TASK_MS;
}
