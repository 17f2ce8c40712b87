import { setTimeout as delay } from "node:timers/promises";
import { type Fetch, proxyAwareFetch } from "../proxy.js";
import { errorFromResponse, GitHubError, hasStatus, isOutage, RateLimitError, rateLimitFrom } from "./errors.js";
import { GITHUB_API_URL } from "./hosts.js";

const RETRY_DELAYS_MS = [250, 1000];
/** A new token can be refused until it has reached all of GitHub's servers. Another one would be newer still. */
const NEW_TOKEN_DELAYS_MS = [500, 1000, 1500, 2000];
/** A longer wait for a rate limit is left to the caller. */
const LONGEST_WAIT_MS = 5000;
const TIMEOUT_MS = 30_000;

export type Sleep = (ms: number) => Promise<void>;
export const sleepInRealTime: Sleep = (ms) => delay(ms);

/** Gives a token for each request, and renews it when it must. */
export interface TokenSource {
  get(): Promise<string>;
  /** Whether the token was made so recently that a refusal says nothing about it. */
  isNew(): boolean;
  /** Forgets a token that was refused. It may have been revoked, or predate a permission that has been granted since. */
  discard(): void;
}

export interface ApiOptions {
  /** The root of the REST API: see `restApiUrl`. Default: that of github.com. */
  readonly baseUrl?: string;
  readonly token?: string | TokenSource;
  /** Default: one that obeys the proxy variables of this process. */
  readonly fetch?: Fetch;
  /** Ends the requests in flight and refuses later ones. */
  readonly signal?: AbortSignal;
  /** Waits before a request is sent again. */
  readonly sleep?: Sleep;
  /** Is called after every request. The status is 0 where no answer arrived. */
  readonly onResponse?: (api: "rest" | "graphql", status: number, headers: Headers) => void;
}

interface Call<Result> {
  readonly method: string;
  readonly url: string;
  readonly body?: object;
  readonly accept?: string;
  /** Whether it may be sent again when its outcome is unknown. */
  readonly isRepeatable: boolean;
  read(body: Buffer, headers: Headers): Result;
}

interface GraphqlAnswer<Data> {
  readonly data?: Data | null;
  readonly errors?: readonly { readonly type?: string }[];
}

/**
 * GitHub's REST and GraphQL APIs over `fetch`. It repeats a read after a passing fault, and never a write.
 * Probot's Octokit does repeat writes, which doubles comments; it also spaces GraphQL reads a second apart.
 */
export class GitHubApi {
  readonly baseUrl: string;
  readonly sleep: Sleep;
  readonly #fetch: Fetch;
  readonly #options: ApiOptions;

  constructor(options: ApiOptions = {}) {
    this.baseUrl = options.baseUrl ?? GITHUB_API_URL;
    this.sleep = options.sleep ?? sleepInRealTime;
    this.#fetch = options.fetch ?? proxyAwareFetch(process.env);
    this.#options = options;
  }

  get hasToken(): boolean {
    return Boolean(this.#options.token);
  }

  get<Result>(path: string): Promise<Result> {
    return this.#send({ method: "GET", url: this.baseUrl + path, isRepeatable: true, read: parseJson<Result> });
  }

  /** Raw bytes, from a path of the API or from a whole URL. Only the API gets the token. */
  bytes(pathOrUrl: string): Promise<Buffer> {
    const url = pathOrUrl.startsWith("/") ? this.baseUrl + pathOrUrl : pathOrUrl;
    const accept = "application/vnd.github.raw+json";
    return this.#send({ method: "GET", url, accept, isRepeatable: true, read: (body) => body });
  }

  /** Each page of a list, 100 items long, for as long as the caller goes on asking. */
  async *pages<Page>(path: string, query: Record<string, string> = {}, parse = parseJson<Page>): AsyncIterable<Page> {
    let search: string | undefined = `?${new URLSearchParams({ ...query, per_page: "100" })}`;
    while (search) {
      const url: string = this.baseUrl + path + search;
      const read = (body: Buffer, headers: Headers) => ({ page: parse(body), link: headers.get("link") });
      const { page, link } = await this.#send({ method: "GET", url, isRepeatable: true, read });
      yield page;
      search = link?.match(/(\?[^<>?]*)>; rel="next"/)?.[1];
    }
  }

  async list<Item>(path: string): Promise<Item[]> {
    const items: Item[] = [];
    for await (const page of this.pages<Item[]>(path)) items.push(...page);
    return items;
  }

  write<Result>(method: "POST" | "PATCH" | "DELETE", path: string, body?: object): Promise<Result> {
    const read = (answer: Buffer) => (method === "DELETE" ? (undefined as Result) : parseJson<Result>(answer));
    return this.#send({ method, url: this.baseUrl + path, body, isRepeatable: false, read });
  }

  /** The data of a query, which GitHub may leave partly null. */
  graphql<Data>(query: string, variables: object, { isRepeatable = true } = {}): Promise<Data> {
    const read = (body: Buffer, headers: Headers): Data => {
      const { data, errors = [] } = parseJson<GraphqlAnswer<Data>>(body);
      if (errors.some(({ type }) => type?.startsWith("RATE_LIMIT"))) throw rateLimitFrom(headers);
      if (data) return data;
      if (headers.has("retry-after") || headers.get("x-ratelimit-remaining") === "0") throw rateLimitFrom(headers);
      throw new GitHubError("GitHub answered a GraphQL query with no data.", 0);
    };
    return this.#send({ method: "POST", url: this.#graphqlUrl, body: { query, variables }, isRepeatable, read });
  }

  get #graphqlUrl(): string {
    return `${this.baseUrl.replace(/\/v3$/, "")}/graphql`;
  }

