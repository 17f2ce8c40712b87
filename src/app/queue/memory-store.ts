import { LRUCache } from "lru-cache";
import { MemoryQueue } from "./memory-queue.js";
import { DELIVERY_RECORD_TTL_MS, type Store } from "./queue.js";

export function memoryStore(): Store {
  const deliveries = new LRUCache<string, true>({ max: 50_000, ttl: DELIVERY_RECORD_TTL_MS });
  let sweptAt: number | undefined;
  return {
    records: {
      record: async (delivery) => void deliveries.set(delivery, true),
      has: async (delivery) => deliveries.has(delivery),
      sweptAt: async () => sweptAt,
      async markSwept(time) {
        sweptAt = time;
      },
      claimSweep: async () => true,
    },
    isShared: false,
    isReady: true,
    openQueue: (options) => new MemoryQueue(options),
    onReady: (listener) => listener(),
    close: () => deliveries.clear(),
  };
}
