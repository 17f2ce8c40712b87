import { LRUCache } from "lru-cache";
import { type ApiOptions, GitHubApi, type Sleep } from "../snapshot/github/api.js";
import type { Metrics } from "./metrics.js";

/** GitHub's tokens last an hour. */
const TOKEN_TTL_MS = 50 * 60_000;
const MOST_INSTALLATIONS = 20_000;
/** Background work stops when this share of a quota is left, so that pull requests can still be reviewed. */
const RESERVE = 0.5;

export interface Credentials {
  readonly baseUrl: string;
  /** A token that stands for the App itself. */
  signJwt(): Promise<string>;
}

/** Clients for the App and its installations, and what is known of each installation's rate limits. */
export class Installations {
  readonly #credentials: Credentials;
  readonly #metrics: Metrics;
  readonly #sleep: Sleep;
  readonly #tokens = new LRUCache<number, Promise<string>>({ max: MOST_INSTALLATIONS, ttl: TOKEN_TTL_MS });
  readonly #pausedUntil = new LRUCache<number, number>({ max: MOST_INSTALLATIONS });
  readonly #inReserveUntil = new LRUCache<number, number>({ max: MOST_INSTALLATIONS });

  constructor(credentials: Credentials, metrics: Metrics, sleep: Sleep) {
    this.#sleep = sleep;
    this.#credentials = credentials;
    this.#metrics = metrics;
  }

  appApi(signal?: AbortSignal): GitHubApi {
    return this.#api({ token: this.#credentials.signJwt, signal });
  }

  apiFor(installation: number, signal: AbortSignal): GitHubApi {
    return this.#api({
      token: () => this.#installationToken(installation),
      signal,
      onResponse: (_api, status, headers) => {
        if (status === 401) this.#tokens.delete(installation);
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
    const reserve = isUrgent ? 0 : (this.#inReserveUntil.get(installation) ?? 0);
    return Math.max(0, Math.max(this.#pausedUntil.get(installation) ?? 0, reserve) - Date.now());
  }

  #api(options: ApiOptions): GitHubApi {
    return new GitHubApi({
      ...options,
      baseUrl: this.#credentials.baseUrl,
      sleep: this.#sleep,
      onResponse: (api, status, headers) => {
        this.#metrics.githubRequests.inc({ api, status });
        options.onResponse?.(api, status, headers);
      },
    });
  }

  #installationToken(installation: number): Promise<string> {
    const known = this.#tokens.get(installation);
    if (known) return known;
    const token = this.appApi()
      .write<{ token: string }>("POST", `/app/installations/${installation}/access_tokens`)
      .then((answer) => answer.token);
    this.#tokens.set(installation, token);
    token.catch(() => this.#tokens.delete(installation));
    return token;
  }
}
