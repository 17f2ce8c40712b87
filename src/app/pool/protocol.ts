/** What the pool and its worker processes say to each other. */

import type { Cache } from "../../loader/cache.js";
import type { FileRef, Snapshot } from "../../model/snapshot.js";

/** Work that a worker can do. Input and output are plain data; the snapshots stay in the main process. */
export type Task = (input: never, snapshots: never, cache: Cache) => Promise<unknown>;
export type Tasks = Readonly<Record<string, Task>>;

export interface Assignment {
  readonly task: string;
  readonly input: unknown;
  readonly snapshots: Readonly<Record<string, Snapshot | undefined>>;
  /** Whose share of the cache the task sees. */
  readonly tenant: string | number;
}

export interface CacheUse {
  hits: number;
  misses: number;
}

export type SnapshotRequest = "list" | "links" | readonly FileRef[];

export type ToWorker =
  | ({ type: "start"; id: number; snapshots: readonly string[] } & Omit<Assignment, "snapshots">)
  /** No `value` means that the call failed. The main process keeps the error. */
  | { type: "reply"; call: number; value?: unknown };

export type FromWorker =
  /** Asks a snapshot for one of its lists, or for the bytes of some files. */
  | { type: "call"; id: number; call: number; snapshot: string; wants: SnapshotRequest }
  | { type: "done"; id: number; output: unknown; cacheUse: CacheUse }
  | { type: "refused"; id: number; limit: string }
  /** The message is left out, because it may quote a file. */
  | { type: "threw"; id: number; name: string; frames: string };
