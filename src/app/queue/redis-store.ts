import { Redis } from "ioredis";
import type { Logger } from "pino";
import { DELIVERY_RECORD_TTL_MS, type Store } from "./queue.js";
import { RedisQueue } from "./redis-queue.js";

/** Several Apps can share one Redis, because every key holds the App's id. */
export function redisStore(url: string, appId: number, log: Logger, leaseMs: number): Store {
  const prefix = `i18n-doctor:${appId}`;
  const retryStrategy = (attempt: number) => Math.min(attempt * 100, 2000);
  const producer = new Redis(url, {
    retryStrategy,
    commandTimeout: 5000,
    enableOfflineQueue: false,
    // Sent again to a Redis that came back empty, a command could record a delivery whose job is gone.
    autoResendUnfulfilledCommands: false,
  });
  const consumer = new Redis(url, { retryStrategy, maxRetriesPerRequest: null });

  // Every connection reports every attempt to reconnect; one line in a while says as much.
  let loggedAt = 0;
  const onError = (err: Error) => {
    if (Date.now() - loggedAt < 10_000) return;
    loggedAt = Date.now();
    log.error({ err }, "Redis failed");
  };
  for (const connection of [producer, consumer]) connection.on("error", onError);

  return {
    records: {
      record: async (delivery) =>
        void (await producer.set(`${prefix}:delivery:${delivery}`, 1, "PX", DELIVERY_RECORD_TTL_MS)),
      has: async (delivery) => (await producer.exists(`${prefix}:delivery:${delivery}`)) === 1,
      sweptAt: async () => Number(await producer.get(`${prefix}:swept-at`)) || undefined,
      markSwept: async (time) => void (await producer.set(`${prefix}:swept-at`, time)),
      claimSweep: async (ms) => (await producer.set(`${prefix}:sweep`, 1, "PX", Math.ceil(ms), "NX")) === "OK",
    },
    isShared: true,
    get isReady() {
      return producer.status === "ready";
    },
    openQueue: (options) => new RedisQueue(options, { prefix, producer, consumer, onError }, leaseMs),
    onReady(listener) {
      producer.on("ready", listener);
      if (this.isReady) listener();
    },
    close() {
      producer.disconnect();
      consumer.disconnect();
    },
  };
}
