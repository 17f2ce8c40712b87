import { type ChildProcess, fork } from "node:child_process";
import type { Socket } from "node:net";
import { setPriority } from "node:os";
import { LimitError } from "../../model/limits.js";
import type { Snapshot } from "../../model/snapshot.js";
import type { Assignment, CacheUse, FromWorker, ToWorker } from "./protocol.js";

export interface WorkerOptions {
  /** A module that calls `hostTasks`. */
  readonly entry: URL;
  /** The heap of one worker. A quarter of it is for the cache. */
  readonly memoryMb: number;
  /** For one task, its waits for snapshots included. */
  readonly timeoutMs: number;
  /** Gives way to other processes for the processor. */
  readonly isBackground?: boolean;
  readonly onCacheUse?: (use: CacheUse) => void;
}

/** The worker ended before the task did. The reason `interrupted` means that another task may be to blame. */
export class WorkerLost extends Error {
  override readonly name = "WorkerLost";
  readonly reason: "time" | "memory" | "crash" | "interrupted";

  constructor(reason: WorkerLost["reason"], detail = "") {
    super(`The worker process ended: ${reason} ${detail}`.trim());
    this.reason = reason;
  }
}

interface Running {
  readonly assignment: Assignment;
  readonly startedAt: number;
  /** Another task has used the worker since this one started. */
  hasSharedWorker: boolean;
  snapshotError?: unknown;
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** One child process, in which tasks take turns while they wait for their snapshots. */
export class WorkerProcess {
  isAlive = true;
  readonly #options: WorkerOptions;
  readonly #child: ChildProcess;
  readonly #running = new Map<number, Running>();
  #nextId = 0;

  constructor(options: WorkerOptions) {
    this.#options = options;
    this.#child = fork(options.entry, [String(options.memoryMb * 2 ** 18)], {
      execArgv: [`--max-old-space-size=${options.memoryMb}`],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let isOutOfMemory = false;
    this.#child.stderr?.on("data", (text: Buffer) => {
      isOutOfMemory ||= text.includes("out of memory");
    });
    this.#child.on("message", (message: FromWorker) => this.#receive(message));
    this.#child.on("error", (error) => this.#end(new WorkerLost("crash", error.message)));
    this.#child.on("close", (code, signal) => {
      this.#end(new WorkerLost(isOutOfMemory ? "memory" : "crash", `(${signal ?? code})`));
    });
    if (options.isBackground && this.#child.pid) setPriority(this.#child.pid, 10);
    // An idle worker keeps nothing running; a task's timer does.
    for (const handle of [this.#child, this.#child.channel, this.#child.stderr as Socket | null]) handle?.unref();
  }

  get load(): number {
    return this.#running.size;
  }

  /** How long its oldest task has run, in milliseconds. */
  get busyFor(): number {
    const [oldest] = this.#running.values();
    return oldest ? Date.now() - oldest.startedAt : 0;
  }

  serves(tenant: Assignment["tenant"]): boolean {
    return [...this.#running.values()].some(({ assignment }) => assignment.tenant === tenant);
  }

  run(assignment: Assignment): Promise<unknown> {
    const id = this.#nextId++;
    const timer = setTimeout(() => this.#expire(id), this.#options.timeoutMs);
    return new Promise((resolve, reject) => {
      this.#running.set(id, { assignment, startedAt: Date.now(), hasSharedWorker: false, resolve, reject });
      if (this.load > 1) for (const task of this.#running.values()) task.hasSharedWorker = true;
      const snapshots = Object.keys(assignment.snapshots).filter((name) => assignment.snapshots[name]);
      this.#send({ ...assignment, type: "start", id, snapshots });
    }).finally(() => {
      clearTimeout(timer);
      this.#running.delete(id);
    });
  }

  stop(): void {
    this.#end(new WorkerLost("interrupted"));
  }

  #expire(id: number): void {
    const task = this.#running.get(id);
    if (task && !task.hasSharedWorker) task.reject(new WorkerLost("time"));
    this.stop();
  }

  #end(error: WorkerLost): void {
    this.isAlive = false;
    this.#child.kill("SIGKILL");
    // Youngest first: the pool starts them again in this order, and the oldest is the likeliest cause.
    for (const task of [...this.#running.values()].reverse()) task.reject(error);
  }

  #send(message: ToWorker): void {
    // Sending fails only to a worker that has ended, and the `close` event tells why.
    if (this.isAlive) this.#child.send(message, () => undefined);
  }

  #receive(message: FromWorker): void {
    const task = this.#running.get(message.id);
    if (message.type === "call") void this.#answer(message, task);
    else if (!task) return;
    else if (task.snapshotError) task.reject(task.snapshotError);
    else if (message.type === "refused") task.reject(new LimitError(message.limit));
    else if (message.type === "threw") {
      const error = new Error(`The engine threw ${message.name}.`);
      task.reject(Object.assign(error, { stack: `${error.message}\n${message.frames}` }));
    } else {
      this.#options.onCacheUse?.(message.cacheUse);
      task.resolve(message.output);
    }
  }

  async #answer({ call, snapshot: name, wants }: FromWorker & { type: "call" }, task?: Running): Promise<void> {
    let value: unknown;
    if (task) {
      const snapshot = task.assignment.snapshots[name] as Snapshot;
      try {
        value = typeof wants === "string" ? ((await snapshot[wants]?.()) ?? []) : await snapshot.read(wants);
      } catch (error) {
        task.snapshotError ??= error;
      }
    }
    this.#send({ type: "reply", call, value });
  }
}
