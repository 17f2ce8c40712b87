import type { Config } from "../config/config.js";
import type { Cache } from "../loader/cache.js";
import type { Snapshot } from "../model/snapshot.js";

/** Layers to leave out, with their downloads. */
export interface Skips {
  /** Source files: key use and hardcoded text. */
  readonly code?: boolean;
  /** Translations: every locale but the source. */
  readonly health?: boolean;
  /** Published keys. */
  readonly sync?: boolean;
}

export interface EngineOptions {
  /** Default: a review has one that lasts for the call, and a scan has none. */
  readonly cache?: Cache;
  readonly skip?: Skips;
  /** Replaces the config file of the snapshot. */
  readonly config?: Config;
  /** The hosts (`name` or `name:port`) from which published keys may be fetched. Default: none. */
  readonly remoteHosts?: readonly string[] | "any";
  /** Called with the number of files read so far, and the number asked for so far. */
  readonly onProgress?: (read: number, wanted: number) => void;
}

export interface ReviewSides {
  /** The merge base. */
  readonly base: Snapshot;
  readonly head: Snapshot;
  /** The tip of the base branch, whose config judges both sides. Only its config files are looked up. Default: `base`. */
  readonly baseTip?: Snapshot;
}
