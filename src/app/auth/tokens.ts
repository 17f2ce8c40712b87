import { LRUCache } from "lru-cache";
import type { GitHubApi, TokenSource } from "../../snapshot/github/api.js";
import { hasStatus } from "../../snapshot/github/errors.js";
import type { AppStatus } from "./app-status.js";
import { UnknownInstallationError } from "./errors.js";

export const MOST_INSTALLATIONS = 20_000;
/** GitHub's tokens last an hour. */
const TOKEN_TTL_MS = 50 * 60_000;
/** A token is reported to take about a second to reach all of GitHub's servers. */
const NEW_TOKEN_MS = 10_000;

interface Token {
  readonly value: Promise<string>;
  /** It is undefined until GitHub has given the token. */
  createdAt?: number;
}

/**
 * The installations' tokens. They are kept here and not by Probot, whose Octokit waits out a new token's 401 but not its
 * 403, and goes on sending a revoked token, or one that predates a permission, for the rest of its hour.
 */
export class Tokens {
  readonly #appApi: GitHubApi;
  readonly #status: AppStatus;
  readonly #tokens = new LRUCache<number, Token>({ max: MOST_INSTALLATIONS, ttl: TOKEN_TTL_MS });

  constructor(appApi: GitHubApi, status: AppStatus) {
    this.#appApi = appApi;
    this.#status = status;
  }

  has(installation: number): boolean {
    return this.#tokens.has(installation);
  }

  sourceFor(installation: number): TokenSource {
    let used: Token | undefined;
    return {
      get: () => {
        used = this.#tokens.get(installation) ?? this.#create(installation);
        return used.value;
      },
      isNew: () => Date.now() - (used?.createdAt ?? 0) < NEW_TOKEN_MS,
      discard: () => {
        // Another job may have replaced the token already.
        if (this.#tokens.peek(installation) === used) this.#tokens.delete(installation);
      },
    };
  }

  #create(installation: number): Token {
    const request = this.#appApi.write<{ token: string }>("POST", `/app/installations/${installation}/access_tokens`);
    const token: Token = {
      value: this.#status.observe("token", request).then(
        (answer) => {
          token.createdAt = Date.now();
          return answer.token;
        },
        (error: Error) => {
          this.#tokens.delete(installation);
          throw hasStatus(error, 404) ? new UnknownInstallationError(error.message, 404) : error;
        },
      ),
    };
    this.#tokens.set(installation, token);
    return token;
  }
}
