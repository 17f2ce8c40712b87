import { type Sleep, sleepInRealTime } from "../snapshot/github/api.js";

/** The waits that no environment variable sets. They are passed in, so that a test need not sit through them. */
export interface Timing {
  /** Waits before a request to GitHub is sent again, and for the first connection to Redis. */
  readonly sleep: Sleep;
  /** Without Redis, a new process leaves a delivery alone for this long, as the one that accepted it may still run. */
  readonly handoverMs: number;
  /** With Redis, the jobs of a process that died stay blocked for this long. */
  readonly leaseMs: number;
  /** How often the App tries a write, to learn whether Redis is still a primary. */
  readonly redisProbeMs: number;
  /** The wait after recovery's first failure. It doubles with each further one. */
  readonly recoveryRetryMs: number;
}

export const DEFAULT_TIMING: Timing = {
  sleep: sleepInRealTime,
  handoverMs: 15_000,
  leaseMs: 10_000,
  redisProbeMs: 1000,
  recoveryRetryMs: 2000,
};
