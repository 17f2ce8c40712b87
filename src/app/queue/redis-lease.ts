import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";

/**
 * Takes or renews the lock of a concurrency group and one of the installation's slots.
 * The keys are the lock and the set of slots; the arguments are the holder, the lease in ms, the most slots and the mode.
 */
const HOLD = `
local time = redis.call("TIME")
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local holder = redis.call("GET", KEYS[1])
if ARGV[4] == "renew" then
  if holder ~= ARGV[1] then return 0 end
else
  redis.call("ZREMRANGEBYSCORE", KEYS[2], "-inf", now)
  if holder or redis.call("ZCARD", KEYS[2]) >= tonumber(ARGV[3]) then return 0 end
end
redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[2])
redis.call("ZADD", KEYS[2], now + ARGV[2], ARGV[1])
redis.call("PEXPIRE", KEYS[2], ARGV[2])
return 1`;

const RELEASE = `
if redis.call("GET", KEYS[1]) == ARGV[1] then redis.call("DEL", KEYS[1]) end
redis.call("ZREM", KEYS[2], ARGV[1])`;

export interface Lease {
  /** Aborted as soon as another process might hold the lock. */
  readonly control: AbortController;
  release(): Promise<void>;
}

/** Resolves to undefined if another job holds the lock, or if all the slots are taken. */
export async function acquireLease(
  redis: Redis,
  keys: { readonly lock: string; readonly slots: string },
  slots: number,
  leaseMs: number,
): Promise<Lease | undefined> {
  const holder = randomUUID();
  let heldAt = Date.now();
  const hold = async (mode: "take" | "renew") => {
    const askedAt = Date.now();
    const isHeld = (await redis.eval(HOLD, 2, keys.lock, keys.slots, holder, leaseMs, slots, mode)) === 1;
    if (isHeld) heldAt = askedAt;
    return isHeld;
  };
  if (!(await hold("take"))) return undefined;

  const control = new AbortController();
  const renewal = setInterval(async () => {
    // A process that was paused must stop before it sends anything, with no wait for Redis.
    if (Date.now() - heldAt >= leaseMs || !(await hold("renew").catch(() => false))) control.abort();
  }, leaseMs / 5);
  return {
    control,
    async release() {
      clearInterval(renewal);
      // Where Redis is out of reach, the lease runs out by itself.
      await redis.eval(RELEASE, 2, keys.lock, keys.slots, holder).catch(() => undefined);
    },
  };
}
