/**
 * The parser is native code that recurses without a bound: a few thousand nested brackets overflow its stack, and no
 * `catch` survives that, in any thread. So it runs in a process of its own, which is replaced when a file kills it.
 */

import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { SourceText } from "./read/read-source.js";

const SECONDS_PER_FILE = 20;
const IDLE_MS = 30_000;
const HEAP_MB = 1024;

let child: ChildProcess | undefined;
let queue: Promise<unknown> = Promise.resolve();
let idleTimer: NodeJS.Timeout | undefined;

/** The file's facts, serialised; nothing when parsing it took too much stack, memory or time. */
export function readInProcess(source: SourceText): Promise<Uint8Array | undefined> {
  const result = queue.then(() => read(source));
  queue = result.catch(() => undefined);
  return result;
}

async function read(source: SourceText): Promise<Uint8Array | undefined> {
  clearTimeout(idleTimer);
  if (!child?.connected) child = await start();
  const reader = child;
  const limit = setTimeout(() => reader.kill("SIGKILL"), SECONDS_PER_FILE * 1000);
  // A failed send shows as the process's exit.
  reader.send(source, () => undefined);
  const answer = await nextAnswer(reader).finally(() => clearTimeout(limit));
  idleTimer = setTimeout(() => reader.connected && reader.disconnect(), IDLE_MS).unref();
  if (answer) return answer.length > 0 ? answer : undefined;
  child = undefined;
  // A signal to the whole process group, as on shutdown, says nothing about the file.
  return reader.signalCode === "SIGTERM" || reader.signalCode === "SIGINT" ? read(source) : undefined;
}

async function start(): Promise<ChildProcess> {
  const isCompiled = import.meta.url.endsWith(".js");
  const reader = fork(fileURLToPath(new URL(`./read/main.${isCompiled ? "js" : "ts"}`, import.meta.url)), {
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
