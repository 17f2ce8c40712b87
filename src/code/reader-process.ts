/**
 * The parser is native code that recurses without a bound: a few thousand nested brackets overflow its stack, and no
 * `catch` survives that, in any thread. So it runs in a process of its own, which is replaced when a file kills it.
 */

import { type ChildProcess, fork, type Serializable } from "node:child_process";
import { fileURLToPath } from "node:url";

const SECONDS_PER_FILE = 20;
const IDLE_MS = 30_000;
const HEAP_MB = 1024;

/**
 * A function that hands its input to the module at `entry`, in that module's own process, and gives its answer; or
 * nothing when the input took too much stack, memory or time. The module sends one message when it is ready, and then
 * answers each input with bytes: none for an input that it gives up on.
 */
export function parserProcess<Input extends Serializable>(
  entry: URL,
): (input: Input) => Promise<Uint8Array | undefined> {
  let child: ChildProcess | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let idleTimer: NodeJS.Timeout | undefined;

  async function read(input: Input): Promise<Uint8Array | undefined> {
    clearTimeout(idleTimer);
    if (!child?.connected) child = await start(entry);
    const reader = child;
    const limit = setTimeout(() => reader.kill("SIGKILL"), SECONDS_PER_FILE * 1000);
    // A failed send shows as the process's exit.
    reader.send(input, () => undefined);
    const answer = await nextAnswer(reader).finally(() => clearTimeout(limit));
    idleTimer = setTimeout(() => reader.connected && reader.disconnect(), IDLE_MS).unref();
    if (answer) return answer.length > 0 ? answer : undefined;
    child = undefined;
    // A signal to the whole process group, as on shutdown, says nothing about the file.
    return reader.signalCode === "SIGTERM" || reader.signalCode === "SIGINT" ? read(input) : undefined;
  }

  return (input) => {
    const result = queue.then(() => read(input));
    queue = result.catch(() => undefined);
    return result;
  };
}

async function start(entry: URL): Promise<ChildProcess> {
  const isCompiled = import.meta.url.endsWith(".js");
  const reader = fork(fileURLToPath(entry).replace(/\.js$/, isCompiled ? ".js" : ".ts"), {
    execArgv: [`--max-old-space-size=${HEAP_MB}`, ...(isCompiled ? [] : ["--import", "tsx"])],
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    env: {},
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  if (await nextAnswer(reader)) return reader;
  throw new Error(
    "The parser for source files did not start. Reinstall with optional dependencies, which hold oxc-parser's build for this platform.",
  );
}

/** Nothing if the process ends first. Only while an answer is awaited does the process keep this one alive. */
function nextAnswer(reader: ChildProcess): Promise<Uint8Array | undefined> {
  return new Promise<Uint8Array | undefined>((resolve, reject) => {
    reader.ref();
    reader.channel?.ref();
    reader.once("message", resolve).once("error", reject);
    reader.once("exit", () => resolve(undefined));
  }).finally(() => {
    reader.removeAllListeners("message").removeAllListeners("error").removeAllListeners("exit").unref();
    reader.channel?.unref();
  });
}
