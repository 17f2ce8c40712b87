import { Redis } from "ioredis";
import type { Logger } from "pino";
import type { Timing } from "../timing.js";
import { DELIVERY_RECORD_TTL_MS, type Store } from "./queue.js";
import { isReadOnlyError, RedisHealth } from "./redis-health.js";
import { RedisQueue } from "./redis-queue.js";

/** The key holds the time of the last turn that was given out. The arguments are now, the burst and the spacing. */
const TAKE_TURN = `
local now, window, spacing = tonumber(ARGV[1]), ARGV[2] * ARGV[3], tonumber(ARGV[3])
local turn = math.max(tonumber(redis.call("GET", KEYS[1]) or 0), now - window) + spacing
redis.call("SET", KEYS[1], turn, "PX", turn - now + window)
return math.max(turn - now, 0)`;

/** Several Apps can share one Redis, because every key holds the App's id. */
export function redisStore(url: string, appId: number, log: Logger, { leaseMs, redisProbeMs }: Timing): Store {
  const prefix = `i18n-doctor:${appId}`;
  const retryStrategy = (attempt: number) => Math.min(attempt * 100, 2000);
  // After a failover the old primary keeps its connections. Only a new one follows the name to the new primary.
  const reconnection = { retryStrategy, reconnectOnError: isReadOnlyError };
  const producer = new Redis(url, {
    ...reconnection,
    commandTimeout: 5000,
    enableOfflineQueue: false,
    // Sent again to a Redis that came back empty, a command could record a delivery whose job is gone.
    autoResendUnfulfilledCommands: false,
  });
  const consumer = new Redis(url, { ...reconnection, maxRetriesPerRequest: null });
  const health = new RedisHealth(producer, `${prefix}:probe`, redisProbeMs);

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
    get problem() {
      return health.problem;
    },
    takeTurn: async (installation, { burst, spacingMs }) =>
      Number(await producer.eval(TAKE_TURN, 1, `${prefix}:turn:${installation}`, Date.now(), burst, spacingMs)),
    openQueue: (options) => new RedisQueue(options, { prefix, producer, consumer, onError }, leaseMs),
    onReady: (listener) => health.onWritable(listener),
    close() {
      health.stop();
      producer.disconnect();
      consumer.disconnect();
    },
  };
}
