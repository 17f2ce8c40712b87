import type { Logger } from "pino";
import { RateLimitError } from "../snapshot/github/errors.js";
import type { Store } from "./queue/queue.js";

interface Waits {
  readonly intervalMs: number;
  /** The wait after a first failure. It doubles with each further one, up to the interval. */
  readonly firstRetryMs: number;
}

/** Decides when recovery sweeps: whenever the store becomes ready, then periodically in one of the processes. */
export class RecoveryScheduler {
  readonly #store: Store;
  readonly #waits: Waits;
  readonly #log: Logger;
  readonly #sweep: (signal: AbortSignal) => Promise<void>;
  #current = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(store: Store, waits: Waits, log: Logger, sweep: (signal: AbortSignal) => Promise<void>) {
    this.#store = store;
    this.#waits = waits;
    this.#log = log;
    this.#sweep = sweep;
    store.onReady(() => this.#restart());
  }

  stop(): void {
    this.#isStopped = true;
    this.#restart();
  }

  /** A sweep that is under way is dropped, because what it learned of the records may no longer hold. */
  #restart(): void {
    clearTimeout(this.#timer);
    this.#current.abort();
    this.#current = new AbortController();
    if (!this.#isStopped) void this.#run(this.#current.signal, { isRequired: true, failures: 0 });
  }

  async #run(signal: AbortSignal, { isRequired, failures }: { isRequired: boolean; failures: number }): Promise<void> {
    const { intervalMs, firstRetryMs } = this.#waits;
    let next = { isRequired: false, failures: 0 };
    let delayMs = intervalMs;
    try {
      if (isRequired || (await this.#store.records.claimSweep(intervalMs * 0.9))) await this.#sweep(signal);
    } catch (err) {
      if (!signal.aborted) this.#log.warn({ err }, "Recovery failed; trying again");
      next = { isRequired: true, failures: failures + 1 };
      const backOff = Math.min(firstRetryMs * 2 ** failures, intervalMs);
      delayMs = err instanceof RateLimitError ? err.retryAt - Date.now() : backOff;
    }
    if (!signal.aborted) this.#timer = setTimeout(() => this.#run(signal, next), delayMs).unref();
  }
}
