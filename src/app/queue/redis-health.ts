import type { Redis } from "ioredis";

/** Whether an error comes from a primary that a failover has made a replica. In a script, the word is not the first. */
export function isReadOnlyError(error: Error): boolean {
  return error.message.includes("READONLY");
}

/** Learns whether Redis takes writes by sending it one now and then: a replica accepts connections all the same. */
export class RedisHealth {
  readonly #redis: Redis;
  readonly #key: string;
  readonly #timer: NodeJS.Timeout;
  readonly #listeners: (() => void)[] = [];
  #isWritable = false;
  /** Why Redis refused the last write that it answered. */
  #refusal: string | undefined;

  constructor(redis: Redis, key: string, intervalMs: number) {
    this.#redis = redis;
    this.#key = key;
    this.#timer = setInterval(() => this.#probe(), intervalMs).unref();
    redis.on("close", () => {
      this.#isWritable = false;
    });
    // A replica's refusal causes a new connection, so probing each new connection to a replica would never rest.
    redis.on("ready", () => this.#refusal ?? this.#probe());
  }

  get problem(): string | undefined {
    return this.#isWritable ? undefined : (this.#refusal ?? "Redis cannot be reached.");
  }

  /** `listener` is called whenever Redis begins to take writes, and at once if it does now. */
  onWritable(listener: () => void): void {
    this.#listeners.push(listener);
    if (this.#isWritable) listener();
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  async #probe(): Promise<void> {
    if (this.#redis.status !== "ready") return;
    try {
      await this.#redis.set(this.#key, 1, "PX", 60_000);
    } catch (error) {
      this.#isWritable = false;
      this.#refusal = describeRefusal(error as Error);
      return;
    }
    this.#refusal = undefined;
    if (this.#isWritable) return;
    this.#isWritable = true;
    for (const listener of this.#listeners) listener();
  }
}

function describeRefusal(error: Error): string | undefined {
  if (isReadOnlyError(error)) return "Redis is a read-only replica. REDIS_URL must lead to the primary.";
  return error.name === "ReplyError" ? `Redis refuses writes (${error.message.split(" ")[0]}).` : undefined;
}
