import { LRUCache } from "lru-cache";
import { type ApiOptions, GitHubApi, type Sleep } from "../snapshot/github/api.js";
import type { Fetch } from "../snapshot/proxy.js";
import { AppStatus } from "./auth/app-status.js";
import { MOST_INSTALLATIONS, Tokens } from "./auth/tokens.js";
import type { Metrics } from "./metrics.js";

/** Background work stops when this share of a quota is left, so that pull requests can still be reviewed. */
const RESERVE = 0.5;

/** How the App reaches GitHub. */
export interface Connection {
  readonly baseUrl: string;
  readonly fetch: Fetch;
  /** Signs each request as the App itself. */
  readonly fetchAsApp: Fetch;
  readonly sleep: Sleep;
}

/** Clients for the App and its installations, and what is known of each installation's rate limits. */
export class Installations {
  readonly appStatus = new AppStatus();
  readonly #connection: Connection;
  readonly #metrics: Metrics;
  readonly #tokens: Tokens;
  readonly #pausedUntil = new LRUCache<number, number>({ max: MOST_INSTALLATIONS });
  readonly #inReserveUntil = new LRUCache<number, number>({ max: MOST_INSTALLATIONS });

  constructor(connection: Connection, metrics: Metrics) {
    this.#connection = connection;
    this.#metrics = metrics;
    this.#tokens = new Tokens(this.appApi(), this.appStatus);
  }

  appApi(signal?: AbortSignal): GitHubApi {
    return this.#api({ fetch: this.#connection.fetchAsApp, signal });
  }

  apiFor(installation: number, signal: AbortSignal): GitHubApi {
    return this.#api({
      fetch: this.#connection.fetch,
      token: this.#tokens.sourceFor(installation),
      signal,
      onResponse: (_api, _status, headers) => {
        const [remaining, limit, reset] = ["remaining", "limit", "reset"].map((name) =>
          Number(headers.get(`x-ratelimit-${name}`)),
        ) as [number, number, number];
        if (remaining < limit * RESERVE) this.#inReserveUntil.set(installation, reset * 1000);
      },
    });
  }

  /** Keeps the installation's other jobs from asking GitHub while it is rate-limited. */
  pause(installation: number, until: number): void {
    this.#pausedUntil.set(installation, until);
  }

  /** Milliseconds for which a job of the installation must wait. */
  waitFor(installation: number, { isUrgent }: { readonly isUrgent: boolean }): number {
    const until = Math.max(
      this.#pausedUntil.get(installation) ?? 0,
      isUrgent ? 0 : (this.#inReserveUntil.get(installation) ?? 0),
      this.#tokens.has(installation) ? 0 : this.appStatus.retryAt,
    );
    return Math.max(0, until - Date.now());
  }

  #api(options: ApiOptions): GitHubApi {
    const { baseUrl, sleep } = this.#connection;
    return new GitHubApi({
      ...options,
      baseUrl,
      sleep,
      onResponse: (api, status, headers) => {
        this.#metrics.githubRequests.inc({ api, status });
        options.onResponse?.(api, status, headers);
      },
    });
  }
}
