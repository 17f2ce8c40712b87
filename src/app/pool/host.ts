import { SharedCache } from "../../loader/shared-cache.js";
import { LimitError } from "../../model/limits.js";
import type { FileRef, Snapshot } from "../../model/snapshot.js";
import type { FromWorker, SnapshotRequest, Task, Tasks, ToWorker } from "./protocol.js";

/** Makes this process a worker of the pool that forked it. */
export function hostTasks(tasks: Tasks): void {
  const sharedCache = new SharedCache(Number(process.argv[2]));
  const replies = new Map<number, (value: unknown) => void>();
  let calls = 0;

  const send = (message: FromWorker) => process.send?.(message);

  async function ask<Value>(id: number, snapshot: string, wants: SnapshotRequest): Promise<Value> {
    const call = calls++;
    send({ type: "call", id, call, snapshot, wants });
    const value = await new Promise((resolve) => replies.set(call, resolve));
    replies.delete(call);
    if (value === undefined) throw new Error("The snapshot could not be read.");
    return value as Value;
  }

  function remoteSnapshot(id: number, name: string): Snapshot {
    let listing: Promise<readonly FileRef[]> | undefined;
    return {
      list: () => (listing ??= ask(id, name, "list")),
      links: () => ask(id, name, "links"),
      read: (files) => ask(id, name, files),
    };
  }

  async function run({ id, task, input, snapshots, tenant }: ToWorker & { type: "start" }): Promise<void> {
    const cacheUse = { hits: 0, misses: 0 };
    const cache = sharedCache.for(tenant, (isHit) => cacheUse[isHit ? "hits" : "misses"]++);
    const proxies = Object.fromEntries(snapshots.map((name) => [name, remoteSnapshot(id, name)]));
    try {
      send({
        type: "done",
        id,
        output: await (tasks[task] as Task)(input as never, proxies as never, cache),
        cacheUse,
      });
    } catch (error) {
      if (error instanceof LimitError) send({ type: "refused", id, limit: error.message });
      else send({ type: "threw", id, ...withoutMessage(error) });
    }
  }

  process.on("message", (message: ToWorker) => {
    if (message.type === "start") void run(message);
    else replies.get(message.call)?.(message.value);
  });
  process.on("disconnect", () => process.exit());
  // A terminal or a service manager signals the whole group, and the main process needs its workers to drain.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
}

function withoutMessage(error: unknown): { name: string; frames: string } {
  if (!(error instanceof Error)) return { name: typeof error, frames: "" };
  const lines = (error.stack ?? "").replace(error.message, "").split("\n");
  return { name: error.name, frames: lines.filter((line) => line.startsWith("    at ")).join("\n") };
}