  async #send<Result>(call: Call<Result>): Promise<Result> {
    const unused = { fault: [...RETRY_DELAYS_MS], newToken: [...NEW_TOKEN_DELAYS_MS] };
    for (;;) {
      try {
        return await this.#sendOnce(call);
      } catch (error) {
        const wait = hasStatus(error, 401, 403)
          ? this.#waitAfterRefusal(unused.newToken.shift())
          : waitAfterFault(error, call, unused.fault.shift());
        if (wait === undefined) throw error;
        await this.sleep(wait);
      }
    }
  }

  /** A refused request was not carried out, so even a write can be sent again. */
  #waitAfterRefusal(delayMs: number | undefined): number | undefined {
    const { token } = this.#options;
    if (typeof token !== "object") return undefined;
    if (token.isNew()) return delayMs;
    token.discard();
    return undefined;
  }

  async #sendOnce<Result>({ method, url, body, accept, read }: Call<Result>): Promise<Result> {
    const { signal, onResponse } = this.#options;
    const request = `${method} ${new URL(url).pathname}`;
    const headers = {
      accept: accept ?? "application/vnd.github+json",
      "user-agent": "i18n-doctor",
      ...(body && { "content-type": "application/json" }),
      ...(await this.#authorization(url)),
    };
    signal?.throwIfAborted();

    // On Node 20, the garbage collector can take a timeout signal out of `AbortSignal.any` before it fires.
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(new Error("timed out")), TIMEOUT_MS);
    let response: Response | undefined;
    let answer: Buffer;
    try {
      const signals = AbortSignal.any(signal ? [signal, timeout.signal] : [timeout.signal]);
      response = await this.#fetch(url, { method, headers, body: body && JSON.stringify(body), signal: signals });
      answer = Buffer.from(await response.arrayBuffer());
    } catch (error) {
      signal?.throwIfAborted();
      const { message, cause } = error as Error & { cause?: Error };
      throw new GitHubError(`GitHub did not answer ${request} (${cause?.message || message}).`, 0);
    } finally {
      clearTimeout(timer);
      const api = url === this.#graphqlUrl ? "graphql" : "rest";
      onResponse?.(api, response?.status ?? 0, response?.headers ?? new Headers());
    }
    if (!response.ok) throw errorFromResponse(request, response, answer);
    return read(answer, response.headers);
  }

  async #authorization(url: string): Promise<Record<string, string>> {
    const { token } = this.#options;
    if (!token || new URL(url).origin !== new URL(this.baseUrl).origin) return {};
    return { authorization: `Bearer ${typeof token === "string" ? token : await token.get()}` };
  }
}

/** Returns undefined if the request is not to be sent again. */
function waitAfterFault(error: unknown, call: Call<unknown>, delayMs: number | undefined): number | undefined {
  if (delayMs === undefined) return undefined;
  if (!(error instanceof RateLimitError)) return call.isRepeatable && isOutage(error) ? delayMs : undefined;
  const wait = Math.max(error.retryAt - Date.now(), 0);
  return wait <= LONGEST_WAIT_MS ? wait + 1 : undefined;
}

export function parseJson<Value>(body: Buffer | string): Value {
  try {
    return JSON.parse(body.toString());
  } catch {
    // The parser's own message quotes the body.
    throw new GitHubError("GitHub's answer is not JSON.", 0);
  }
}
