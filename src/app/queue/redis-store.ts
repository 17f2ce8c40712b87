import { Redis } from "ioredis";
import type { Logger } from "pino";
import { LEDGER_TTL_MS, type Store } from "./queue.js";
import { RedisQueue } from "./redis-queue.js";

/** Several Apps can share one Redis, because every key holds the App's id. */
export function redisStore(url: string, appId: number, log: Logger): Store {
  const prefix = `i18n-doctor:${appId}`;
  const retryStrategy = (attempt: number) => Math.min(attempt * 100, 2000);
  const prompt = new Redis(url, {
    retryStrategy,
    commandTimeout: 5000,
    enableOfflineQueue: false,
    // Sent again to a Redis that came back empty, a command could record a delivery whose job is gone.
    autoResendUnfulfilledCommands: false,
  });
  const patient = new Redis(url, { retryStrategy, maxRetriesPerRequest: null });

  // Every connection reports every attempt to reconnect; one line in a while says as much.
  let loggedAt = 0;
  const onError = (err: Error) => {
    if (Date.now() - loggedAt < 10_000) return;
    loggedAt = Date.now();
    log.error({ err }, "Redis failed");
  };
  for (const connection of [prompt, patient]) connection.on("error", onError);

  return {
    ledger: {
      record: async (delivery) => void (await prompt.set(`${prefix}:delivery:${delivery}`, 1, "PX", LEDGER_TTL_MS)),
      has: async (delivery) => (await prompt.exists(`${prefix}:delivery:${delivery}`)) === 1,
      sweptAt: async () => Number(await prompt.get(`${prefix}:swept-at`)) || undefined,
      markSwept: async (time) => void (await prompt.set(`${prefix}:swept-at`, time)),
      claimSweep: async (ms) => (await prompt.set(`${prefix}:sweep`, 1, "PX", Math.ceil(ms), "NX")) === "OK",
    },
    isShared: true,
    get isReady() {
      return prompt.status === "ready";
    },
    openQueue: (options) => new RedisQueue(options, { prefix, prompt, patient, onError }),
    onReady(listener) {
      prompt.on("ready", listener);
      if (this.isReady) listener();
    },
    close() {
      prompt.disconnect();
      patient.disconnect();
    },
  };
}
