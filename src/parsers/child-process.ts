/**
 * A native parser recurses without a bound: a few thousand nested brackets overflow its stack, and no `catch` survives
 * that, in any thread. So parsers run in a child process, which is replaced when a file kills it.
 */

import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";

const SECONDS_PER_FILE = 20;
const IDLE_MS = 30_000;
const HEAP_MB = 1024;
const IS_COMPILED = import.meta.url.endsWith(".js");
const DID_NOT_START =
  "The parser for source files did not start. Reinstall with optional dependencies, which hold oxc-parser's build for this platform.";

export interface ParseRequest {
  /** The address of a module that exports `parse`. */
  readonly module: string;
  readonly input: unknown;
}

export type ParseAnswer = Uint8Array | "ready" | "too-deep" | "unavailable";

/** Gives a child process one request at a time. The child starts on demand, and ends when it has been idle. */
class ParserProcess {
  #child: ChildProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #idleTimer: NodeJS.Timeout | undefined;

  parse(request: ParseRequest): Promise<Uint8Array | undefined> {
    const result = this.#queue.then(() => this.#send(request));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #send(request: ParseRequest): Promise<Uint8Array | undefined> {
    clearTimeout(this.#idleTimer);
    if (!this.#child?.connected) this.#child = await start();
    const child = this.#child;
    const limit = setTimeout(() => child.kill("SIGKILL"), SECONDS_PER_FILE * 1000);
    // A failed send shows as the process's exit.
    child.send(request, () => undefined);
    const answer = await nextAnswer(child).finally(() => clearTimeout(limit));
    this.#idleTimer = setTimeout(() => child.connected && child.disconnect(), IDLE_MS).unref();
    if (answer === "unavailable") throw new Error(DID_NOT_START);
    if (answer) return typeof answer === "string" ? undefined : answer;
    this.#child = undefined;
    // A signal to the whole process group, as on shutdown, says nothing about the file.
    return child.signalCode === "SIGTERM" || child.signalCode === "SIGINT" ? this.#send(request) : undefined;
  }
}

/**
 * One child serves all scans and reviews of this process, as Node's global HTTP agent serves all its requests. It
 * keeps nothing from one file to the next, and a caller that had to own it would start a new one for each scan.
 */
const SHARED_PROCESS = new ParserProcess();

/**
 * Calls the `parse` that `module` exports, in the child process. It gives the result as `v8.serialize` writes it, or
 * nothing when the input took too much stack, memory or time.
 */
export function parseInChild<Input>(module: URL, input: Input): Promise<Uint8Array | undefined> {
  return SHARED_PROCESS.parse({ module: runnable(module).href, input });
}

/** Tests run the TypeScript sources, beside which there is no `.js` file. */
function runnable(module: URL): URL {
  return IS_COMPILED ? module : new URL(module.href.replace(/\.js$/, ".ts"));
}

async function start(): Promise<ChildProcess> {
  const child = fork(fileURLToPath(runnable(new URL("./child-main.js", import.meta.url))), {
    execArgv: [`--max-old-space-size=${HEAP_MB}`, ...(IS_COMPILED ? [] : ["--import", "tsx"])],
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    env: {},
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  if (await nextAnswer(child)) return child;
  throw new Error(DID_NOT_START);
}

/** Gives nothing if the child ends first. The child keeps this process alive only while an answer is awaited. */
function nextAnswer(child: ChildProcess): Promise<ParseAnswer | undefined> {
  return new Promise<ParseAnswer | undefined>((resolve, reject) => {
    child.ref();
    child.channel?.ref();
    child.once("message", resolve).once("error", reject);
    child.once("exit", () => resolve(undefined));
  }).finally(() => {
    child.removeAllListeners("message").removeAllListeners("error").removeAllListeners("exit").unref();
    child.channel?.unref();
  });
}
