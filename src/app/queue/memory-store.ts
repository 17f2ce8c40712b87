import { LRUCache } from "lru-cache";
import { GroupLocks } from "./group-locks.js";
import { MemoryQueue } from "./memory-queue.js";
import { DELIVERY_RECORD_TTL_MS, type Store } from "./queue.js";

export function memoryStore(): Store {
  const deliveries = new LRUCache<string, true>({ max: 50_000, ttl: DELIVERY_RECORD_TTL_MS });
  const locks = new GroupLocks();
  const lastTurns = new LRUCache<number, number>({ max: 50_000 });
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
    problem: undefined,
    async takeTurn(installation, { burst, spacingMs }) {
      const now = Date.now();
      const turn = Math.max(lastTurns.get(installation) ?? 0, now - burst * spacingMs) + spacingMs;
      lastTurns.set(installation, turn);
      return Math.max(turn - now, 0);
    },
    openQueue: (options) => new MemoryQueue(options, locks),
    onReady: (listener) => listener(),
    close: () => deliveries.clear(),
  };
}
