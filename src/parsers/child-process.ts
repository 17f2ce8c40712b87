/**
 * A native parser recurses without a bound: a few thousand nested brackets overflow its stack, and no `catch` survives
 * that, in any thread. So parsers run in child processes, each of which is replaced when a file kills it.
 */

import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";

const SECONDS_PER_FILE = 20;
const IDLE_MS = 30_000;
const HEAP_MB = 1024;
const MOST_CHILDREN = 4;
/** The requests that one child may have been sent and not have answered. */
const MOST_AHEAD = 48;
/** Each child takes memory, and must compile the parser anew, which pays only for about this many waiting files. */
const BACKLOG_PER_CHILD = 1000;
const IS_COMPILED = import.meta.url.endsWith(".js");
const DID_NOT_START =
  "The parser for source files did not start. Reinstall with optional dependencies, which hold oxc-parser's build for this platform.";

export interface ParseRequest {
  /** The address of a module that exports `parse`. */
  readonly module: string;
  readonly input: unknown;
}

export type ParseAnswer = Uint8Array | "ready" | "too-deep" | "unavailable";

interface Task {
  readonly request: ParseRequest;
  resolve(result: Uint8Array | undefined): void;
  reject(error: Error): void;
  /** A child ended while it had this request, so that the next one is given it alone. */
  isSuspect?: boolean;
}

/** One child process. It is sent requests ahead of their turn, so that it never waits for this process. */
class Child {
  /** Those that it has been sent and has not answered, oldest first. */
  readonly tasks: Task[] = [];
  readonly #process: ChildProcess;
  readonly #pool: ParserPool;
  #isReady = false;
  #hasEnded = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(pool: ParserPool) {
    this.#pool = pool;
    this.#process = fork(fileURLToPath(runnable(new URL("./child-main.js", import.meta.url))), {
      execArgv: [`--max-old-space-size=${HEAP_MB}`, ...(IS_COMPILED ? [] : ["--import", "tsx"])],
      cwd: fileURLToPath(new URL(".", import.meta.url)),
      env: {},
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.#process.on("message", (answer: ParseAnswer) => this.#receive(answer));
    this.#process.on("error", (error) => this.#end(error));
    this.#process.on("exit", () => this.#end(this.#isReady ? undefined : new Error(DID_NOT_START)));
  }

  accepts({ isSuspect }: Task): boolean {
    const [first] = this.tasks;
    return !first || (!isSuspect && !first.isSuspect && this.tasks.length < MOST_AHEAD);
  }

  send(task: Task): void {
    if (this.tasks.push(task) === 1) this.#watch();
    // A failed send shows as the process's exit.
    this.#process.send(task.request, () => undefined);
  }

  #receive(answer: ParseAnswer): void {
    if (this.#hasEnded) return;
    if (answer === "ready") this.#isReady = true;
    else if (answer === "unavailable") this.tasks.shift()?.reject(new Error(DID_NOT_START));
    else this.tasks.shift()?.resolve(answer === "too-deep" ? undefined : answer);
    this.#watch();
    this.#pool.dispatch();
  }

  /** Limits the time of the oldest request. The child keeps this process alive only while an answer is awaited. */
  #watch(): void {
    clearTimeout(this.#timer);
    const isBusy = this.tasks.length > 0;
    for (const handle of [this.#process, this.#process.channel]) handle?.[isBusy ? "ref" : "unref"]();
    if (!isBusy) this.#timer = setTimeout(() => this.#end(), IDLE_MS).unref();
    else if (this.#isReady) this.#timer = setTimeout(() => this.#expire(), SECONDS_PER_FILE * 1000);
  }

  /** If this process was the busy one, the answer is waiting, and is taken before the check. */
  #expire(): void {
    const [oldest] = this.tasks;
    setImmediate(() => this.tasks[0] === oldest && this.#end(undefined, true));
  }

  #end(error?: Error, isLate = false): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    clearTimeout(this.#timer);
    const { signalCode } = this.#process;
    this.#process.kill("SIGKILL");
    const tasks = this.tasks.splice(0);
    if (error) for (const task of tasks.splice(0)) task.reject(error);
    // A signal to the whole process group, as on shutdown, says nothing about any file. Answers may have been lost with
    // the child, and one now and then crashes by itself, so a request is blamed only when it ends a second child, alone.
    const isInterrupted = signalCode === "SIGTERM" || signalCode === "SIGINT";
    if (isLate || (tasks[0]?.isSuspect && !isInterrupted)) tasks.shift()?.resolve(undefined);
    this.#pool.replace(
      this,
      tasks.map((task) => ({ ...task, isSuspect: !isInterrupted })),
    );
  }
}

/** Children start on demand, and end when they have been idle. */
class ParserPool {
  most = Math.min(availableParallelism(), MOST_CHILDREN);
  readonly #children = new Set<Child>();
  readonly #waiting: Task[] = [];

  parse(request: ParseRequest): Promise<Uint8Array | undefined> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ request, resolve, reject });
      this.dispatch();
    });
  }

  dispatch(): void {
    for (let task = this.#waiting[0]; task; task = this.#waiting[0]) {
      const child = this.#childFor(task);
      if (!child) return;
      child.send(this.#waiting.shift() as Task);
    }
  }

  /** Takes back the requests of a child that has ended. */
  replace(child: Child, tasks: readonly Task[]): void {
    this.#children.delete(child);
    this.#waiting.unshift(...tasks);
    this.dispatch();
  }

  #childFor(task: Task): Child | undefined {
    const free = [...this.#children].filter((child) => child.accepts(task));
    const [idlest] = free.sort((one, other) => one.tasks.length - other.tasks.length);
    const isWorthAnother = this.#waiting.length > this.#children.size * BACKLOG_PER_CHILD;
    if (idlest || this.#children.size >= this.most || !isWorthAnother) return idlest;
    const child = new Child(this);
    this.#children.add(child);
    return child;
  }
}

/**
 * One pool serves all scans and reviews of this process, as Node's global HTTP agent serves all its requests. It keeps
 * nothing from one file to the next, and a caller that had to own it would start new children for each scan.
 */
const SHARED_POOL = new ParserPool();

/** For a process that is one of several, each with a processor of its own. */
export function limitParserProcesses(most: number): void {
  SHARED_POOL.most = most;
}

/**
 * Calls the `parse` that `module` exports, in a child process. It gives the result as `v8.serialize` writes it, or
 * nothing when the input took too much stack, memory or time.
 */
export function parseInChild<Input>(module: URL, input: Input): Promise<Uint8Array | undefined> {
  return SHARED_POOL.parse({ module: runnable(module).href, input });
}

/** Tests run the TypeScript sources, beside which there is no `.js` file. */
function runnable(module: URL): URL {
  return IS_COMPILED ? module : new URL(module.href.replace(/\.js$/, ".ts"));
}
