import type { Timing } from "../../src/app/timing.js";

export const noSleep = async () => {};

/** The App's waits, cut to what a busy machine can still keep to. */
export const SHORT_TIMING: Timing = {
  sleep: noSleep,
  handoverMs: 0,
  leaseMs: 2500,
  redisProbeMs: 50,
  recoveryRetryMs: 1,
};
