import type { Logger } from "pino";
import { RateLimitError } from "../snapshot/github/errors.js";
import type { Store } from "./queue/queue.js";

const FIRST_RETRY_MS = 2000;

/** Decides when recovery sweeps: whenever the store becomes ready, then periodically in one of the processes. */
export class Sweeper {
  readonly #store: Store;
  readonly #intervalMs: number;
  readonly #log: Logger;
  readonly #sweep: (signal: AbortSignal) => Promise<void>;
  #current = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(store: Store, intervalMs: number, log: Logger, sweep: (signal: AbortSignal) => Promise<void>) {
    this.#store = store;
    this.#intervalMs = intervalMs;
    this.#log = log;
    this.#sweep = sweep;
    store.onReady(() => this.#restart());
  }

  stop(): void {
    this.#isStopped = true;
    this.#restart();
  }

  /** A sweep that is under way is dropped, because what it learned of the ledger may no longer hold. */
  #restart(): void {
    clearTimeout(this.#timer);
    this.#current.abort();
    this.#current = new AbortController();
    if (!this.#isStopped) void this.#run(this.#current.signal, { isOwed: true, failures: 0 });
  }

  async #run(signal: AbortSignal, { isOwed, failures }: { isOwed: boolean; failures: number }): Promise<void> {
    let next = { isOwed: false, failures: 0 };
    let delayMs = this.#intervalMs;
    try {
      if (isOwed || (await this.#store.ledger.claimSweep(this.#intervalMs * 0.9))) await this.#sweep(signal);
    } catch (err) {
      if (!signal.aborted) this.#log.warn({ err }, "Recovery failed; trying again");
      next = { isOwed: true, failures: failures + 1 };
      const backOff = Math.min(FIRST_RETRY_MS * 2 ** failures, this.#intervalMs);
      delayMs = err instanceof RateLimitError ? err.retryAt - Date.now() : backOff;
    }
    if (!signal.aborted) this.#timer = setTimeout(() => this.#run(signal, next), delayMs).unref();
  }
}
